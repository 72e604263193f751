// The parts of a shape, numbered as in the Compound that Java makes of it.
#pragma once

#include <TopoDS_Shape.hxx>
#include <vector>

#include "wire/Window.hpp"

namespace locus {

// A face with one of its windows, or an edge that belongs to no face.
struct Part {
  TopoDS_Shape shape;
  Window window;

  bool isFace() const { return shape.ShapeType() == TopAbs_FACE; }
};

std::vector<Part> partsOf(const TopoDS_Shape& shape);

}  // namespace locus
