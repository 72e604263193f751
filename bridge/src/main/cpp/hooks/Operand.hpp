// A surface as part of a request.
#pragma once

#include "wire/Window.hpp"
#include "wire/Wire.hpp"

namespace locus {

// Writes the length of a window's encoding, by which Java finds it in its cache, then the encoding.
void putOperand(Writer& request, const Window& window);

}  // namespace locus
