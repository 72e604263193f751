package dev.locus.tool.index;

import java.util.Arrays;

/** Disjoint sets of numbers. The smallest member stands for each. */
public final class Clusters {
  private final int[] parent;

  /** Starts with each number below a size in a set of its own. */
  public Clusters(int size) {
    parent = new int[size];
    Arrays.setAll(parent, i -> i);
  }

  /** Returns the member that stands for the set of another. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Makes one set of those of two members. */
  public void join(int one, int other) {
    int a = find(one);
    int b = find(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
}
