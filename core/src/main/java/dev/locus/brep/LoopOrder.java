package dev.locus.brep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the coedges of a loop in order. Files give each its sense, but list them in any order. */
public final class LoopOrder {
  private final List<Coedge> given;
  private final Map<BrepVertex, List<Integer>> leaving = new HashMap<>();
  private final Set<Integer> left = new LinkedHashSet<>();

  private LoopOrder(List<Coedge> given) {
    this.given = given;
    for (int i = 0; i < given.size(); i++) {
      leaving.computeIfAbsent(given.get(i).from(), vertex -> new ArrayList<>(2)).add(i);
      left.add(i);
    }
  }

  /**
   * Returns the coedges so that each leaves the vertex that the one before it reaches; where there
   * are several, at the same place in the parameters. Those that do not chain come last.
   */
  public static List<Coedge> of(List<Coedge> coedges) {
    LoopOrder order = new LoopOrder(coedges);
    List<Coedge> loop = new ArrayList<>();
    while (!order.left.isEmpty()) {
      List<Coedge> chain = order.chain(order.left.iterator().next());
      loop.addAll(placeOf(chain.get(0), loop), chain);
    }
    return loop;
  }

  /** A loop that touches itself may close before it has taken in all its coedges. */
  private static int placeOf(Coedge first, List<Coedge> loop) {
    int best = loop.size();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < loop.size(); i++) {
      if (loop.get(i).to() == first.from() && loop.get(i).exit().distance(first.entry()) < least) {
        least = loop.get(i).exit().distance(first.entry());
        best = i + 1;
      }
    }
    return best;
  }

  private List<Coedge> chain(int start) {
    List<Coedge> chain = new ArrayList<>();
    for (int at = start; at >= 0; at = next(given.get(at), given.get(start))) {
      left.remove(at);
      chain.add(given.get(at));
    }
    return chain;
  }

  private int next(Coedge last, Coedge first) {
    List<Integer> choices = leaving.getOrDefault(last.to(), List.of());
    if (choices.size() == 1) {
      return left.contains(choices.get(0)) ? choices.get(0) : -1;
    }
    int best = -1;
    double least =
        last.to() == first.from() ? last.exit().distance(first.entry()) : Double.MAX_VALUE;
    for (int choice : choices) {
      double gap = last.exit().distance(given.get(choice).entry());
      if (left.contains(choice) && gap < least) {
        best = choice;
        least = gap;
      }
    }
    return best;
  }
}
