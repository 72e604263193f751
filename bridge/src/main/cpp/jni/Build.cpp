// From Java's faces and curves to a shape.

#include <BRepLib.hxx>
#include <BRepLib_MakeEdge.hxx>
#include <BRepLib_MakeFace.hxx>
#include <BRep_Builder.hxx>
#include <Precision.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Wire.hxx>
#include <TopoDS_Compound.hxx>

#include "jni/Jni.hpp"
#include "wire/Decode.hpp"

namespace locus {
namespace {

TopoDS_Wire readLoop(Reader& in, const TopoDS_Face& face, const Handle(Geom_Surface) & surface) {
  Handle(ShapeExtend_WireData) edges = new ShapeExtend_WireData;
  double loosest = Precision::Confusion();
  for (int left = in.integer(); left > 0; left--) {
    TopoDS_Edge edge = BRepLib_MakeEdge(decodePlanarCurve(in), surface);
    BRepLib::BuildCurve3d(edge, Precision::Confusion());
    if (in.integer()) edge.Reverse();
    loosest = Max(loosest, in.real());
    edges->Add(edge);
  }
  ShapeFix_Wire wire;
  wire.Load(edges);
  wire.SetFace(face);
  wire.SetPrecision(loosest);
  wire.FixConnected();
  TopoDS_Wire loop = wire.Wire();
  loop.Closed(true);
  return loop;
}

TopoDS_Face readFace(Reader& in) {
  Window w = decodeSurface(in);
  double tolerance = Max(in.real(), Precision::Confusion());
  int loops = in.integer();
  BRep_Builder builder;
  TopoDS_Face face;
  if (loops == 0) {
    face = BRepLib_MakeFace(w.surface, w.low[0], w.high[0], w.low[1], w.high[1], tolerance);
    builder.UpdateFace(face, tolerance);
    BRepLib::UpdateTolerances(face);
    return face;
  }
  builder.MakeFace(face, w.surface, tolerance);
  for (; loops > 0; loops--) builder.Add(face, readLoop(in, face, w.surface));
  // Java's loops have no sense, and no notion of seams or poles.
  ShapeFix_Face fix(face);
  fix.SetPrecision(tolerance);
  fix.FixAddNaturalBoundMode() = false;
  fix.FixSplitFaceMode() = false;
  fix.Perform();
  fix.FixOrientation();
  return fix.Face();
}

TopoDS_Shape readPart(Reader& in) {
  if (PartTag(in.integer()) == PartTag::Face) return readFace(in);
  return BRepLib_MakeEdge(decodeCurve(in));
}

}  // namespace

NATIVE(jlong, build, jdoubleArray parts) {
  return guarded(env, [&] {
    Reader in(fromJava(env, parts));
    int count = in.integer();
    if (count == 1) return keep(readPart(in));
    TopoDS_Compound all;
    BRep_Builder().MakeCompound(all);
    for (; count > 0; count--) BRep_Builder().Add(all, readPart(in));
    return keep(all);
  });
}

}  // namespace locus
