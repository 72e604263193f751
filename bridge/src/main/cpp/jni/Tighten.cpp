#include "jni/Tighten.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRep_TEdge.hxx>
#include <BRep_TVertex.hxx>
#include <BRep_Tool.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>
#include <algorithm>

#include "jni/Jni.hpp"

namespace locus {
namespace {

// OCCT gives an ordinary section curve 5e-6; only a vertex far looser is worth the checking.
constexpr double kLoose = 5e-5;
constexpr double kSafety = 2;

double neededBy(const TopoDS_Face& face, const TopoDS_Vertex& vertex) {
  double needed = 0;
  for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
    const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
    for (TopoDS_Iterator ends(edge); ends.More(); ends.Next()) {
      if (!ends.Value().IsSame(vertex)) continue;
      double t = BRep_Tool::Parameter(TopoDS::Vertex(ends.Value()), edge);
      gp_Pnt at = BRep_Tool::Pnt(vertex);
      needed = std::max({needed, BRep_Tool::Tolerance(edge),
                         at.Distance(BRepAdaptor_Curve(edge).Value(t)),
                         at.Distance(BRepAdaptor_Curve(edge, face).Value(t))});
    }
  }
  return needed;
}

void tighten(const TopoDS_Vertex& vertex, const TopTools_ListOfShape& faces) {
  double before = BRep_Tool::Tolerance(vertex);
  double needed = 0;
  for (const TopoDS_Shape& face : faces) needed = Max(needed, neededBy(TopoDS::Face(face), vertex));
  if (needed == 0 || kSafety * kSafety * needed > before) return;
  auto data = Handle(BRep_TVertex)::DownCast(vertex.TShape());
  data->Tolerance(kSafety * needed);
  auto isValid = [](const TopoDS_Shape& face) { return BRepCheck_Analyzer(face).IsValid(); };
  if (!std::all_of(faces.begin(), faces.end(), isValid)) data->Tolerance(before);
}

double deviation(const TopoDS_Edge& edge, const TopoDS_Face& face) {
  constexpr int kSteps = 88;  // Among them are the 22 at which BRepCheck looks.
  BRepAdaptor_Curve inSpace(edge), onFace(edge, face);
  double first = inSpace.FirstParameter(), largest = 0;
  for (int i = 0; i <= kSteps; i++) {
    double t = first + (inSpace.LastParameter() - first) * i / kSteps;
    largest = Max(largest, inSpace.Value(t).Distance(onFace.Value(t)));
  }
  return largest;
}

bool tighten(const TopoDS_Edge& edge, const TopTools_ListOfShape& faces) {
  if (BRep_Tool::Tolerance(edge) <= kLoose || faces.IsEmpty()) return false;
  double needed = 0;
  for (const TopoDS_Shape& each : faces) {
    const TopoDS_Face& face = TopoDS::Face(each);
    needed = std::max({needed, BRep_Tool::Tolerance(face), deviation(edge, face),
                       deviation(TopoDS::Edge(edge.Reversed()), face)});
  }
  if (kSafety * kSafety * needed > BRep_Tool::Tolerance(edge)) return false;
  Handle(BRep_TEdge)::DownCast(edge.TShape())->Tolerance(kSafety * needed);
  return true;
}

}  // namespace

// Returns a copy whose edges and vertices are only as loose as they need be, or 0 if they are that
// already.
NATIVE(jlong, tightened, jlong id) {
  return guarded(env, [&] {
    TopoDS_Shape copy = BRepBuilderAPI_Copy(shapeOf(id), false);
    TopTools_IndexedDataMapOfShapeListOfShape facesOf;
    TopExp::MapShapesAndUniqueAncestors(copy, TopAbs_EDGE, TopAbs_FACE, facesOf);
    bool changed = false;
    for (int i = 1; i <= facesOf.Extent(); i++) {
      changed |= tighten(TopoDS::Edge(facesOf.FindKey(i)), facesOf(i));
    }
    if (changed) tightenVertices(copy, {});
    return changed && BRepCheck_Analyzer(copy).IsValid() ? keep(copy) : 0;
  });
}

void tightenVertices(const TopoDS_Shape& result, const TopTools_ListOfShape& operands) {
  double loose = kLoose;
  for (const TopoDS_Shape& operand : operands) {
    loose = Max(loose, BRep_Tool::MaxTolerance(operand, TopAbs_VERTEX));
  }
  TopTools_IndexedDataMapOfShapeListOfShape facesOf;
  TopExp::MapShapesAndUniqueAncestors(result, TopAbs_VERTEX, TopAbs_FACE, facesOf);
  for (int i = 1; i <= facesOf.Extent(); i++) {
    // Looser than any vertex of the operands, it is none of theirs, and so may be changed.
    const TopoDS_Vertex& vertex = TopoDS::Vertex(facesOf.FindKey(i));
    if (BRep_Tool::Tolerance(vertex) > loose) tighten(vertex, facesOf(i));
  }
}

}  // namespace locus
