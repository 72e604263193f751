// From the graph of an intersection to vertices and edges with parameter curves.

#include <BRepAdaptor_Curve.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Vertex.hxx>

#include "jni/Jni.hpp"
#include "jni/Parts.hpp"
#include "wire/Decode.hpp"

namespace locus {
namespace {

// A tolerance exceeds the error that was found, which is sampled, by this factor.
constexpr double kSafety = 1.5;
// BRepCheck compares an edge with its parameter curves at the ends of 22 equal steps.
constexpr int kSteps = 44;

class EdgeBuilder {
 public:
  EdgeBuilder(Reader& in, const std::vector<TopoDS_Vertex>& vertices)
      : ends_{vertices.at(in.integer()), vertices.at(in.integer())},
        error_(in.real()),
        curve_(decodeCurve(in)) {
    builder_.MakeEdge(edge_, curve_, Precision::Confusion());
  }

  // An edge holds one curve for each surface, so one that meets itself is copied for the second.
  void addParameterCurve(Reader& in, const std::vector<Part>& parts) {
    const Part& part = parts.at(in.integer());
    if (!in.integer()) return;
    Handle(Geom2d_Curve) onFace = decodePlanarCurve(in);
    TopLoc_Location place;
    Handle(Geom_Surface) surface = BRep_Tool::Surface(TopoDS::Face(part.shape), place);
    if (surface == used_) surface = Handle(Geom_Surface)::DownCast(surface->Copy());
    used_ = surface;
    builder_.UpdateEdge(edge_, onFace, surface, place, Precision::Confusion());
    for (int i = 0; i <= kSteps; i++) {
      double t = first() + (last() - first()) * i / kSteps;
      gp_Pnt2d at = onFace->Value(t);
      gp_Pnt point = surface->Value(at.X(), at.Y()).Transformed(place);
      error_ = Max(error_, point.Distance(curve_->Value(t)));
    }
  }

  TopoDS_Edge finish() {
    double tolerance = Max(kSafety * error_, Precision::Confusion());
    builder_.UpdateEdge(edge_, tolerance);
    builder_.Add(edge_, ends_[0].Oriented(TopAbs_FORWARD));
    builder_.Add(edge_, ends_[1].Oriented(TopAbs_REVERSED));
    builder_.Range(edge_, first(), last());
    for (int end : {0, 1}) {
      double gap = BRep_Tool::Pnt(ends_[end]).Distance(curve_->Value(end ? last() : first()));
      builder_.UpdateVertex(ends_[end], tolerance + kSafety * gap);
    }
    edge_.Closed(ends_[0].IsSame(ends_[1]));
    return edge_;
  }

 private:
  double first() const { return curve_->FirstParameter(); }
  double last() const { return curve_->LastParameter(); }

  BRep_Builder builder_;
  TopoDS_Vertex ends_[2];
  double error_;
  Handle(Geom_Curve) curve_;
  Handle(Geom_Surface) used_;
  TopoDS_Edge edge_;
};

}  // namespace

NATIVE(jlong, buildGraph, jdoubleArray graph, jlong a, jlong b) {
  return guarded(env, [&] {
    Reader in(fromJava(env, graph));
    std::vector<Part> partsA = partsOf(shapeOf(a)), partsB = partsOf(shapeOf(b));
    BRep_Builder builder;
    TopoDS_Compound all;
    builder.MakeCompound(all);
    std::vector<TopoDS_Vertex> vertices(in.integer());
    for (TopoDS_Vertex& vertex : vertices) {
      builder.MakeVertex(vertex, in.xyz(), Precision::Confusion());
      if (in.integer()) builder.Add(all, vertex);
    }
    for (int left = in.integer(); left > 0; left--) {
      EdgeBuilder edge(in, vertices);
      edge.addParameterCurve(in, partsA);
      edge.addParameterCurve(in, partsB);
      builder.Add(all, edge.finish());
    }
    return keep(all);
  });
}

}  // namespace locus
