#include "hooks/Operand.hpp"

#include <Geom_OffsetSurface.hxx>
#include <map>
#include <mutex>

#include "wire/Encode.hpp"

namespace locus {
namespace {

// Fitting an offset takes far longer than intersecting it, so the latest fits are kept, by what
// they were fitted to.
Writer encodeOffset(const Window& window, const Handle(Geom_OffsetSurface) & offset) {
  constexpr size_t kMostFits = 64;
  static std::mutex mutex;
  static std::map<Numbers, Writer> fits;
  Window basis = window;
  basis.surface = basisOf(offset->BasisSurface());
  Writer key;
  key.put(offset->Offset());
  encode(key, basis);
  std::unique_lock<std::mutex> lock(mutex);
  if (auto known = fits.find(key.numbers); known != fits.end()) return known->second;
  lock.unlock();
  Writer fit;
  encode(fit, window);
  lock.lock();
  if (fits.size() == kMostFits) fits.clear();
  return fits[key.numbers] = fit;
}

}  // namespace

void putOperand(Writer& request, const Window& window) {
  Writer surface;
  if (auto offset = Handle(Geom_OffsetSurface)::DownCast(window.surface)) {
    surface = encodeOffset(window, offset);
  } else {
    encode(surface, window);
  }
  request.put(surface.numbers.size());
  request.append(surface);
}

}  // namespace locus
