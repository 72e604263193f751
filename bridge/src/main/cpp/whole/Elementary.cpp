#include "whole/Elementary.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <algorithm>
#include <deque>

#include "hooks/Routing.hpp"

namespace locus {
namespace {

bool hasConicEdges(const TopoDS_Face& face) {
  for (TopExp_Explorer each(face, TopAbs_EDGE); each.More(); each.Next()) {
    const TopoDS_Edge& edge = TopoDS::Edge(each.Current());
    TopLoc_Location place;
    double first, last;
    if (BRep_Tool::Degenerated(edge)) continue;
    Handle(Geom_Curve) curve = BRep_Tool::Curve(edge, place, first, last);
    if (!curve || !isElementary(GeomAdaptor_Curve(curve, first, last))) return false;
  }
  return true;
}

struct Face {
  Face(const TopoDS_Face& face, size_t owner)
      : surface(face, false), solid(owner), conic(hasConicEdges(face)) {
    BRepBndLib::Add(face, box, false);
    if (box.IsVoid()) box.SetWhole();
  }

  BRepAdaptor_Surface surface;
  size_t solid;
  bool conic;
  Bnd_Box box;
};

bool meetSimply(const Face& a, const Face& b) {
  return a.solid == b.solid || a.box.IsOut(b.box) ||
         (a.conic && b.conic &&
          meetInClosedForm(a.surface, b.surface, a.surface.Tolerance() + b.surface.Tolerance()));
}

}  // namespace

bool areElementary(const std::vector<TopoDS_Shape>& solids) {
  std::deque<Face> faces;
  std::vector<std::pair<double, const Face*>> byLeft;
  for (size_t i = 0; i < solids.size(); i++) {
    for (TopExp_Explorer each(solids[i], TopAbs_FACE); each.More(); each.Next()) {
      const Face& face = faces.emplace_back(TopoDS::Face(each.Current()), i);
      byLeft.emplace_back(face.box.CornerMin().X(), &face);
    }
  }
  std::sort(byLeft.begin(), byLeft.end());
  for (auto one = byLeft.begin(); one != byLeft.end(); one++) {
    double right = one->second->box.CornerMax().X();
    for (auto other = one + 1; other != byLeft.end() && other->first <= right; other++) {
      if (!meetSimply(*one->second, *other->second)) return false;
    }
  }
  return true;
}

}  // namespace locus
