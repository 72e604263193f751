// Triangulates the faces of a shape.

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRep_Tool.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include "jni/Jni.hpp"

namespace locus {

// Returns whether every face has triangles, the count of points, their coordinates, and three
// indices for each triangle.
NATIVE(jdoubleArray, mesh, jlong id, jdouble deflection, jdouble angle) {
  return guarded(env, [&] {
    // The mesher stores its work in the shape, which Java promises is immutable.
    TopoDS_Shape shape = BRepBuilderAPI_Copy(shapeOf(id), false);
    BRepMesh_IncrementalMesh mesher(shape, deflection, false, angle);
    Writer points, triangles;
    int count = 0;
    bool complete = true;
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
      TopLoc_Location place;
      auto mesh = BRep_Tool::Triangulation(TopoDS::Face(faces.Current()), place);
      complete &= !mesh.IsNull();
      if (mesh.IsNull()) continue;
      bool flip =
          (faces.Current().Orientation() == TopAbs_REVERSED) != place.Transformation().IsNegative();
      for (int i = 1; i <= mesh->NbTriangles(); i++) {
        int a, b, c;
        mesh->Triangle(i).Get(a, b, c);
        triangles.put(count + a - 1, count + (flip ? c : b) - 1, count + (flip ? b : c) - 1);
      }
      for (int i = 1; i <= mesh->NbNodes(); i++, count++) {
        points.putXyz(mesh->Node(i).Transformed(place).XYZ());
      }
    }
    Writer out;
    out.put(complete, count);
    out.append(points);
    out.append(triangles);
    return toJava(env, out.numbers);
  });
}

}  // namespace locus
