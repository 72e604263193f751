package dev.locus.exact.graph;

import dev.locus.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A strand, taken forward or backward. */
record Step(Strand strand, boolean forward) {
  /** The share of a strand whose chord stands for its tangent. */
  private static final double CHORD = 1e-3;

  int from() {
    return forward ? strand.from() : strand.to();
  }

  int to() {
    return reversed().from();
  }

  Step reversed() {
    return new Step(strand, !forward);
  }

  Spot at(double x) {
    return strand.trail().at(forward ? x : 1 - x);
  }

  /** Returns the unit vector in which the step leaves its start. */
  Point direction() {
    Point chord = at(CHORD).domain().point().minus(at(0).domain().point());
    return chord.times(1 / (chord.length() + Double.MIN_NORMAL));
  }

  /** Returns about the length in space. */
  double length() {
    List<Point> points = Stream.of(0.0, 0.3, 0.6, 1.0).map(x -> at(x).domain().point()).toList();
    return IntStream.range(1, points.size())
        .mapToDouble(k -> points.get(k).distance(points.get(k - 1)))
        .sum();
  }
}
