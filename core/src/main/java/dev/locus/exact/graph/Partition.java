package dev.locus.exact.graph;

import java.util.HashMap;
import java.util.Map;

/** Disjoint classes of objects. Each object starts in a class of its own. */
public final class Partition<T> {
  private final Map<T, T> parents = new HashMap<>();

  /** Returns the member that stands for an object's class. */
  public T find(T member) {
    T root = member;
    for (T parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    if (!root.equals(member)) {
      parents.put(member, root);
    }
    return root;
  }

  /** Merges the classes of two objects. */
  public void merge(T first, T second) {
    T kept = find(first);
    T other = find(second);
    if (!kept.equals(other)) {
      parents.put(other, kept);
    }
  }
}
