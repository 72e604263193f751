// OCCT first intersects its arguments, in a filler, and only then learns what is to be built. A
// filler of solids therefore waits until somebody needs its results, which Locus does not.
#pragma once

#include <BOPAlgo_PaveFiller.hxx>

namespace locus {

// Returns whether Locus is the first to build the Booleans of a filler's arguments.
bool isForLocus(const BOPAlgo_PaveFiller& filler);

bool isPostponed(const BOPAlgo_PaveFiller& filler);

// Runs a filler if it is still waiting.
void catchUp(const BOPAlgo_PaveFiller& filler, const Message_ProgressRange& range);

}  // namespace locus
