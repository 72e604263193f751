// OCCT's own opinion of a result, which its host will hold it to.
#pragma once

#include <TopoDS_Shape.hxx>
#include <vector>

namespace locus {

// Returns whether BRepCheck accepts the solids and shells of a result, and those of its faces that
// are not the operands' own.
bool isValid(const TopoDS_Shape& result, const std::vector<TopoDS_Shape>& operands);

}  // namespace locus
