package dev.locus.curves.zone;

import java.util.Map;
import java.util.TreeMap;

/** A union of ranges of a span that are proved near. */
final class Cover {
  /** Disjoint ranges, from start to end. */
  private final TreeMap<Double, Double> ranges = new TreeMap<>();

  void add(Mark mark) {
    double from = mark.from();
    double to = mark.to();
    for (Map.Entry<Double, Double> range = ranges.floorEntry(to);
        range != null && range.getValue() >= from;
        range = ranges.floorEntry(to)) {
      from = Math.min(from, range.getKey());
      to = Math.max(to, range.getValue());
      ranges.remove(range.getKey());
    }
    ranges.put(from, to);
  }

  boolean holds(Cell piece) {
    Map.Entry<Double, Double> range = ranges.floorEntry(piece.u0);
    return range != null && range.getValue() >= piece.u1;
  }
}
