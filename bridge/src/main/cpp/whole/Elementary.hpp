// Which Booleans OCCT builds first. It is quick at them and needs no JVM, and the models of its
// hosts name faces and edges by the numbers that it gives them.
#pragma once

#include <TopoDS_Shape.hxx>
#include <vector>

namespace locus {

// Returns whether all faces of different solids that come near each other are bounded by lines and
// conics, and meet in such.
bool areElementary(const std::vector<TopoDS_Shape>& solids);

}  // namespace locus
