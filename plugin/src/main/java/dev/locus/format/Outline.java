package dev.locus.format;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A polygon through points of a closed chain of planar curves, for checking how trims lie. */
final class Outline {
  private static final int POINTS_PER_SPAN = 16;

  /** A gap of this share of the outline's size is a missing curve, not a rounded end point. */
  private static final double LARGEST_GAP = 1e-2;

  private final List<Point> points = new ArrayList<>();
  private final Interval rangeX;
  private final Interval rangeY;

  /** Takes curves in order, each in either direction. */
  Outline(List<NurbsCurve> curves) {
    if (curves.isEmpty()) {
      throw new IllegalArgumentException("the trim has no curves");
    }
    List<List<Point>> pieces = curves.stream().map(Outline::sample).toList();
    double gap = 0;
    for (int i = 0; i < pieces.size(); i++) {
      List<Point> piece = pieces.get(i);
      List<Point> next = pieces.get((i + 1) % pieces.size());
      boolean backwards =
          i == 0
              ? toEnds(piece.get(0), next) < toEnds(last(piece), next)
              : last(piece).distance(last(points)) < piece.get(0).distance(last(points));
      if (backwards) {
        Collections.reverse(piece);
      }
      gap = i == 0 ? 0 : Math.max(gap, piece.get(0).distance(last(points)));
      points.addAll(piece);
    }
    rangeX = range(Point::x);
    rangeY = range(Point::y);
    gap = Math.max(gap, points.get(0).distance(last(points)));
    if (gap > LARGEST_GAP * Math.hypot(rangeX.length(), rangeY.length())) {
      throw new IllegalArgumentException("the trim is not a closed loop");
    }
  }

  List<Point> points() {
    return points;
  }

  /** Returns whether the two bounding boxes meet. */
  boolean isNear(Outline other) {
    return meet(rangeX, other.rangeX) && meet(rangeY, other.rangeY);
  }

  boolean encloses(Point p) {
    boolean inside = false;
    Point from = last(points);
    for (Point to : points) {
      if ((from.y() > p.y()) != (to.y() > p.y())) {
        double share = (p.y() - from.y()) / (to.y() - from.y());
        inside ^= p.x() < from.x() + share * (to.x() - from.x());
      }
      from = to;
    }
    return inside;
  }

  private static List<Point> sample(NurbsCurve curve) {
    if (Arrays.stream(curve.controlPoints()).anyMatch(p -> p.length == 3 && p[2] != 0)) {
      throw new IllegalArgumentException("a trim must lie in the surface's (u, v) plane");
    }
    double[] knots = Arrays.stream(curve.knots()).map(curve.domain()::clamp).distinct().toArray();
    List<Point> samples = new ArrayList<>(List.of(curve.point(knots[0])));
    for (int k = 1; k < knots.length; k++) {
      Interval span = new Interval(knots[k - 1], knots[k]);
      for (int i = 1; i <= POINTS_PER_SPAN; i++) {
        samples.add(curve.point(span.at((double) i / POINTS_PER_SPAN)));
      }
    }
    return samples;
  }

  private Interval range(ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics values = points.stream().mapToDouble(coordinate).summaryStatistics();
    return new Interval(values.getMin(), values.getMax());
  }

  private static boolean meet(Interval a, Interval b) {
    return a.low() <= b.high() && b.low() <= a.high();
  }

  private static double toEnds(Point point, List<Point> piece) {
    return Math.min(point.distance(piece.get(0)), point.distance(last(piece)));
  }

  private static Point last(List<Point> list) {
    return list.get(list.size() - 1);
  }
}
