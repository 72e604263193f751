package dev.locus.gap;

import dev.locus.bezier.Chebyshev;
import dev.locus.bezier.Patch;
import dev.locus.bezier.PatchSheet;
import dev.locus.bezier.Series;
import dev.locus.geometry.Point;
import dev.locus.spine.Couple;

/**
 * Bounds the residual R = Q − P(u, v) − h·d of a {@link Footprint} over its whole rectangle.
 *
 * <p>Times both denominators, R is a polynomial F, though of a degree far too high to expand. On a
 * Bernstein ellipse of radius ρ its size is at most some M that follows from the coefficients. So
 * its interpolant at degree n errs by at most 4Mρ⁻ⁿ/(ρ − 1) (Trefethen, Approximation Theory and
 * Approximation Practice, theorem 8.2), and the interpolant is at most the Lebesgue constant times
 * the largest sample. The degree is chosen to make the first term small.
 */
final class Residual {
  /** The share of the tolerance allowed to what the samples do not show. */
  private static final double UNSEEN = 0.005;

  private final Couple couple;
  private final int side;
  private final double[] box;
  private final Footprint footprint;
  private final Patch own;
  private final Patch target;

  private Residual(Couple couple, int side, double[] box, Footprint footprint) {
    this.couple = couple;
    this.side = side;
    this.box = box;
    this.footprint = footprint;
    own = couple.tile(side).patch();
    target = couple.tile(1 - side).patch();
  }

  /** Returns the bound for a rectangle of one side. */
  static double bound(Couple couple, int side, double[] box, Footprint footprint, Point direction) {
    return new Residual(couple, side, box, footprint).bound(direction);
  }

  private double bound(Point direction) {
    double[] ownWeights = weights(own, box);
    double[] targetWeights = weights(target, footprint.feet());
    double lightest = ownWeights[0] * targetWeights[0];
    if (!(ownWeights[0] > 0 && targetWeights[0] > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double heaviest = ownWeights[1] * weights(target, Couple.limits(0))[1];
    double allowed = UNSEEN * couple.tolerance() * lightest;
    int degreeX = degree(0, heaviest, allowed);
    int degreeY = degree(1, heaviest, allowed / Chebyshev.lebesgue(degreeX));
    if (Math.max(degreeX, degreeY) > Chebyshev.MAX_DEGREE) {
      return Double.POSITIVE_INFINITY;
    }
    double largest = largestSample(direction, degreeX, degreeY) + couple.noise() * heaviest;
    return (Chebyshev.lebesgue(degreeX) * Chebyshev.lebesgue(degreeY) * largest + 2 * allowed)
        / lightest;
  }

  /** Returns bounds on the denominator over a rectangle. */
  private static double[] weights(Patch patch, double[] over) {
    double[] range = {1, 1};
    if (patch.isRational()) {
      double[] net = patch.net(over[0], over[1], over[2], over[3]);
      range = new double[] {net[3], net[3]};
      for (int i = 3; i < net.length; i += Patch.WIDTH) {
        range[0] = Math.min(range[0], net[i]);
        range[1] = Math.max(range[1], net[i]);
      }
    }
    return range;
  }

  /**
   * Returns the lowest degree along an axis at which interpolation errs by no more than allowed.
   */
  private int degree(int axis, double heaviest, double allowed) {
    double best = Double.POSITIVE_INFINITY;
    double extent = own.origin().distance(target.origin()) + target.radius() + ownRadius();
    for (double radius = 2; radius <= 256; radius *= 2) {
      // On the ellipse, the Bernstein basis of degree n sums in magnitude to (|t| + |1 − t|)ⁿ.
      double growth =
          StrictMath.pow(0.5 * (radius + 1 / radius), axis == 0 ? own.degreeU() : own.degreeV())
              * StrictMath.pow(basis(footprint.u(), axis, radius), target.degreeU())
              * StrictMath.pow(basis(footprint.v(), axis, radius), target.degreeV());
      Series height = footprint.height();
      double size =
          growth * heaviest * (extent + Math.abs(height.mean()) + height.spread(axis, radius));
      best =
          Math.min(
              best, StrictMath.log(4 * size / ((radius - 1) * allowed)) / StrictMath.log(radius));
    }
    return (int) Math.max(Math.min(Math.ceil(best), 1000), footprint.u().degree(axis));
  }

  /** Returns the farthest that a control point of the rectangle lies from its patch's origin. */
  private double ownRadius() {
    double[] net = own.net(box[0], box[1], box[2], box[3]);
    return new Patch(own.degreeU(), own.degreeV(), net, own.origin(), true).radius();
  }

  private static double basis(Series parameter, int axis, double radius) {
    double mean = parameter.mean();
    return Math.abs(mean) + Math.abs(1 - mean) + 2 * parameter.spread(axis, radius);
  }

  private double largestSample(Point d, int degreeX, int degreeY) {
    double[] u = footprint.u().samples(degreeX, degreeY);
    double[] v = footprint.v().samples(degreeX, degreeY);
    double[] h = footprint.height().samples(degreeX, degreeY);
    PatchSheet q = couple.sheet(side);
    PatchSheet p = couple.sheet(1 - side);
    double largest = 0;
    for (int i = 0, at = 0; i <= degreeX; i++) {
      double x = box[0] + (box[1] - box[0]) * Chebyshev.of(degreeX).node(i);
      for (int j = 0; j <= degreeY; j++, at++) {
        q.evaluate(x, box[2] + (box[3] - box[2]) * Chebyshev.of(degreeY).node(j));
        p.evaluate(u[at], v[at]);
        double residual = q.distance(p.x + h[at] * d.x(), p.y + h[at] * d.y(), p.z + h[at] * d.z());
        largest = Math.max(largest, residual * q.weight() * p.weight());
      }
    }
    return largest;
  }
}
