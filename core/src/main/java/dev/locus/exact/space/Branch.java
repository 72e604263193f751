package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.graph.Follower;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of a link as a smooth function from the unit interval. Each point is an isolated root
 * of the curve's own polynomial, so tracing cannot jump to a neighbouring branch.
 */
final class Branch implements Follower.Path {
  /** Where an end's order is measured: 2^-48 and 2^-60 of the way along. */
  private static final int NEAR = 48;

  private static final int NEARER = 60;

  /** The highest order of an end that is taken out; beyond it the stretch is halved. */
  private static final int HIGHEST_ORDER = 8;

  /** Over a narrower range of s the ends are not known well enough to solve between them. */
  private static final double NARROWEST = Math.scalb(1.0, NEARER + 16 - Site.PLACES);

  /** A stretch that moves less than this in the unit square is lost in rounding, and left out. */
  private static final double NEGLIGIBLE = 0x1p-44;

  /** A stretch is even if it nowhere moves at more than this multiple of its mean speed. */
  private static final double EVEN = 2.5;

  /** The same within a tiny share of an end, where only a sudden turn matters. */
  private static final double EVEN_AT_END = 64;

  /** An exponent, measured at a finite distance, is this near to its true fraction. */
  private static final double WHOLE = 0.02;

  private final Link.Course course;
  private final int startOrder;
  private final int endOrder;

  private Branch(Link.Course course, int startOrder, int endOrder) {
    this.course = course;
    this.startOrder = startOrder;
    this.endOrder = endOrder;
  }

  /**
   * Returns a course in stretches of even speed. An arc that just misses a singular point can make
   * its whole rise in t within a range of s that no double resolves.
   */
  static List<Branch> along(Link.Course course) {
    Branch whole = new Branch(course, 1, 1);
    List<Branch> stretches = new ArrayList<>();
    if (!whole.isStraight()) {
      int startOrder = whole.order(course.start(), course.end());
      new Branch(course, startOrder, whole.order(course.end(), course.start())).divide(stretches);
    }
    return stretches.isEmpty() ? List.of(whole) : stretches;
  }

  private boolean isStraight() {
    return course.direction() == 1
        || course.curve().degree() == 1
        || course.end().get(0).minus(course.start().get(0)).toDouble() < NARROWEST;
  }

  private void divide(List<Branch> stretches) {
    double[][] points =
        IntStream.rangeClosed(0, 4).mapToObj(k -> at(k / 4.0)).toArray(double[][]::new);
    double[] moves =
        IntStream.range(0, 4).mapToDouble(k -> distance(points[k], points[k + 1])).toArray();
    double length = Arrays.stream(moves).sum();
    if (length < NEGLIGIBLE) {
      return;
    }
    boolean even = Arrays.stream(moves).allMatch(move -> move <= EVEN * length / 4);
    for (double share = 0x1p-12; even && share >= 0x1p-36; share *= 0x1p-12) {
      double move = Math.max(distance(points[0], at(share)), distance(points[4], at(1 - share)));
      even = move <= EVEN_AT_END * share * length + NEGLIGIBLE;
    }
    if (even || isStraight()) {
      stretches.add(this);
      return;
    }
    Ball s = towards(course.start(), course.end(), 0.5);
    List<Ball> middle = List.of(s, solve(s).last(64).middle());
    new Branch(course.between(course.start(), middle), startOrder, 1).divide(stretches);
    new Branch(course.between(middle, course.end()), 1, endOrder).divide(stretches);
  }

  private static double distance(double[] a, double[] b) {
    return Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1]);
  }

  /**
   * Returns k such that t is smooth in the k-th root of the distance in s from an end: 2 where the
   * curve turns back or has a cusp.
   */
  private int order(List<Ball> end, List<Ball> other) {
    Ball[] box = end.stream().map(x -> x.widened(Site.PLACES - 2)).toArray(Ball[]::new);
    if (course.curve().derivative(1).evaluate(Site.PLACES, box).sign() != 0) {
      return 1;
    }
    double ratio = rise(end, other, NEAR) / rise(end, other, NEARER);
    double exponent = StrictMath.log(ratio) / StrictMath.log(2) / (NEARER - NEAR);
    for (int order = 1; order <= HIGHEST_ORDER; order++) {
      if (Math.abs(order * exponent - Math.rint(order * exponent)) < WHOLE) {
        return order;
      }
    }
    return 2;
  }

  private double rise(List<Ball> end, List<Ball> other, int places) {
    Ball s = towards(end, other, Math.scalb(1.0, -places));
    return Math.abs(solve(s).last(Site.PLACES).minus(end.get(1)).toDouble());
  }

  /** Returns a short value of s, a share of the way from one end. */
  private static Ball towards(List<Ball> end, List<Ball> other, double share) {
    Ball step = other.get(0).minus(end.get(0)).times(Ball.of(share));
    return end.get(0).plus(step).rounded(56 - step.exponent()).start();
  }

  private AlgebraicPoint solve(Ball s) {
    return solve(course, s);
  }

  /** Returns the point of a course, not a vertical one, at a value of s strictly inside. */
  static AlgebraicPoint solve(Link.Course course, Ball s) {
    return Roots.above(AlgebraicPoint.ORIGIN.with(s), course.curve().at(0, s)).get(course.root());
  }

  @Override
  public double[] at(double x) {
    double before = StrictMath.pow(x, startOrder);
    double after = StrictMath.pow(1 - x, endOrder);
    List<Ball> near = before < after ? course.start() : course.end();
    List<Ball> far = before < after ? course.end() : course.start();
    double share = Math.min(before, after) / (before + after);
    double[] point = new double[2];
    Arrays.setAll(
        point, k -> near.get(k).toDouble() + share * far.get(k).minus(near.get(k)).toDouble());
    double width = Math.abs(far.get(0).minus(near.get(0)).toDouble());
    if (!isStraight() && share * width > Math.scalb(NARROWEST, -NEARER)) {
      point[1] = solve(towards(near, far, share)).toDouble();
    }
    return point;
  }
}
