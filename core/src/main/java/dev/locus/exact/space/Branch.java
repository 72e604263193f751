package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Follower;
import java.util.List;

/**
 * A link as a smooth function from the unit interval. Each point is an isolated root of the curve's
 * own polynomial, so tracing cannot jump to a neighbouring branch, and needs no step control.
 */
final class Branch implements Follower.Path {
  /** Where an end's order is measured: 2^-48 and 2^-60 of the way along. */
  private static final int NEAR = 48;

  private static final int NEARER = 60;

  /** The highest order of an end that is taken out; beyond it the fitter subdivides. */
  private static final int HIGHEST_ORDER = 8;

  private final Link.Course course;
  private final int along;
  private final int startOrder;
  private final int endOrder;

  Branch(Link.Course course) {
    this.course = course;
    along = course.direction();
    startOrder = order(course.start(), course.end());
    endOrder = order(course.end(), course.start());
  }

  /**
   * Returns k such that t is smooth in the k-th root of the distance in s from an end: 2 where the
   * curve turns back or has a cusp.
   */
  private int order(List<Ball> end, List<Ball> other) {
    Ball[] box = end.stream().map(x -> x.widened(Site.PLACES - 2)).toArray(Ball[]::new);
    if (along == 1 || course.curve().derivative(1).evaluate(Site.PLACES, box).sign() != 0) {
      return 1;
    }
    double near = rise(end, other, NEAR);
    double exponent =
        StrictMath.log(near / rise(end, other, NEARER)) / StrictMath.log(2) / (NEARER - NEAR);
    for (int order = 1; order <= HIGHEST_ORDER; order++) {
      if (Math.abs(order * exponent - Math.rint(order * exponent)) < 0.02) {
        return order;
      }
    }
    return 2;
  }

  private double rise(List<Ball> end, List<Ball> other, int places) {
    Ball s = towards(end, other, Math.scalb(1.0, -places));
    return Math.abs(solve(s).last(Site.PLACES).minus(end.get(1)).toDouble());
  }

  /** Returns a short value of the running parameter, a share of the way from one end. */
  private Ball towards(List<Ball> end, List<Ball> other, double share) {
    Ball step = other.get(along).minus(end.get(along)).times(Ball.of(share));
    return end.get(along).plus(step).rounded(56 - step.exponent()).start();
  }

  private AlgebraicPoint solve(Ball s) {
    List<AlgebraicPoint> roots =
        Roots.above(AlgebraicPoint.ORIGIN.with(s), course.curve().at(0, s));
    if (course.root() >= roots.size()) {
      throw new Undecided("an arc is too short to trace");
    }
    return roots.get(course.root());
  }

  @Override
  public double[] at(double x) {
    double before = StrictMath.pow(x, startOrder);
    double after = StrictMath.pow(1 - x, endOrder);
    List<Ball> near = before < after ? course.start() : course.end();
    List<Ball> far = before < after ? course.end() : course.start();
    double share = Math.min(before, after) / (before + after);
    double length = course.end().get(along).minus(course.start().get(along)).toDouble();
    double[] point = {near.get(0).toDouble(), near.get(1).toDouble()};
    // Any nearer, and the end itself is not known well enough to stay on this side of it.
    if (share * length > Math.scalb(1.0, 16 - Site.PLACES)) {
      Ball running = towards(near, far, share);
      point[along] = running.toDouble();
      point[1] = along == 0 ? solve(running).toDouble() : point[1];
    }
    return point;
  }
}
