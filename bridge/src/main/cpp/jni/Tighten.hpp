// Takes back tolerances that a shape does not need.
#pragma once

#include <TopTools_ListOfShape.hxx>

namespace locus {

// Where two edges leave a vertex with contact of high order, rounding makes their parameter curves
// cross, and OCCT's builder widens the vertex to reach that crossing. This narrows each new vertex
// to what its edges need, if the faces round it stay valid.
void tightenVertices(const TopoDS_Shape& result, const TopTools_ListOfShape& operands);

}  // namespace locus
