// Whoever answers the hooks: the JVM that loaded them, or one that they start beside their host.
#pragma once

#include <functional>

#include "wire/Wire.hpp"

namespace locus {

enum class Question { FaceFace, EdgeFace, SelfIntersection, Boolean };

// Says whether the user has cancelled. It may be empty.
using Stop = std::function<bool()>;

class Engine {
 public:
  virtual ~Engine() = default;

  // Returns the reply to a request. Safe on any thread. Throws Standard_Failure if there is none.
  virtual Numbers ask(const Numbers& request, const Stop& stop) = 0;

  // Whether it takes whole Booleans. If not, OCCT's builder makes them from its pairs.
  virtual bool buildsSolids() const { return false; }

  // Hear of each pair that OCCT keeps: by right, or because Locus did not solve it.
  virtual void routed() {}
  virtual void fellBack(const std::string&) {}
};

// Returns the engine for the calling thread, or null if OCCT is to work alone.
extern Engine* (*currentEngine)();

}  // namespace locus
