package dev.locus.curves.zone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Marks that touch, in order along the curve. On a closed curve they may run over the seam.
 *
 * @param fadesIn whether the zone starts because the gap narrows, rather than with a span
 * @param fadesOut the same for its end
 */
record Zone(List<Mark> marks, boolean fadesIn, boolean fadesOut) {
  private static final Comparator<Mark> ALONG =
      Comparator.comparingInt(Mark::span).thenComparingDouble(Mark::from);

  /** Joins the marks that touch. */
  static List<Zone> join(List<Mark> marks, Spans curve, Limits limits) {
    List<Mark> sorted = new ArrayList<>(marks);
    sorted.sort(ALONG);
    List<Zone> zones = new ArrayList<>();
    int start = 0;
    double reach = 0;
    for (int i = 0; i < sorted.size(); i++) {
      Mark mark = sorted.get(i);
      reach =
          i > start && sorted.get(i - 1).span() == mark.span()
              ? Math.max(reach, mark.to())
              : mark.to();
      if (i + 1 == sorted.size()
          || !touches(mark.span(), reach, sorted.get(i + 1), curve, limits)) {
        zones.add(new Zone(sorted.subList(start, i + 1), sorted.get(start).from() > 0, reach < 1));
        start = i + 1;
      }
    }
    int last = curve.size() - 1;
    if (!zones.isEmpty()
        && sorted.get(0).span() == 0
        && sorted.get(0).from() == 0
        && sorted.get(sorted.size() - 1).span() == last
        && reach == 1
        && curve.continuesAfter(last, limits.far())) {
      Zone tail = zones.remove(zones.size() - 1);
      if (zones.isEmpty()) {
        return List.of(new Zone(tail.marks, false, false));
      }
      List<Mark> both = new ArrayList<>(tail.marks);
      both.addAll(zones.get(0).marks);
      zones.set(0, new Zone(both, tail.fadesIn, zones.get(0).fadesOut));
    }
    return zones;
  }

  private static boolean touches(int span, double reach, Mark next, Spans curve, Limits limits) {
    return next.span() == span
        ? next.from() <= reach
        : next.span() == span + 1
            && reach == 1
            && next.from() == 0
            && curve.continuesAfter(span, limits.far());
  }

  /** Returns the mark with the least gap. */
  Mark nearest() {
    Mark nearest = marks.get(0);
    for (Mark mark : marks) {
      nearest = mark.gap() < nearest.gap() ? mark : nearest;
    }
    return nearest;
  }

  boolean hasOnlyCrossings() {
    for (Mark mark : marks) {
      if (!mark.isCrossing()) {
        return false;
      }
    }
    return true;
  }
}
