package dev.locus.exact.graph;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Arc;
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
    Point chord = point(CHORD).minus(point(0));
    return chord.times(1 / (chord.length() + Double.MIN_NORMAL));
  }

  /** Returns the smooth parts that are longer in space than a bound, as the fitter takes them. */
  Stream<Arc> arcs(double shortest) {
    int parts = strand.trail().parts();
    return IntStream.range(0, parts)
        .filter(
            part ->
                Stream.of(0.4, 1.0)
                    .anyMatch(
                        x ->
                            point((part + x) / parts).distance(point((double) part / parts))
                                > shortest))
        .mapToObj(part -> (x, numbers) -> at((part + x) / parts).write(numbers));
  }

  private Point point(double x) {
    return at(x).domain().point();
  }
}
