// But for a section, the drop-in gives OCCT's builder no answers about single pairs. Mixed with
// OCCT's own they spoil as many solids as they mend, so what Locus does not build is left as stock.
#pragma once

#include "hooks/Engine.hpp"

namespace locus {

// While one lives, the drop-in leaves pairs to OCCT: on this thread, or if the work is parallel on
// all, since a worker cannot tell whom it works for.
class OcctAlone {
 public:
  explicit OcctAlone(bool parallel);
  ~OcctAlone();

 private:
  bool parallel_;
};

// Returns the engine that answers a pair on this thread, or null.
Engine* engineForPairs();

}  // namespace locus
