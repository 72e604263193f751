// The solids of a Boolean, and the numbers by which Java knows their parts.
#pragma once

#include <TopTools_ListOfShape.hxx>
#include <TopoDS_Shape.hxx>
#include <vector>

#include "wire/Wire.hpp"

namespace locus {

// Returns the solids of some shapes, or none unless the shapes are closed solids, or compounds of
// them, and nothing else. Inner faces and edges, and scaled places, count as something else.
std::vector<TopoDS_Shape> solidsOf(const TopTools_ListOfShape& shapes);

// Writes solids as BREP text. Returns what a walk down from each meets, parents first and with
// every repeat; a part's number is an index into that.
std::vector<TopoDS_Shape> putSolids(Writer& request, const std::vector<TopoDS_Shape>& solids);

}  // namespace locus
