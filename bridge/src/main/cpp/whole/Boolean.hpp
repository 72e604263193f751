// Asks Locus for the fuse, common or cut of solids.
#pragma once

#include <BOPAlgo_BOP.hxx>
#include <BRepTools_History.hxx>
#include <Message_ProgressScope.hxx>
#include <optional>

#include "hooks/Engine.hpp"
#include "whole/Assembly.hpp"

namespace locus {

struct Solution {
  TopoDS_Shape shape;
  Handle(BRepTools_History) history;  // Null if the builder keeps none.
  std::vector<Part> parts;
};

// Returns a result that Locus's check and OCCT's have both passed, or logs why there is none. If
// OCCT has built one already that is valid and has the same volume, that is reason enough.
std::optional<Solution> solve(Engine& engine, const BOPAlgo_BOP& boolean, double fuzzy,
                              const TopoDS_Shape& occts, const Message_ProgressScope& progress);

}  // namespace locus
