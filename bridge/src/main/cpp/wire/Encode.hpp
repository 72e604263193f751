// Writes OCCT's curves and surfaces. Only offsets are approximated, and Writer::error says how
// well.
#pragma once

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>

#include "wire/Window.hpp"
#include "wire/Wire.hpp"

namespace locus {

void encode(Writer& out, const Handle(Geom_Curve) & curve, double first, double last);
void encode(Writer& out, const Handle(Geom2d_Curve) & curve, double first, double last);
void encode(Writer& out, const Window& window);

}  // namespace locus
