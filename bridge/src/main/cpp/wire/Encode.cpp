#include "wire/Encode.hpp"

#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2dConvert_ApproxCurve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAPI.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <GeomConvert.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <GeomConvert_ApproxSurface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <Geom_SweptSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>
#include <TColStd_Array1OfReal.hxx>

namespace locus {
namespace {

// Offsets are fitted to OCCT's own precision, as far as these limits allow.
constexpr double kFitTolerance = 1e-7;
constexpr int kFitDegree = 9;
constexpr int kFitSpans = 200;

void putFrame(Writer& out, const gp_Ax3& frame) {
  out.putXyz(frame.Location().XYZ());
  out.putXyz(frame.XDirection().XYZ());
  out.putXyz(frame.YDirection().XYZ());
  out.putXyz(frame.Direction().XYZ());
}

void putKnots(Writer& out, int degree, int poles, bool periodic, const TColStd_Array1OfReal& all) {
  out.put(degree, poles, periodic, all.Length());
  for (double knot : all) out.put(knot);
}

void putSpline(Writer& out, const Handle(Geom_BSplineCurve) & c) {
  out.put(CurveTag::Spline);
  putKnots(out, c->Degree(), c->NbPoles(), c->IsPeriodic(), c->KnotSequence());
  for (int i = 1; i <= c->NbPoles(); i++) {
    out.putXyz(c->Pole(i).XYZ());
    out.put(c->Weight(i));
  }
}

void putSpline(Writer& out, const Handle(Geom_BSplineSurface) & s) {
  out.put(SurfaceTag::Spline);
  putKnots(out, s->UDegree(), s->NbUPoles(), s->IsUPeriodic(), s->UKnotSequence());
  putKnots(out, s->VDegree(), s->NbVPoles(), s->IsVPeriodic(), s->VKnotSequence());
  for (int i = 1; i <= s->NbUPoles(); i++) {
    for (int j = 1; j <= s->NbVPoles(); j++) {
      out.putXyz(s->Pole(i, j).XYZ());
      out.put(s->Weight(i, j));
    }
  }
}

template <typename Tag, typename... Sizes>
void putPlaced(Writer& out, Tag tag, const gp_Ax3& frame, Sizes... sizes) {
  out.put(tag);
  putFrame(out, frame);
  out.put(sizes...);
}

template <typename Fit>
void requireFit(Writer& out, const Fit& fit) {
  if (!fit.HasResult()) throw Standard_Failure("an offset cannot be approximated");
  out.error = Max(out.error, fit.MaxError());
}

}  // namespace

void encode(Writer& out, const Handle(Geom_Curve) & curve, double first, double last) {
  if (Precision::IsInfinite(last - first)) throw Standard_Failure("a curve is unbounded");
  out.put(first, last);
  GeomAdaptor_Curve c(curve);
  switch (c.GetType()) {
    case GeomAbs_Line:
      out.put(CurveTag::Line);
      out.putXyz(c.Line().Location().XYZ());
      return out.putXyz(c.Line().Direction().XYZ());
    case GeomAbs_Circle:
      return putPlaced(out, CurveTag::Ellipse, c.Circle().Position(), c.Circle().Radius(),
                       c.Circle().Radius());
    case GeomAbs_Ellipse:
      return putPlaced(out, CurveTag::Ellipse, c.Ellipse().Position(), c.Ellipse().MajorRadius(),
                       c.Ellipse().MinorRadius());
    case GeomAbs_Hyperbola:
      return putPlaced(out, CurveTag::Hyperbola, c.Hyperbola().Position(),
                       c.Hyperbola().MajorRadius(), c.Hyperbola().MinorRadius());
    case GeomAbs_Parabola:
      return putPlaced(out, CurveTag::Parabola, c.Parabola().Position(), c.Parabola().Focal());
    case GeomAbs_BezierCurve:
      return putSpline(out, GeomConvert::CurveToBSplineCurve(c.Bezier()));
    case GeomAbs_BSplineCurve:
      return putSpline(out, c.BSpline());
    default:
      Handle(Adaptor3d_Curve) arc = new GeomAdaptor_Curve(curve, first, last);
      GeomConvert_ApproxCurve fit(arc, kFitTolerance, GeomAbs_C1, kFitSpans, kFitDegree);
      requireFit(out, fit);
      return putSpline(out, fit.Curve());
  }
}

void encode(Writer& out, const Handle(Geom2d_Curve) & curve, double first, double last) {
  Handle(Geom2dAdaptor_Curve) arc = new Geom2dAdaptor_Curve(curve, first, last);
  Handle(Geom2d_Curve) basis = arc->Curve();
  if (arc->GetType() == GeomAbs_OffsetCurve || arc->GetType() == GeomAbs_OtherCurve) {
    Geom2dConvert_ApproxCurve fit(arc, kFitTolerance, GeomAbs_C1, kFitSpans, kFitDegree);
    requireFit(out, fit);
    basis = fit.Curve();
  }
  encode(out, GeomAPI::To3d(basis, gp_Pln(gp::XOY())), first, last);
}

void encode(Writer& out, const Window& w) {
  if (!w.isBounded()) throw Standard_Failure("a face is unbounded");
  out.put(w.low[0], w.high[0], w.low[1], w.high[1]);
  GeomAdaptor_Surface s(w.surface);
  auto swept = Handle(Geom_SweptSurface)::DownCast(w.surface);
  switch (s.GetType()) {
    case GeomAbs_Plane:
      return putPlaced(out, SurfaceTag::Plane, s.Plane().Position());
    case GeomAbs_Cylinder:
      return putPlaced(out, SurfaceTag::Cylinder, s.Cylinder().Position(), s.Cylinder().Radius());
    case GeomAbs_Cone:
      return putPlaced(out, SurfaceTag::Cone, s.Cone().Position(), s.Cone().RefRadius(),
                       s.Cone().SemiAngle());
    case GeomAbs_Sphere:
      return putPlaced(out, SurfaceTag::Sphere, s.Sphere().Position(), s.Sphere().Radius());
    case GeomAbs_Torus:
      return putPlaced(out, SurfaceTag::Torus, s.Torus().Position(), s.Torus().MajorRadius(),
                       s.Torus().MinorRadius());
    case GeomAbs_SurfaceOfRevolution:
      putPlaced(out, SurfaceTag::Revolution,
                gp_Ax3(s.AxeOfRevolution().Location(), s.AxeOfRevolution().Direction()));
      return encode(out, swept->BasisCurve(), w.low[1], w.high[1]);
    case GeomAbs_SurfaceOfExtrusion:
      out.put(SurfaceTag::Extrusion);
      out.putXyz(s.Direction().XYZ());
      return encode(out, swept->BasisCurve(), w.low[0], w.high[0]);
    case GeomAbs_BezierSurface:
      return putSpline(out, GeomConvert::SurfaceToBSplineSurface(w.surface));
    case GeomAbs_BSplineSurface:
      return putSpline(out, s.BSpline());
    default:
      Handle(Adaptor3d_Surface) patch =
          new GeomAdaptor_Surface(w.surface, w.low[0], w.high[0], w.low[1], w.high[1]);
      GeomConvert_ApproxSurface fit(patch, kFitTolerance, GeomAbs_C1, GeomAbs_C1, kFitDegree,
                                    kFitDegree, kFitSpans, 1);
      requireFit(out, fit);
      return putSpline(out, fit.Surface());
  }
}

}  // namespace locus
