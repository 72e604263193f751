package dev.locus.format;

import static dev.locus.models.check.Polylines.last;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.models.check.Polylines;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A polygon through points of a closed chain of planar curves, for checking how trims lie. */
final class Outline {
  /** A gap of this share of the outline's size is a missing curve, not a rounded end point. */
  private static final double LARGEST_GAP = 1e-2;

  private final List<Point> points;
  private final Interval rangeX;
  private final Interval rangeY;

  /** Takes curves in order, each in either direction. */
  Outline(List<NurbsCurve> curves) {
    if (curves.isEmpty()) {
      throw new IllegalArgumentException("the trim has no curves");
    }
    for (NurbsCurve curve : curves) {
      if (Arrays.stream(curve.controlPoints()).anyMatch(p -> p.length == 3 && p[2] != 0)) {
        throw new IllegalArgumentException("a trim must lie in the surface's (u, v) plane");
      }
    }
    List<List<Point>> pieces = Polylines.oriented(curves.stream().map(Polylines::of).toList());
    points = Polylines.loop(pieces);
    rangeX = range(Point::x);
    rangeY = range(Point::y);
    for (int i = 0; i < pieces.size(); i++) {
      double gap = last(pieces.get(i)).distance(pieces.get((i + 1) % pieces.size()).get(0));
      if (gap > LARGEST_GAP * Math.hypot(rangeX.length(), rangeY.length())) {
        throw new IllegalArgumentException("the trim is not a closed loop");
      }
    }
  }

  List<Point> points() {
    return points;
  }

  /** Returns whether the two bounding boxes meet. */
  boolean isNear(Outline other) {
    return meet(rangeX, other.rangeX) && meet(rangeY, other.rangeY);
  }

  boolean encloses(Point point) {
    return Polylines.encloses(points, point);
  }

  private Interval range(ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(coordinate).summaryStatistics();
    return new Interval(values.getMin(), values.getMax());
  }

  private static boolean meet(Interval a, Interval b) {
    return a.low() <= b.high() && b.low() <= a.high();
  }
}
