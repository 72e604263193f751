package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.bezier.Series;

/**
 * Bounds the residual Q − P(u, v) − h·d of a {@link Footprint} over its whole rectangle. Times both
 * denominators, it is a polynomial.
 */
final class Residual implements Ellipse {
  /** The share of the tolerance allowed to what the samples do not show. */
  static final double UNSEEN = 0.01;

  private final Couple couple;
  private final Footprint footprint;
  private final Point direction;
  private final Patch own;
  private final Patch target;
  private final double heaviest;

  private Residual(Couple couple, int side, double[] box, Footprint footprint, Point direction) {
    this.couple = couple;
    this.footprint = footprint;
    this.direction = direction;
    own = couple.tile(side).patch().part(box);
    target = couple.tile(1 - side).patch();
    heaviest = own.heaviest() * target.heaviest();
  }

  /** Returns the bound for a rectangle of one side. */
  static double bound(Couple couple, int side, double[] box, Footprint footprint, Point direction) {
    Residual residual = new Residual(couple, side, box, footprint, direction);
    double lightest =
        Math.max(0, residual.own.lightest()) * residual.target.part(footprint.feet()).lightest();
    return lightest > 0
        ? residual.bound(UNSEEN * couple.tolerance() * lightest) / lightest
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double magnitude(int axis, double radius) {
    Series height = footprint.height();
    double extent = own.origin().distance(target.origin()) + target.radius() + own.radius();
    return Ellipse.growth(radius, axis == 0 ? own.degreeU() : own.degreeV())
        * Ellipse.power(basis(footprint.u(), axis, radius), target.degreeU())
        * Ellipse.power(basis(footprint.v(), axis, radius), target.degreeV())
        * heaviest
        * (extent + Math.abs(height.mean()) + height.spread(axis, radius));
  }

  /** Bounds |t| + |1 − t| for a parameter of the foot. */
  private static double basis(Series parameter, int axis, double radius) {
    double mean = parameter.mean();
    return Math.abs(mean) + Math.abs(1 - mean) + 2 * parameter.spread(axis, radius);
  }

  @Override
  public int leastDegree(int axis) {
    return footprint.u().degree(axis);
  }

  @Override
  public double largestSample(int degreeX, int degreeY) {
    double[] u = footprint.u().samples(degreeX, degreeY);
    double[] v = footprint.v().samples(degreeX, degreeY);
    double[] h = footprint.height().samples(degreeX, degreeY);
    double[] q = own.grid(Chebyshev.of(degreeX), Chebyshev.of(degreeY), target.origin());
    PatchSheet p = new PatchSheet(target, target.origin());
    double largest = 0;
    for (int i = 0, at = 0; i < h.length; i++, at += Patch.WIDTH) {
      p.locate(u[i], v[i]);
      double residual =
          p.distance(
              q[at] - h[i] * direction.x(),
              q[at + 1] - h[i] * direction.y(),
              q[at + 2] - h[i] * direction.z());
      largest = Math.max(largest, residual * q[at + 3] * p.weight());
    }
    return largest + couple.noise() * heaviest;
  }
}
