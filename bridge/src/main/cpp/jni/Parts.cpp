// From a shape to Java's faces and curves.

#include "jni/Parts.hpp"

#include <BRep_Tool.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Iterator.hxx>

#include "jni/Jni.hpp"
#include "wire/Encode.hpp"

namespace locus {
namespace {

// A little room round a face, for edges that stray from their parameter curves.
constexpr double kMargin = 1e-3;

void collect(const TopoDS_Shape& shape, TopTools_MapOfShape& seen, std::vector<Part>& parts) {
  if (!seen.Add(shape)) return;
  if (shape.ShapeType() == TopAbs_FACE) {
    for (const Window& window : windowsOf(TopoDS::Face(shape), kMargin)) {
      parts.push_back({shape, window});
    }
  } else if (shape.ShapeType() == TopAbs_EDGE) {
    double first, last;
    if (BRep_Tool::Curve(TopoDS::Edge(shape), first, last)) parts.push_back({shape, {}});
  } else {
    for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
      collect(child.Value(), seen, parts);
    }
  }
}

// Writes the edges that bound the face, each with its sense; Java puts them in order.
void putLoop(Writer& out, const TopoDS_Shape& wire, const TopoDS_Face& face) {
  Writer trims;
  int count = 0;
  for (TopExp_Explorer edges(wire, TopAbs_EDGE); edges.More(); edges.Next()) {
    const TopoDS_Edge& edge = TopoDS::Edge(edges.Current());
    if (edge.Orientation() == TopAbs_INTERNAL || edge.Orientation() == TopAbs_EXTERNAL) continue;
    double first, last;
    Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge, face, first, last);
    if (curve.IsNull()) throw Standard_Failure("an edge has no curve on its face");
    if (last - first <= Precision::PConfusion()) continue;
    encode(trims, curve, first, last);
    trims.put(edge.Orientation() == TopAbs_REVERSED,
              Max(BRep_Tool::Tolerance(edge), BRep_Tool::MaxTolerance(edge, TopAbs_VERTEX)));
    count++;
  }
  out.put(count);
  out.append(trims);
}

void putFace(Writer& out, const Part& part) {
  TopoDS_Face face = TopoDS::Face(part.shape.Oriented(TopAbs_FORWARD));
  Writer surface;
  encode(surface, part.window);
  out.put(PartTag::Face);
  out.append(surface);
  out.put(BRep_Tool::Tolerance(face) + surface.error, face.NbChildren());
  for (TopoDS_Iterator wires(face); wires.More(); wires.Next()) putLoop(out, wires.Value(), face);
}

}  // namespace

std::vector<Part> partsOf(const TopoDS_Shape& shape) {
  TopTools_MapOfShape seen;
  std::vector<Part> parts;
  collect(shape, seen, parts);
  return parts;
}

NATIVE(jdoubleArray, parts, jlong id) {
  return guarded(env, [&] {
    std::vector<Part> parts = partsOf(shapeOf(id));
    Writer out;
    out.put(parts.size());
    for (const Part& part : parts) {
      if (part.isFace()) {
        putFace(out, part);
      } else {
        double first, last;
        Handle(Geom_Curve) curve = BRep_Tool::Curve(TopoDS::Edge(part.shape), first, last);
        out.put(PartTag::Curve);
        encode(out, curve, first, last);
      }
    }
    return toJava(env, out.numbers);
  });
}

}  // namespace locus
