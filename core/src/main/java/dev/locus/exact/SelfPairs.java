package dev.locus.exact;

import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.embedding.Injectivity;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.Regrid;
import dev.locus.exact.patch.Side;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Makes a self-intersection into an intersection of two inputs. The grid is cut until the input is
 * one-to-one on each two patches that adjoin. It then meets itself only on pairs that do not.
 *
 * @param partners each such pair, one way round
 */
record SelfPairs(Operand operand, Map<Integer, List<Integer>> partners) {
  /** A loop of a thousandth of a patch comes apart within this many cuts. A pinch never does. */
  private static final int MOST_ROUNDS = 12;

  static SelfPairs of(Operand whole) {
    PatchGrid grid = whole.grid();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Operand operand = whole.on(grid);
      Injectivity proof = new Injectivity(grid);
      Set<Integer> unsettled = new HashSet<>();
      Set<List<Integer>> apart = new LinkedHashSet<>();
      ExactRoute.partners(operand, operand)
          .forEach(
              (i, all) -> {
                for (int j : all.stream().filter(j -> j >= i).toList()) {
                  if (!proof.adjoin(i, j)) {
                    apart.add(List.of(i, j));
                  } else if (!proof.separates(i, j)) {
                    unsettled.addAll(List.of(i, j));
                  }
                }
              });
      if (unsettled.isEmpty()) {
        return new SelfPairs(operand, oriented(grid, apart));
      }
      grid = Regrid.halving(grid, unsettled);
    }
    throw new Undecided("the input has a cusp, a pinch or a fold, or a loop too small to tell");
  }

  /** Turns neighbouring pairs alike, so that a branch stays on the same sheets as it runs on. */
  private static Map<Integer, List<Integer>> oriented(PatchGrid grid, Set<List<Integer>> left) {
    Map<Integer, List<Integer>> partners = new TreeMap<>();
    Deque<List<Integer>> open = new ArrayDeque<>();
    while (!left.isEmpty() || !open.isEmpty()) {
      List<Integer> pair = open.isEmpty() ? left.iterator().next() : open.remove();
      int i = pair.get(0);
      int j = pair.get(1);
      if (left.remove(List.of(Math.min(i, j), Math.max(i, j)))) {
        partners.computeIfAbsent(i, key -> new ArrayList<>()).add(j);
        for (Side side : grid.isCurve() ? List.<Side>of() : List.of(Side.values())) {
          open.add(List.of(grid.neighbour(i, side), j));
          open.add(List.of(i, grid.neighbour(j, side)));
        }
      }
    }
    partners.values().forEach(Collections::sort);
    return partners;
  }
}
