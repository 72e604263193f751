// Stands in for GeomInt_IntSS::InternalPerform, which is behind GeomAPI_IntSS, DRAW's intersect
// and FreeCAD's intersectSS.

#include <BRepLib_MakeFace.hxx>
#include <GeomInt_IntSS.hxx>
#include <Geom_OffsetSurface.hxx>
#include <IntPatch_Point.hxx>
#include <Precision.hxx>
#include <algorithm>

#include "hooks/OcctAlone.hpp"
#include "hooks/Routing.hpp"
#include "hooks/Section.hpp"

namespace locus {
namespace {

using Original = void (*)(GeomInt_IntSS*, double, bool, bool, bool, bool, double, double, double,
                          double);

Window windowOf(const GeomAdaptor_Surface& s) {
  return {basisOf(s.Surface()),
          {s.FirstUParameter(), s.FirstVParameter()},
          {s.LastUParameter(), s.LastVParameter()}};
}

TopoDS_Shape faceOf(const Window& w) {
  BRepLib_MakeFace face(w.surface, w.low[0], w.high[0], w.low[1], w.high[1],
                        Precision::Confusion());
  return face.IsDone() ? face.Shape() : TopoDS_Shape();
}

const char* reasonToRoute(const Window& a, const Window& b, bool useStart) {
  // Such a caller wants the one branch through its point, not the whole intersection.
  if (useStart) return "from a start point";
  if (!a.isBounded() && !b.isBounded()) return "unbounded";
  // Chamfers intersect offsets for a guide, and need it as one curve, unbroken at seams.
  auto offset = STANDARD_TYPE(Geom_OffsetSurface);
  return a.surface->IsKind(offset) || b.surface->IsKind(offset) ? "offset" : nullptr;
}

void deliver(GeomInt_IntSS& self, const Section& section, bool onA, bool onB) {
  self.sline.Clear();
  self.slineS1.Clear();
  self.slineS2.Clear();
  self.myNbrestr = 0;
  self.myTolReached2d = self.myTolReached3d = 0;
  for (const IntTools_Curve& curve : section.curves) {
    self.sline.Append(curve.Curve());
    self.slineS1.Append(onA ? curve.FirstCurve2d() : Handle(Geom2d_Curve)());
    self.slineS2.Append(onB ? curve.SecondCurve2d() : Handle(Geom2d_Curve)());
    self.myTolReached3d = Max(self.myTolReached3d, curve.Tolerance());
  }
  for (const Handle(GeomAdaptor_Surface) & surface : {self.myHS1, self.myHS2}) {
    self.myTolReached2d = std::max({self.myTolReached2d, surface->UResolution(self.myTolReached3d),
                                    surface->VResolution(self.myTolReached3d)});
  }
  IntPatch_Intersection& inner = self.myIntersector;
  inner.slin.Clear();
  inner.spnt.Clear();
  for (const IntSurf_PntOn2S& at : section.points) {
    IntPatch_Point point;
    point.SetValue(at);
    inner.spnt.Append(point);
  }
  inner.tgte = section.overlaps;
  inner.empt = !section.overlaps && section.curves.IsEmpty() && section.points.empty();
  inner.done = true;
}

}  // namespace

extern "C" void locusSurfaceSurface(Original original, GeomInt_IntSS* self, double tolerance,
                                    bool fit, bool onA, bool onB, bool useStart, double u1,
                                    double v1, double u2, double v2) {
  auto stock = [&] { original(self, tolerance, fit, onA, onB, useStart, u1, v1, u2, v2); };
  Engine* engine = engineForPairs();
  if (!engine) return stock();
  Window a = windowOf(*self->myHS1), b = windowOf(*self->myHS2);
  Pair pair(*engine, "surface/surface", a.surface, b.surface);
  if (const char* why = reasonToRoute(a, b, useStart)) {
    stock();
    return pair.route(why);
  }
  bool tried = meetInClosedForm(*self->myHS1, *self->myHS2, tolerance);
  if (tried) {
    stock();
    if (self->IsDone() && std::all_of(self->sline.begin(), self->sline.end(), isLineOrConic)) {
      return pair.route("closed form");
    }
  }
  bool solved = pair.solve([&] {
    if (getenv("LOCUS_CASES")) pair.keep(faceOf(a), faceOf(b));
    Section section;
    if (self->myHS1 == self->myHS2) {
      section.add(pair, a, tolerance);
    } else {
      section.add(pair, a, b, tolerance);
    }
    deliver(*self, section, onA, onB);
  });
  if (!solved && !tried) stock();
}

}  // namespace locus
