#include "whole/Operands.hpp"

#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Iterator.hxx>
#include <sstream>

namespace locus {
namespace {

bool isPlain(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
  if (shape.ShapeType() != type || shape.Orientation() > TopAbs_REVERSED ||
      std::abs(shape.Location().Transformation().ScaleFactor() - 1) >
          TopLoc_Location::ScalePrec()) {
    return false;
  }
  if (type == TopAbs_VERTEX) return true;
  if (type == TopAbs_SHELL && !BRep_Tool::IsClosed(shape)) return false;
  if (type == TopAbs_EDGE) {
    const TopoDS_Edge& edge = TopoDS::Edge(shape);
    if (shape.NbChildren() != 2 || !BRep_Tool::SameRange(edge)) return false;
  }
  for (TopoDS_Iterator part(shape); part.More(); part.Next()) {
    if (!isPlain(part.Value(), TopAbs_ShapeEnum(type + 1))) return false;
  }
  return shape.NbChildren() > 0;
}

bool collect(const TopoDS_Shape& shape, std::vector<TopoDS_Shape>& solids) {
  if (shape.IsNull()) return false;
  if (shape.ShapeType() != TopAbs_COMPOUND) {
    solids.push_back(shape);
    return isPlain(shape, TopAbs_SOLID);
  }
  for (TopoDS_Iterator part(shape); part.More(); part.Next()) {
    if (!collect(part.Value(), solids)) return false;
  }
  return shape.NbChildren() > 0;
}

void walk(const TopoDS_Shape& shape, std::vector<TopoDS_Shape>& parts) {
  parts.push_back(shape);
  for (TopoDS_Iterator part(shape); part.More(); part.Next()) walk(part.Value(), parts);
}

}  // namespace

std::vector<TopoDS_Shape> solidsOf(const TopTools_ListOfShape& shapes) {
  std::vector<TopoDS_Shape> solids;
  for (const TopoDS_Shape& shape : shapes) {
    if (!collect(shape, solids)) return {};
  }
  return solids;
}

std::vector<TopoDS_Shape> putSolids(Writer& request, const std::vector<TopoDS_Shape>& solids) {
  std::vector<TopoDS_Shape> parts;
  for (const TopoDS_Shape& solid : solids) {
    std::ostringstream text;
    BRepTools::Write(solid, text, false, false, TopTools_FormatVersion_VERSION_1);
    request.putText(text.str());
    walk(solid, parts);
  }
  return parts;
}

}  // namespace locus
