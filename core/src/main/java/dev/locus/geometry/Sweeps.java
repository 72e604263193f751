package dev.locus.geometry;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The exact NURBS forms of placed, revolved and extruded curves. */
final class Sweeps {
  private Sweeps() {}

  /** Returns the image of a curve under an affine map. */
  static NurbsCurve map(NurbsCurve curve, UnaryOperator<Point> map) {
    double[][] points = curve.controlPoints();
    Arrays.setAll(points, i -> array(map.apply(point(points[i]))));
    return NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights());
  }

  /** Returns the polyline that passes through each point at the matching parameter. */
  static NurbsCurve polyline(double[] parameters, Point... corners) {
    double[] knots = new double[parameters.length + 2];
    Arrays.setAll(knots, i -> parameters[Math.max(0, Math.min(parameters.length - 1, i - 1))]);
    return NurbsCurve.of(
        1, knots, Arrays.stream(corners).map(Sweeps::array).toArray(double[][]::new));
  }

  /** Returns the segment between two points, over a range. */
  static NurbsCurve segment(Interval range, Point start, Point end) {
    return polyline(new double[] {range.low(), range.high()}, start, end);
  }

  /**
   * Turns a profile, given in the frame's coordinates, about the frame's z axis. A control point
   * that is on the axis but for rounding becomes a row of identical points.
   */
  static NurbsSurface revolve(Frame frame, NurbsCurve profile, Interval angles) {
    NurbsCurve circle = Arcs.CIRCLE.over(angles);
    double[][] turns = circle.controlPoints();
    Point[] meridian =
        Arrays.stream(profile.controlPoints()).map(Sweeps::point).toArray(Point[]::new);
    double size = Arrays.stream(meridian).mapToDouble(Point::length).max().orElseThrow();
    double[][] points = new double[turns.length * meridian.length][];
    for (int j = 0; j < meridian.length; j++) {
      Point p = meridian[j];
      boolean pole = radius(p) <= Arcs.ANGLE_ROUNDING * size;
      for (int i = 0; i < turns.length; i++) {
        double x = pole ? 0 : p.x() * turns[i][0] - p.y() * turns[i][1];
        double y = pole ? 0 : p.x() * turns[i][1] + p.y() * turns[i][0];
        points[j + meridian.length * i] = array(frame.point(x, y, p.z()));
      }
    }
    return product(circle, profile, points);
  }

  /** Moves a profile along a vector, by each multiple of it in a range. */
  static NurbsSurface extrude(NurbsCurve profile, Point direction, Interval range) {
    NurbsCurve path = segment(range, direction.times(range.low()), direction.times(range.high()));
    double[][] base = profile.controlPoints();
    double[][] shifts = path.controlPoints();
    double[][] points = new double[2 * base.length][];
    Arrays.setAll(points, k -> array(point(base[k / 2]).plus(point(shifts[k % 2]))));
    return product(profile, path, points);
  }

  /** Returns the distance from the z axis. */
  static double radius(Point p) {
    return Math.sqrt(p.x() * p.x() + p.y() * p.y());
  }

  private static NurbsSurface product(NurbsCurve u, NurbsCurve v, double[][] points) {
    double[] weightsU = u.weights();
    double[] weightsV = v.weights();
    double[] weights = new double[points.length];
    Arrays.setAll(weights, k -> weightsU[k / weightsV.length] * weightsV[k % weightsV.length]);
    return NurbsSurface.of(u.degree(), v.degree(), u.knots(), v.knots(), points, weights);
  }

  private static Point point(double[] c) {
    return new Point(c[0], c.length > 1 ? c[1] : 0, c.length > 2 ? c[2] : 0);
  }

  private static double[] array(Point p) {
    return new double[] {p.x(), p.y(), p.z()};
  }
}
