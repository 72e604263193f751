#include "hooks/OcctAlone.hpp"

#include <atomic>

namespace locus {
namespace {

thread_local int onThisThread = 0;
std::atomic<int> onAllThreads{0};

}  // namespace

OcctAlone::OcctAlone(bool parallel) : parallel_(parallel) {
  parallel_ ? onAllThreads++ : onThisThread++;
}

OcctAlone::~OcctAlone() { parallel_ ? onAllThreads-- : onThisThread--; }

Engine* engineForPairs() {
  Engine* engine = currentEngine();
  return engine && engine->buildsSolids() && onThisThread + onAllThreads > 0 ? nullptr : engine;
}

}  // namespace locus
