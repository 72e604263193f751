package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A convex polygon, anticlockwise: the part of the chart that both surfaces cover. */
record Polygon(List<Point> corners) {
  /** A point that was put on a side lies within rounding of it. */
  static final double ON_SIDE = 1e-10;

  /** A straight piece of the boundary, with the polygon on its left. */
  record Side(Point from, Point to) {
    Point direction() {
      return to.minus(from).times(1 / to.distance(from));
    }

    /** Returns the distance from the side's line, positive on the inside. */
    double depth(Point p) {
      return direction().cross(p.minus(from)).z();
    }

    /** Returns where a segment crosses the line. */
    Point crossing(Point a, Point b) {
      return between(a, b, depth(a) / (depth(a) - depth(b)));
    }
  }

  static Point between(Point a, Point b, double share) {
    return a.plus(b.minus(a).times(share));
  }

  List<Side> sides() {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Side(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  /** Returns the distance to the boundary from inside, and a negative number outside. */
  double depth(Point p) {
    return sides().stream().mapToDouble(side -> side.depth(p)).min().orElseThrow();
  }

  Polygon intersect(Polygon other) {
    Polygon common = this;
    for (Side side : other.sides()) {
      common = common.leftOf(side);
    }
    return common;
  }

  Polygon leftOf(Side line) {
    List<Point> kept = new ArrayList<>();
    for (Side side : sides()) {
      double from = line.depth(side.from);
      double to = line.depth(side.to);
      if (from >= -ON_SIDE) {
        kept.add(side.from);
      }
      if (Math.min(from, to) < -ON_SIDE && Math.max(from, to) > ON_SIDE) {
        kept.add(line.crossing(side.from, side.to));
      }
    }
    return new Polygon(kept);
  }
}
