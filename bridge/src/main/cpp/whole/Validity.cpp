#include "whole/Validity.hpp"

#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepCheck_Solid.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

namespace locus {
namespace {

bool passes(BRepCheck_Result&& check) { return check.Status().First() == BRepCheck_NoError; }

bool isWellFormed(const TopoDS_Solid& solid) {
  for (TopExp_Explorer each(solid, TopAbs_SHELL); each.More(); each.Next()) {
    BRepCheck_Shell shell(TopoDS::Shell(each.Current()));
    if (shell.Closed() != BRepCheck_NoError || shell.Orientation() != BRepCheck_NoError ||
        !passes(std::move(shell))) {
      return false;
    }
  }
  return passes(BRepCheck_Solid(solid));
}

}  // namespace

bool isValid(const TopoDS_Shape& result, const std::vector<TopoDS_Shape>& operands) {
  TopTools_IndexedMapOfShape old;
  for (const TopoDS_Shape& operand : operands) TopExp::MapShapes(operand, TopAbs_FACE, old);
  TopoDS_Compound faces;
  BRep_Builder().MakeCompound(faces);
  for (TopExp_Explorer face(result, TopAbs_FACE); face.More(); face.Next()) {
    if (!old.Contains(face.Current())) BRep_Builder().Add(faces, face.Current());
  }
  for (TopExp_Explorer solid(result, TopAbs_SOLID); solid.More(); solid.Next()) {
    if (!isWellFormed(TopoDS::Solid(solid.Current()))) return false;
  }
  return BRepCheck_Analyzer(faces).IsValid();
}

}  // namespace locus
