// Stands in for IntTools_EdgeFace::Perform, which gives Booleans the vertices on which section
// curves end.

#include <BRep_Tool.hxx>
#include <BndLib_Add3dCurve.hxx>
#include <IntTools_CommonPrt.hxx>
#include <IntTools_Context.hxx>
#include <IntTools_EdgeFace.hxx>
#include <Precision.hxx>

#include "hooks/OcctAlone.hpp"
#include "hooks/Operand.hpp"
#include "hooks/Pair.hpp"
#include "hooks/Routing.hpp"
#include "wire/Encode.hpp"

namespace locus {
namespace {

using Original = void (*)(IntTools_EdgeFace*);

// Reads each stretch of the edge that is within the tolerance of the surface, and keeps those that
// lie in the face.
void readParts(IntTools_EdgeFace& self, Reader reply) {
  for (int left = reply.integer(); left > 0; left--) {
    bool whole = reply.integer() != 0;
    double first = reply.real(), last = reply.real(), at = reply.real();
    gp_Pnt2d onSurface = reply.xy();
    if (!self.myContext->IsPointInOnFace(self.myFace, onSurface)) continue;
    IntTools_CommonPrt part;
    part.SetEdge1(self.myEdge);
    part.SetType(whole ? TopAbs_EDGE : TopAbs_VERTEX);
    part.SetRange1(first, last);
    part.SetVertexParameter1(at);
    part.SetBoundingPoints(self.myC.Value(first), self.myC.Value(last));
    self.mySeqOfCommonPrts.Append(part);
  }
}

void intersect(Pair& pair, IntTools_EdgeFace& self) {
  double first, last;
  Handle(Geom_Curve) curve = BRep_Tool::Curve(self.myEdge, first, last);
  for (Window window : windowsOf(self.myFace)) {
    if (window.isVast()) {
      Bnd_Box box;
      BndLib_Add3dCurve::Add(self.myC, 0, box);
      window.clipTo(box);
    }
    Writer request;
    request.put(Question::EdgeFace, self.myCriteria);
    putOperand(request, window);
    encode(request, curve, self.myRange.First(), self.myRange.Last());
    readParts(self, pair.ask(request));
  }
}

void addWholeRange(IntTools_EdgeFace& self) {
  IntTools_CommonPrt part;
  part.SetEdge1(self.myEdge);
  part.SetType(TopAbs_EDGE);
  part.SetRange1(self.myRange);
  self.mySeqOfCommonPrts.Append(part);
}

}  // namespace

extern "C" void locusEdgeFace(Original original, IntTools_EdgeFace* self) {
  Engine* engine = engineForPairs();
  double first, last;
  TopLoc_Location place;
  Handle(Geom_Curve) curve = BRep_Tool::Curve(self->myEdge, place, first, last);
  if (!engine || curve.IsNull() || BRep_Tool::Degenerated(self->myEdge)) return original(self);
  if (self->myContext.IsNull()) self->myContext = new IntTools_Context;
  self->myC.Initialize(self->myEdge);
  self->myS = self->myContext->SurfaceAdaptor(self->myFace);
  Pair pair(*engine, "edge/face", curve, self->myS.Surface().Surface());
  pair.keep(self->myEdge, self->myFace);
  bool elementary = isElementary(self->myC) && isElementary(self->myS);
  if (elementary || Precision::IsInfinite(self->myRange.Last() - self->myRange.First())) {
    original(self);
    return pair.route(elementary ? "closed form" : "unbounded");
  }
  self->myCriteria =
      BRep_Tool::Tolerance(self->myEdge) + BRep_Tool::Tolerance(self->myFace) + self->myFuzzyValue;
  self->myErrorStatus = 0;
  self->myIsDone = pair.solve([&] {
    if (self->myQuickCoincidenceCheck && self->IsCoincident()) return addWholeRange(*self);
    intersect(pair, *self);
  });
  if (!self->myIsDone) {
    self->mySeqOfCommonPrts.Clear();
    original(self);
  }
}

}  // namespace locus
