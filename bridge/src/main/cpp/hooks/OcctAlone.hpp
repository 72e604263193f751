// The drop-in gives OCCT's builder no answers about single pairs. Mixed with OCCT's own they spoil
// as many results as they mend, and a result that Locus does not build must be the stock one.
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
