#include "hooks/Routing.hpp"

#include <GeomAdaptor_Curve.hxx>
#include <IntAna_QuadQuadGeo.hxx>
#include <Precision.hxx>
#include <algorithm>

namespace locus {
namespace {

bool solved(const IntAna_QuadQuadGeo& pair) {
  return pair.IsDone() && pair.TypeInter() != IntAna_NoGeometricSolution;
}

}  // namespace

bool isElementary(const Adaptor3d_Surface& surface) { return surface.GetType() <= GeomAbs_Torus; }

bool meetInClosedForm(const Adaptor3d_Surface& a, const Adaptor3d_Surface& b, double tolerance) {
  if (a.GetType() > b.GetType()) return meetInClosedForm(b, a, tolerance);
  if (!isElementary(b)) return false;
  GeomAbs_SurfaceType other = b.GetType();
  switch (a.GetType()) {
    case GeomAbs_Plane:
      return other != GeomAbs_Torus || solved({a.Plane(), b.Torus(), tolerance});
    case GeomAbs_Cylinder:
      if (other == GeomAbs_Cylinder) return solved({a.Cylinder(), b.Cylinder(), tolerance});
      if (other == GeomAbs_Cone) return solved({a.Cylinder(), b.Cone(), tolerance});
      if (other == GeomAbs_Sphere) return solved({a.Cylinder(), b.Sphere(), tolerance});
      return solved({a.Cylinder(), b.Torus(), tolerance});
    case GeomAbs_Cone:
      if (other == GeomAbs_Cone) return solved({a.Cone(), b.Cone(), tolerance});
      if (other == GeomAbs_Sphere) return solved({b.Sphere(), a.Cone(), tolerance});
      return solved({a.Cone(), b.Torus(), tolerance});
    case GeomAbs_Sphere:
      return other == GeomAbs_Sphere || solved({a.Sphere(), b.Torus(), tolerance});
    default:
      return solved({a.Torus(), b.Torus(), tolerance});
  }
}

// OCCT solves for a line from its origin, and rounds the squares of the distances from there. Some
// programs put that 5e5 from the edge, and the roots then miss the surface and are dropped.
bool isElementary(const Adaptor3d_Curve& curve) {
  constexpr double kSmallRadius = 0.01;
  double away = std::max({0.0, curve.FirstParameter(), -curve.LastParameter()});
  return curve.GetType() == GeomAbs_Line
             ? away * away * RealEpsilon() <= kSmallRadius * Precision::Confusion()
             : curve.GetType() <= GeomAbs_Parabola;
}

bool isLineOrConic(const Handle(Geom_Curve) & curve) {
  return curve && GeomAdaptor_Curve(curve).GetType() <= GeomAbs_Parabola;
}

}  // namespace locus
