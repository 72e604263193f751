// A surface as part of a request.
#pragma once

#include "wire/Window.hpp"
#include "wire/Wire.hpp"

namespace locus {

// The share of its width by which a face's window is enlarged. Curves then cross the face's edges
// instead of ending on them, and OCCT trims them at its own vertices.
inline const double kFaceMargin = getenv("XM") ? atof(getenv("XM")) : 0;

// Writes the length of a window's encoding, by which Java finds it in its cache, then the encoding.
void putOperand(Writer& request, const Window& window);

}  // namespace locus
