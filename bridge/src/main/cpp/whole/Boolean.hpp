// Asks Locus for the fuse, common or cut of solids.
#pragma once

#include <BOPAlgo_BOP.hxx>
#include <Message_ProgressScope.hxx>
#include <optional>

#include "hooks/Engine.hpp"
#include "whole/Assembly.hpp"

namespace locus {

struct Solution {
  TopoDS_Shape shape;
  std::vector<Part> parts;
};

// Returns a result that Locus's check and OCCT's have both passed, or logs why there is none.
std::optional<Solution> solve(Engine& engine, const BOPAlgo_BOP& boolean, double fuzzy,
                              const Message_ProgressScope& progress);

}  // namespace locus
