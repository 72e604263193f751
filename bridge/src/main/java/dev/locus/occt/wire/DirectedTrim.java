package dev.locus.occt.wire;

import dev.locus.geometry.Face;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A trimming curve with the sense in which its loop runs along it. OCCT's wires have senses but no
 * order; Locus's loops have an order but no senses.
 */
record DirectedTrim(Face.Trim trim, boolean reversed, Point start, Point end) {

  DirectedTrim(Face.Trim trim, boolean reversed) {
    this(trim, reversed, end(trim, reversed), end(trim, !reversed));
  }

  private static Point end(Face.Trim trim, boolean last) {
    return trim.curve().point(trim.curve().domain().at(last ? 1 : 0));
  }

  /** Chains the curves of a wire, each to the one that starts nearest to its end. */
  static List<Face.Trim> inOrder(List<DirectedTrim> wire) {
    List<DirectedTrim> left = new ArrayList<>(wire);
    List<Face.Trim> loop = new ArrayList<>();
    Point at = wire.get(0).start;
    while (!left.isEmpty()) {
      Point from = at;
      DirectedTrim next =
          Collections.min(left, Comparator.comparingDouble(t -> t.start.distance(from)));
      left.remove(next);
      loop.add(next.trim);
      at = next.end;
    }
    return loop;
  }

  /** Gives the curves of a loop the senses that leave the least gaps between them. */
  static List<DirectedTrim> withSenses(List<Face.Trim> loop) {
    List<DirectedTrim> forward = follow(loop, false);
    List<DirectedTrim> backward = follow(loop, true);
    return gaps(forward) <= gaps(backward) ? forward : backward;
  }

  private static List<DirectedTrim> follow(List<Face.Trim> loop, boolean firstReversed) {
    List<DirectedTrim> wire = new ArrayList<>();
    Point at = end(loop.get(0), firstReversed);
    for (Face.Trim trim : loop) {
      DirectedTrim next =
          new DirectedTrim(trim, end(trim, true).distance(at) < end(trim, false).distance(at));
      wire.add(next);
      at = next.end;
    }
    return wire;
  }

  private static double gaps(List<DirectedTrim> wire) {
    double sum = 0;
    for (int i = 0; i < wire.size(); i++) {
      sum += wire.get(i).end.distance(wire.get((i + 1) % wire.size()).start);
    }
    return sum;
  }
}
