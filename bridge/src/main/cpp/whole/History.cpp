#include "whole/History.hpp"

#include <BOPTools_AlgoTools.hxx>
#include <IntTools_Context.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopTools_MapOfShape.hxx>

namespace locus {
namespace {

// As in OCCT's own history, a piece runs the way of its parent.
TopoDS_Shape alignedWith(const TopoDS_Shape& parent, const Part& part,
                         const Handle(IntTools_Context) & context) {
  TopoDS_Shape piece = part.shape.Oriented(parent.Orientation());
  bool directed = piece.ShapeType() == TopAbs_EDGE || piece.ShapeType() == TopAbs_FACE;
  return directed && BOPTools_AlgoTools::IsSplitToReverse(piece, parent, context) ? piece.Reversed()
                                                                                  : piece;
}

}  // namespace

Handle(BRepTools_History)
    historyOf(const Assembly& assembly, const std::vector<TopoDS_Shape>& operands) {
  Handle(BRepTools_History) history = new BRepTools_History;
  Handle(IntTools_Context) context = new IntTools_Context;
  TopTools_IndexedMapOfShape before, after;
  for (const TopoDS_Shape& operand : operands) TopExp::MapShapes(operand, before);
  TopExp::MapShapes(assembly.result, after);
  for (const Part& part : assembly.parts) {
    // Operands may share a part, which is then named twice.
    TopTools_MapOfShape named;
    for (const TopoDS_Shape& parent : part.parents) {
      if (named.Add(parent) && !after.Contains(parent)) {
        history->AddModified(parent, alignedWith(parent, part, context));
      }
    }
    for (const TopoDS_Shape& generator : part.generators) {
      if (named.Add(generator)) history->AddGenerated(generator, part.shape);
    }
  }
  for (int i = 1; i <= before.Extent(); i++) {
    const TopoDS_Shape& old = before(i);
    if (BRepTools_History::IsSupportedType(old) && !after.Contains(old) &&
        history->Modified(old).IsEmpty()) {
      history->Remove(old);
    }
  }
  return history;
}

}  // namespace locus
