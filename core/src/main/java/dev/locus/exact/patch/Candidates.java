package dev.locus.exact.patch;

import dev.locus.exact.algebra.Effort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the pairs of patches that may meet (Yang 4.1). The boxes include rounding error. */
public final class Candidates {
  /** Halvings of either patch before a pair is kept. More would cost more than they save. */
  private static final int DEPTH = 4;

  private Candidates() {}

  /**
   * Returns, for each patch of one grid that has any, the patches of the other that it may meet.
   */
  public static Map<Integer, List<Integer>> of(PatchGrid grid, PatchGrid other) {
    Map<Integer, List<Integer>> partners = new TreeMap<>();
    for (int[] pair : pairs(grid.boxes(), other.boxes())) {
      Effort.checkpoint();
      if (mayMeet(grid.net(pair[0]), other.net(pair[1]), DEPTH)) {
        partners.computeIfAbsent(pair[0], key -> new ArrayList<>()).add(pair[1]);
      }
    }
    return partners;
  }

  /** Returns the same pairs, listed by the patches of the other grid. */
  public static Map<Integer, List<Integer>> reversed(Map<Integer, List<Integer>> partners) {
    Map<Integer, List<Integer>> reversed = new TreeMap<>();
    partners.forEach(
        (i, all) -> all.forEach(j -> reversed.computeIfAbsent(j, key -> new ArrayList<>()).add(i)));
    return reversed;
  }

  /** Returns the index pairs of boxes that meet. Boxes that are near in a list should be near. */
  public static List<int[]> pairs(List<Box> first, List<Box> second) {
    List<int[]> pairs = new ArrayList<>();
    if (second.isEmpty()) {
      return pairs;
    }
    int leaves = Integer.highestOneBit(2 * second.size() - 1);
    Box[] tree = new Box[2 * leaves];
    for (int k = tree.length - 1; k > 0; k--) {
      tree[k] =
          k < leaves
              ? tree[2 * k].hull(tree[2 * k + 1])
              : second.get(Math.min(k - leaves, second.size() - 1));
    }
    for (int i = 0; i < first.size(); i++) {
      Deque<Integer> open = new ArrayDeque<>(List.of(1));
      while (!open.isEmpty()) {
        int node = open.pop();
        if (node - leaves >= second.size() || !tree[node].meets(first.get(i))) {
          continue;
        }
        if (node >= leaves) {
          pairs.add(new int[] {i, node - leaves});
        } else {
          open.push(2 * node + 1);
          open.push(2 * node);
        }
      }
    }
    return pairs;
  }

  private static boolean mayMeet(Net a, Net b, int depth) {
    if (depth == 0 || !a.box().meets(b.box())) {
      return a.box().meets(b.box());
    }
    return a.box().diameter() < b.box().diameter()
        ? mayMeet(b, a, depth)
        : a.halves().stream().anyMatch(part -> mayMeet(part, b, depth - 1));
  }
}
