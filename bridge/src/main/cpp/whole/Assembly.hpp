// Makes Locus's result out of the host's own shapes, as dev.locus.occt.hook.SolidsWriter describes
// it. What has not changed is shared with the operands, and they are never written to.
#pragma once

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Face.hxx>
#include <map>
#include <vector>

#include "wire/Wire.hpp"

namespace locus {

// A vertex, edge, face or solid of a result.
struct Part {
  TopoDS_Shape shape;
  // What of the operands it is all or part of, and what meets in it.
  std::vector<TopoDS_Shape> parents, generators;
  bool isNew = false;
  bool isSection = false;
};

class Assembly {
 public:
  // The operands' parts are in the order of their numbers.
  Assembly(const std::vector<TopoDS_Shape>& operands, Reader& reply);

  TopoDS_Compound result;
  std::vector<Part> parts;

 private:
  // The traces of a new edge on one surface: where it runs forward, and where it is reversed.
  struct Traces {
    TopoDS_Face face;
    Handle(Geom2d_Curve) senses[2];
  };

  struct NewEdge {
    gp_XY range;
    std::vector<Traces> onSurfaces;
  };

  Part& readPart(TopoDS_Shape (Assembly::*make)(const Part&));
  TopoDS_Shape makeVertex(const Part&);
  TopoDS_Shape makeEdge(const Part&);
  TopoDS_Shape makeFace(const Part& part);
  TopoDS_Shape makeSolid(const Part&);
  void noteTrace(int edge, const TopoDS_Face& face, bool reversed, const Handle(Geom2d_Curve) &);
  void storeTraces();

  const std::vector<TopoDS_Shape>& operands_;
  Reader& in_;
  std::vector<Handle(Geom_Curve)> curves_;
  std::vector<Handle(Geom2d_Curve)> planarCurves_;
  std::map<int, NewEdge> newEdges_;
};

}  // namespace locus
