// Reads curves and surfaces that Java wrote. Each keeps its parametrization.
#pragma once

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>

#include "wire/Window.hpp"
#include "wire/Wire.hpp"

namespace locus {

Handle(Geom_Curve) decodeCurve(Reader& in);
Handle(Geom2d_Curve) decodePlanarCurve(Reader& in);
Window decodeSurface(Reader& in);

}  // namespace locus
