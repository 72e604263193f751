// Mends the commonest fault of an otherwise right Boolean: two edges whose parameter curves cross
// just outside the vertex in which they meet.

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Vertex.hxx>

#include "jni/Jni.hpp"

namespace locus {
namespace {

// Edges that meet at 4° cross 16 times as far away as they are wrong. Beyond that, look elsewhere.
constexpr int kMostDoublings = 4;

// Doubles the tightest vertices first, so that a face's loosest one grows only if it must.
void widen(const TopoDS_Shape& face) {
  TopTools_IndexedMapOfShape vertices;
  TopExp::MapShapes(face, TopAbs_VERTEX, vertices);
  double loosest = BRep_Tool::MaxTolerance(face, TopAbs_VERTEX);
  std::vector<double> before;
  for (int i = 1; i <= vertices.Extent(); i++) {
    before.push_back(BRep_Tool::Tolerance(TopoDS::Vertex(vertices(i))));
  }
  for (double limit : {loosest, loosest * (1 << kMostDoublings)}) {
    for (int doublings = 1; doublings <= kMostDoublings; doublings++) {
      if (BRepCheck_Analyzer(face).IsValid()) return;
      for (int i = 1; i <= vertices.Extent(); i++) {
        double wider = Min(limit, before[i - 1] * (1 << doublings));
        BRep_Builder().UpdateVertex(TopoDS::Vertex(vertices(i)), wider);
      }
    }
  }
}

}  // namespace

// Returns a copy in which the vertices of invalid faces are wider.
NATIVE(jlong, widened, jlong id) {
  return guarded(env, [&] {
    TopoDS_Shape copy = BRepBuilderAPI_Copy(shapeOf(id), false);
    TopTools_IndexedMapOfShape faces;
    TopExp::MapShapes(copy, TopAbs_FACE, faces);
    for (int i = 1; i <= faces.Extent(); i++) widen(faces(i));
    return keep(copy);
  });
}

}  // namespace locus
