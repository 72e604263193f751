// Stands in for IntTools_FaceFace::Perform, which gives Booleans their section curves.

#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <IntTools_Context.hxx>
#include <IntTools_FaceFace.hxx>
#include <IntTools_PntOn2Faces.hxx>
#include <algorithm>

#include "hooks/OcctAlone.hpp"
#include "hooks/Routing.hpp"
#include "hooks/Section.hpp"

namespace locus {
namespace {

using Original = void (*)(IntTools_FaceFace*, const TopoDS_Face&, const TopoDS_Face&, bool);

bool gaveClosedForm(const IntTools_FaceFace& self) {
  return self.myIsDone &&
         std::all_of(self.mySeqOfCurve.begin(), self.mySeqOfCurve.end(),
                     [](const IntTools_Curve& curve) { return isLineOrConic(curve.Curve()); });
}

// A touch on an edge has its vertex already, which a second one a hair away would only double.
void addPoint(IntTools_FaceFace& self, const IntSurf_PntOn2S& point) {
  IntTools_PntOnFace on[2];
  for (int side : {0, 1}) {
    const TopoDS_Face& face = side == 0 ? self.myFace1 : self.myFace2;
    gp_Pnt2d at = point.ValueOnSurface(side == 0);
    if (!self.myContext->IsPointInFace(face, at)) return;
    on[side].Init(face, point.Value(), at.X(), at.Y());
  }
  self.myPnts.Append(IntTools_PntOn2Faces(on[0], on[1]));
}

void deliver(IntTools_FaceFace& self, const TopoDS_Face& a, const TopoDS_Face& b,
             Section& section) {
  if (self.myContext.IsNull()) self.myContext = new IntTools_Context;
  self.myFace1 = a;
  self.myFace2 = b;
  self.myHS1->Load(BRep_Tool::Surface(a));
  self.myHS2->Load(BRep_Tool::Surface(b));
  self.myTangentFaces = section.overlaps;
  self.mySeqOfCurve.Clear();
  self.myPnts.Clear();
  double loosest = Max(BRep_Tool::Tolerance(a), BRep_Tool::Tolerance(b)) + self.myFuzzyValue / 2;
  for (IntTools_Curve& curve : section.curves) {
    curve.SetTangentialTolerance(loosest);
    if (!self.myApprox1) curve.SetFirstCurve2d(nullptr);
    if (!self.myApprox2) curve.SetSecondCurve2d(nullptr);
    self.mySeqOfCurve.Append(curve);
  }
  for (const IntSurf_PntOn2S& point : section.points) addPoint(self, point);
  self.myIsDone = true;
}

Section intersect(Pair& pair, const TopoDS_Face& a, const TopoDS_Face& b, double tolerance) {
  Section section;
  if (a.IsSame(b)) {
    for (const Window& window : windowsOf(a)) section.add(pair, window, tolerance);
    return section;
  }
  std::vector<Window> others = windowsOf(b);
  for (const Window& window : windowsOf(a)) {
    for (const Window& other : others) section.add(pair, window, other, tolerance);
  }
  return section;
}

bool isBounded(const TopoDS_Face& face) { return windowsOf(face).front().isBounded(); }

}  // namespace

extern "C" void locusFaceFace(Original original, IntTools_FaceFace* self, const TopoDS_Face& a,
                              const TopoDS_Face& b, bool parallel) {
  Engine* engine = engineForPairs();
  if (!engine) return original(self, a, b, parallel);
  BRepAdaptor_Surface first(a, false), second(b, false);
  Pair pair(*engine, "face/face", first.Surface().Surface(), second.Surface().Surface());
  pair.keep(a, b);
  double tolerance = BRep_Tool::Tolerance(a) + BRep_Tool::Tolerance(b) + self->myFuzzyValue;
  bool fit[2] = {self->myApprox1, self->myApprox2};
  bool tried = meetInClosedForm(first, second, tolerance);
  if (tried || (!isBounded(a) && !isBounded(b))) {
    original(self, a, b, parallel);
    if (!tried || gaveClosedForm(*self)) return pair.route(tried ? "closed form" : "unbounded");
    self->myApprox1 = fit[0];  // OCCT swaps these along with the faces.
    self->myApprox2 = fit[1];
  }
  bool solved = pair.solve([&] {
    Section section = intersect(pair, a, b, tolerance);
    deliver(*self, a, b, section);
  });
  if (!solved && !tried) original(self, a, b, parallel);
}

}  // namespace locus
