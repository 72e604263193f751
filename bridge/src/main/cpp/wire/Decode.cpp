#include "wire/Decode.hpp"

#include <Geom2d_BSplineCurve.hxx>
#include <Geom2d_TrimmedCurve.hxx>
#include <GeomAPI.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_ConicalSurface.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Hyperbola.hxx>
#include <Geom_Parabola.hxx>
#include <Geom_Plane.hxx>
#include <Geom_SphericalSurface.hxx>
#include <Geom_SurfaceOfLinearExtrusion.hxx>
#include <Geom_SurfaceOfRevolution.hxx>
#include <Geom_ToroidalSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TColStd_Array1OfInteger.hxx>
#include <TColStd_Array1OfReal.hxx>
#include <TColStd_Array2OfReal.hxx>
#include <TColgp_Array1OfPnt2d.hxx>
#include <TColgp_Array2OfPnt.hxx>
#include <gp_Pln.hxx>

namespace locus {
namespace {

// A clamped knot vector in OCCT's form: distinct values with their multiplicities.
struct Knots {
  int degree;
  int poles;
  TColStd_Array1OfReal values;
  TColStd_Array1OfInteger repeats;

  explicit Knots(Reader& in) : degree(in.integer()), poles(in.integer()) {
    in.real();  // Java writes no periodic splines.
    Numbers all(in.integer());
    int count = 0;
    for (size_t i = 0; i < all.size(); i++) {
      all[i] = in.real();
      count += i == 0 || all[i] != all[i - 1];
    }
    values.Resize(1, count, false);
    repeats.Resize(1, count, false);
    repeats.Init(0);
    for (size_t i = 0, at = 0; i < all.size(); i++) {
      at += i == 0 || all[i] != all[i - 1];
      values(at) = all[i];
      repeats(at)++;
    }
  }
};

gp_Ax3 readFrame(Reader& in) {
  gp_XYZ origin = in.xyz(), x = in.xyz(), y = in.xyz(), z = in.xyz();
  gp_Ax3 frame(origin, z, x);
  if (frame.YDirection().XYZ().Dot(y) < 0) frame.YReverse();
  return frame;
}

Handle(Geom_Curve) readConic(Reader& in, CurveTag tag) {
  gp_Ax2 frame = readFrame(in).Ax2();
  double a = in.real();
  if (tag == CurveTag::Parabola) return new Geom_Parabola(frame, a);
  double b = in.real();
  if (tag == CurveTag::Hyperbola) return new Geom_Hyperbola(frame, a, b);
  if (a == b) return new Geom_Circle(frame, a);
  return new Geom_Ellipse(frame, a, b);
}

gp_Pnt readPole(Reader& in, const gp_Pnt&) { return in.xyz(); }

gp_Pnt2d readPole(Reader& in, const gp_Pnt2d&) {
  gp_XYZ p = in.xyz();
  return {p.X(), p.Y()};
}

template <typename Spline, typename Point>
Handle(Spline) readSpline(Reader& in) {
  Knots knots(in);
  NCollection_Array1<Point> poles(1, knots.poles);
  TColStd_Array1OfReal weights(1, knots.poles);
  for (int i = 1; i <= knots.poles; i++) {
    poles(i) = readPole(in, poles(i));
    weights(i) = in.real();
  }
  return new Spline(poles, weights, knots.values, knots.repeats, knots.degree);
}

Handle(Geom_Surface) readSplineSurface(Reader& in) {
  Knots u(in);
  Knots v(in);
  TColgp_Array2OfPnt poles(1, u.poles, 1, v.poles);
  TColStd_Array2OfReal weights(1, u.poles, 1, v.poles);
  for (int i = 1; i <= u.poles; i++) {
    for (int j = 1; j <= v.poles; j++) {
      poles(i, j) = in.xyz();
      weights(i, j) = in.real();
    }
  }
  return new Geom_BSplineSurface(poles, weights, u.values, v.values, u.repeats, v.repeats, u.degree,
                                 v.degree);
}

Handle(Geom_Surface) readSurface(Reader& in) {
  auto tag = SurfaceTag(in.integer());
  if (tag == SurfaceTag::Spline) return readSplineSurface(in);
  if (tag == SurfaceTag::Extrusion) {
    gp_Dir direction = in.xyz();
    return new Geom_SurfaceOfLinearExtrusion(decodeCurve(in), direction);
  }
  gp_Ax3 frame = readFrame(in);
  if (tag == SurfaceTag::Plane) return new Geom_Plane(frame);
  if (tag == SurfaceTag::Revolution) {
    return new Geom_SurfaceOfRevolution(decodeCurve(in), frame.Ax2().Axis());
  }
  double radius = in.real();
  if (tag == SurfaceTag::Cylinder) return new Geom_CylindricalSurface(frame, radius);
  if (tag == SurfaceTag::Sphere) return new Geom_SphericalSurface(frame, radius);
  if (tag == SurfaceTag::Cone) return new Geom_ConicalSurface(frame, in.real(), radius);
  return new Geom_ToroidalSurface(frame, radius, in.real());
}

}  // namespace

Handle(Geom_Curve) decodeCurve(Reader& in) {
  gp_XY range = in.xy();
  auto tag = CurveTag(in.integer());
  if (tag == CurveTag::Spline) return readSpline<Geom_BSplineCurve, gp_Pnt>(in);
  return new Geom_TrimmedCurve(readConic(in, tag), range.X(), range.Y(), true, false);
}

Handle(Geom2d_Curve) decodePlanarCurve(Reader& in) {
  gp_XY range = in.xy();
  auto tag = CurveTag(in.integer());
  if (tag == CurveTag::Spline) return readSpline<Geom2d_BSplineCurve, gp_Pnt2d>(in);
  return new Geom2d_TrimmedCurve(GeomAPI::To2d(readConic(in, tag), gp_Pln(gp::XOY())), range.X(),
                                 range.Y(), true, false);
}

Window decodeSurface(Reader& in) {
  gp_XY u = in.xy(), v = in.xy();
  return {readSurface(in), {u.X(), v.X()}, {u.Y(), v.Y()}};
}

}  // namespace locus
