#include "whole/Assembly.hpp"

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GeomTools.hxx>
#include <Geom_Surface.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>
#include <algorithm>
#include <sstream>

namespace locus {
namespace {

const BRep_Builder builder{};

template <typename Curve>
void readCurves(Reader& in, std::vector<Curve>& curves) {
  curves.resize(in.integer());
  std::istringstream text(in.text());
  text.imbue(std::locale::classic());
  for (Curve& curve : curves) {
    GeomTools::Read(curve, text);
    if (curve.IsNull()) throw Standard_Failure("OCCT cannot read a new curve");
  }
}

TopoDS_Shape oriented(const TopoDS_Shape& shape, bool reversed) {
  return shape.Oriented(reversed ? TopAbs_REVERSED : TopAbs_FORWARD);
}

bool shareSurface(const TopoDS_Face& a, const TopoDS_Face& b) {
  TopLoc_Location placeOfA, placeOfB;
  return BRep_Tool::Surface(a, placeOfA) == BRep_Tool::Surface(b, placeOfB) && placeOfA == placeOfB;
}

}  // namespace

Assembly::Assembly(const std::vector<TopoDS_Shape>& operands, Reader& reply)
    : operands_(operands), in_(reply) {
  readCurves(in_, curves_);
  readCurves(in_, planarCurves_);
  for (int left = in_.integer(); left > 0; left--) readPart(&Assembly::makeVertex);
  for (int left = in_.integer(); left > 0; left--) {
    Part& edge = readPart(&Assembly::makeEdge);
    edge.isSection = in_.integer() != 0;
  }
  for (int left = in_.integer(); left > 0; left--) readPart(&Assembly::makeFace);
  storeTraces();
  builder.MakeCompound(result);
  for (int left = in_.integer(); left > 0; left--) {
    builder.Add(result, readPart(&Assembly::makeSolid).shape);
  }
}

Part& Assembly::readPart(TopoDS_Shape (Assembly::*make)(const Part&)) {
  Part part;
  for (auto* list : {&part.parents, &part.generators}) {
    for (int left = in_.integer(); left > 0; left--) list->push_back(operands_.at(in_.integer()));
  }
  int kept = in_.integer();
  part.isNew = kept < 0;
  part.shape = part.isNew ? (this->*make)(part) : operands_.at(kept);
  return parts.emplace_back(part);
}

TopoDS_Shape Assembly::makeVertex(const Part&) {
  TopoDS_Vertex vertex;
  gp_Pnt point = in_.xyz();
  builder.MakeVertex(vertex, point, in_.real());
  return vertex;
}

TopoDS_Shape Assembly::makeEdge(const Part&) {
  TopoDS_Edge edge;
  if (int source = in_.integer(); source >= 0) {
    edge = TopoDS::Edge(oriented(operands_.at(source), false).EmptyCopied());
  } else if (int curve = in_.integer(); curve >= 0) {
    builder.MakeEdge(edge, curves_.at(curve), 0);
  } else {
    builder.MakeEdge(edge);
    builder.Degenerated(edge, true);
  }
  for (bool last : {false, true}) builder.Add(edge, oriented(parts.at(in_.integer()).shape, last));
  gp_XY range = in_.xy();
  builder.UpdateEdge(edge, in_.real());
  newEdges_[parts.size()].range = range;
  return edge;
}

TopoDS_Shape Assembly::makeFace(const Part& part) {
  TopoDS_Face face = TopoDS::Face(oriented(part.parents.at(0), false).EmptyCopied());
  for (int loops = in_.integer(); loops > 0; loops--) {
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (int left = in_.integer(); left > 0; left--) {
      int edge = in_.integer();
      bool reversed = in_.integer() != 0;
      if (int trace = in_.integer(); trace >= 0) {
        noteTrace(edge, face, reversed, planarCurves_.at(trace));
      }
      builder.Add(wire, oriented(parts.at(edge).shape, reversed));
    }
    wire.Closed(true);
    builder.Add(face, wire);
  }
  return face;
}

TopoDS_Shape Assembly::makeSolid(const Part&) {
  TopoDS_Solid solid;
  builder.MakeSolid(solid);
  for (int shells = in_.integer(); shells > 0; shells--) {
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (int left = in_.integer(); left > 0; left--) {
      const TopoDS_Shape& face = parts.at(in_.integer()).shape;
      builder.Add(shell, oriented(face, in_.integer() != 0));
    }
    shell.Closed(true);
    builder.Add(solid, shell);
  }
  return solid;
}

// An edge has room for one trace for each surface and sense. Should two faces need the same room
// for traces that differ, the check of the result finds it.
void Assembly::noteTrace(int edge, const TopoDS_Face& face, bool reversed,
                         const Handle(Geom2d_Curve) & trace) {
  std::vector<Traces>& all = newEdges_.at(edge).onSurfaces;
  auto same = std::find_if(all.begin(), all.end(),
                           [&](const Traces& other) { return shareSurface(other.face, face); });
  (same != all.end() ? *same : all.emplace_back(Traces{face, {}})).senses[reversed] = trace;
}

void Assembly::storeTraces() {
  for (const auto& [index, all] : newEdges_) {
    const TopoDS_Edge& edge = TopoDS::Edge(parts[index].shape);
    for (const auto& [face, senses] : all.onSurfaces) {
      GeomAbs_Shape smoothness = BRep_Tool::Continuity(edge, face, face);
      if (senses[0] && senses[1] && senses[0] != senses[1]) {
        builder.UpdateEdge(edge, senses[0], senses[1], face, 0);
      } else {
        builder.UpdateEdge(edge, senses[0] ? senses[0] : senses[1], face, 0);
      }
      if (smoothness != GeomAbs_C0) builder.Continuity(edge, face, face, smoothness);
    }
    builder.Range(edge, all.range.X(), all.range.Y());
  }
}

}  // namespace locus
