// Locus's answer for two surfaces, in OCCT's types.
#pragma once

#include <IntSurf_PntOn2S.hxx>
#include <IntTools_SequenceOfCurves.hxx>
#include <vector>

#include "hooks/Pair.hpp"
#include "wire/Window.hpp"

namespace locus {

struct Section {
  bool overlaps = false;
  IntTools_SequenceOfCurves curves;
  std::vector<IntSurf_PntOn2S> points;

  // Adds the intersection of two windows, of which one at least is bounded.
  void add(Pair& pair, Window a, Window b, double tolerance);

  // Adds the places where a bounded window passes through itself.
  void add(Pair& pair, const Window& window, double tolerance);

 private:
  void read(Reader reply, double approximation);
};

}  // namespace locus
