package dev.locus.exact;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.space.SurfacePair;
import dev.locus.job.Job;
import dev.locus.result.Intersection;
import dev.locus.weld.Swap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Chooses which of two surfaces to implicitize (Yang 4.2): the one that gives the smaller φ. If the
 * proof fails that way round it is tried the other way, where the singular points and crossings of
 * what was the domain surface become singular points of φ.
 */
final class Roles {
  /** The most terms of φ: bidegree (35, 35). Yang's Example 2 has (27, 24). */
  private static final int LARGEST_PHI = 36 * 36;

  private record Role(Operand domain, Operand implicit, boolean swapped, int terms) {}

  private Roles() {}

  static Intersection intersect(
      Operand a, Operand b, Map<Integer, List<Integer>> partners, Job job) {
    Map<Integer, List<Integer>> reversed = new TreeMap<>();
    partners.forEach(
        (i, all) -> all.forEach(j -> reversed.computeIfAbsent(j, key -> new ArrayList<>()).add(i)));
    Role first = new Role(a, b, false, terms(a, partners.keySet(), b, reversed.keySet()));
    Role second = new Role(b, a, true, terms(b, reversed.keySet(), a, partners.keySet()));
    Intersection best = null;
    for (Role role :
        first.terms <= second.terms ? List.of(first, second) : List.of(second, first)) {
      if (role.terms > LARGEST_PHI) {
        break;
      }
      Intersection result =
          SurfacePair.intersect(
              role.domain, role.implicit, role.swapped ? reversed : partners, job);
      if (best == null || result.unresolved().isEmpty()) {
        best = role.swapped ? Swap.of(result) : result;
      }
      if (best.unresolved().isEmpty()) {
        break;
      }
    }
    if (best == null) {
      throw new Undecided(
          "the implicit degrees are too high: the intersection's equation would pass the size limit of "
              + LARGEST_PHI
              + " terms");
    }
    return best;
  }

  /** Returns the most terms that φ can have, or any number past the limit. */
  private static int terms(
      Operand domain, Set<Integer> patches, Operand implicit, Set<Integer> sheets) {
    int m = patches.stream().mapToInt(k -> domain.grid().patch(k).degree(0)).max().orElse(0);
    int n = patches.stream().mapToInt(k -> domain.grid().patch(k).degree(1)).max().orElse(0);
    int terms = 0;
    for (int sheet : sheets) {
      int degree = Effort.apart(() -> Implicitization.degree(implicit.grid().patch(sheet)));
      terms = Math.max(terms, (degree * m + 1) * (degree * n + 1));
      if (terms > LARGEST_PHI) {
        break;
      }
    }
    return terms;
  }
}
