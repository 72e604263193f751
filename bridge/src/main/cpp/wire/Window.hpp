// Which rectangle of a surface's parameters stands for a face.
#pragma once

#include <Bnd_Box.hxx>
#include <Geom_Surface.hxx>
#include <TopoDS_Face.hxx>
#include <vector>

namespace locus {

// A surface in place, over a rectangle that spans at most one period.
struct Window {
  Handle(Geom_Surface) surface;
  double low[2];
  double high[2];

  bool isBounded() const;
  bool isVast(int axis) const;
  bool isVast() const { return isVast(0) || isVast(1); }
  Bnd_Box box() const;
  // Cuts the unbounded or vast directions down to what can reach into a box.
  void clipTo(const Bnd_Box& box);
};

// Covers a face: with one window, unless it winds more than once round its surface, as a thread
// does. Each side moves out by the margin, a share of the width, where the surface goes on.
std::vector<Window> windowsOf(const TopoDS_Face& face, double margin = 0);

// Strips trimming, and replaces the offset of a plane, quadric or torus by its closed form.
Handle(Geom_Surface) basisOf(Handle(Geom_Surface) surface);

}  // namespace locus
