package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.bezier.Series;
import dev.locus.tool.trace.Tracer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials that approximate Q(x, y) = P(u, v) + h·d over a rectangle of one patch Q: the foot
 * (u, v) on the other patch P, and the height h above it in a fixed direction d. Nothing here is
 * proved; {@link Residual} bounds the error afterwards.
 */
record Footprint(Series u, Series v, Series height) {
  /** What the series of some degrees have shown. */
  enum Outcome {
    ENOUGH,
    AGAIN,
    HOPELESS
  }

  static final int FIRST_DEGREE = 6;

  /** Beyond this, two models cost less than one. */
  static final int MAX_DEGREE = 16;

  /** The height is kept to this share of its own size too, since its derivatives place valleys. */
  private static final double RELATIVE = 1e-7;

  /** Terms are taken to fall at least at this rate. */
  private static final double SLOWEST = 0.7;

  /** Last terms of this many times the limit call for more, however fast they seem to fall. */
  private static final double TAIL = 30;

  /** Returns the polynomials, or null if the rectangle is too large for them. */
  static @Nullable Footprint fit(Couple couple, int side, double[] box, Point direction) {
    int[] degrees = {FIRST_DEGREE, FIRST_DEGREE};
    Patch own = couple.tile(side).patch().part(box);
    PatchSheet target = couple.sheet(1 - side);
    double limitU = accuracy(couple) / target.speed(0);
    double limitV = accuracy(couple) / target.speed(1);
    Footprint coarse = null;
    while (true) {
      Footprint print = sample(couple, side, own, direction, degrees, coarse);
      if (print == null) {
        return null;
      }
      IntUnaryOperator feet =
          axis -> Math.max(needed(print.u, axis, limitU), needed(print.v, axis, limitV));
      Outcome outcome = raise(degrees, couple, print.height, feet);
      if (outcome != Outcome.AGAIN) {
        Series height = print.height.trimmed(0.25 * fine(couple, print.height));
        return outcome == Outcome.ENOUGH ? new Footprint(print.u, print.v, height) : null;
      }
      coarse = print;
    }
  }

  /** Returns a rectangle around the feet of the four corners, or null if one has none. */
  static double @Nullable [] corners(Couple couple, int side, double[] box, Point direction) {
    Patch own = couple.tile(side).patch().part(box);
    Footprint print = sample(couple, side, own, direction, new int[] {1, 1}, null);
    return print == null ? null : print.feet();
  }

  static double accuracy(Couple couple) {
    return 2 * Tracer.ACCURACY * couple.tolerance() + 16 * couple.noise();
  }

  /** Returns the accuracy that a height should have. */
  static double fine(Couple couple, Series height) {
    return Math.min(accuracy(couple), RELATIVE * height.spread(0, 1) + 16 * couple.noise());
  }

  /** Raises the degrees to what a height needs, and to what others need along each axis. */
  static Outcome raise(int[] degrees, Couple couple, Series height, IntUnaryOperator others) {
    Outcome outcome = Outcome.ENOUGH;
    for (int axis = 0; axis < 2; axis++) {
      int needed = Math.max(others.applyAsInt(axis), needed(height, axis, accuracy(couple)));
      if (needed > MAX_DEGREE && (degrees[axis] == MAX_DEGREE || needed > MAX_DEGREE + 2)) {
        return Outcome.HOPELESS;
      }
      needed = Math.min(MAX_DEGREE, Math.max(needed, needed(height, axis, fine(couple, height))));
      outcome = needed > degrees[axis] ? Outcome.AGAIN : outcome;
      degrees[axis] = Math.max(degrees[axis], needed);
    }
    return outcome;
  }

  /** Returns the degree at which the terms will have fallen to a limit, at their present rate. */
  static int needed(Series series, int axis, double limit) {
    int n = series.degree(axis);
    double last = series.terms(axis, n);
    double tail = last + series.terms(axis, n - 1);
    double earlier = series.terms(axis, n - 2) + series.terms(axis, n - 3);
    double rate = Math.min(SLOWEST, Math.sqrt(tail / earlier));
    double next = Math.max(last, tail * rate) * rate;
    if (!(next > limit) && !(tail > TAIL * limit)) {
      return n;
    }
    // The series of a polynomial stops short, so a steady rate says little at a low degree.
    double most = n == FIRST_DEGREE && rate < 0.25 ? MAX_DEGREE - n : 99;
    double more = Math.ceil(StrictMath.log(limit / next) / StrictMath.log(rate) + 0.3);
    return n + (int) Math.max(1, Math.min(more, most));
  }

  /** Returns a rectangle of the other patch that holds every foot. */
  double[] feet() {
    double[] acrossU = u.range();
    double[] acrossV = v.range();
    return new double[] {acrossU[0], acrossU[1], acrossV[0], acrossV[1]};
  }

  /** Starts each foot from a coarser footprint, or else from its neighbour in the row. */
  private static @Nullable Footprint sample(
      Couple couple,
      int side,
      Patch own,
      Point direction,
      int[] degrees,
      @Nullable Footprint coarse) {
    PatchSheet target = couple.sheet(1 - side);
    double homeU = target.u;
    double homeV = target.v;
    int columns = degrees[1] + 1;
    int count = (degrees[0] + 1) * columns;
    double[] points = own.grid(Chebyshev.of(degrees[0]), Chebyshev.of(degrees[1]), couple.frame());
    double[][] samples = {
      coarse == null ? new double[count] : coarse.u.samples(degrees[0], degrees[1]),
      coarse == null ? new double[count] : coarse.v.samples(degrees[0], degrees[1]),
      new double[count]
    };
    boolean solved = true;
    for (int step = 0; step < count && solved; step++) {
      int row = step / columns;
      int at = row % 2 == 0 ? step : (2 * row + 1) * columns - 1 - step;
      if (coarse != null) {
        target.evaluate(samples[0][at], samples[1][at]);
      }
      solved = drop(points, target, direction, couple, samples, at);
    }
    target.evaluate(homeU, homeV);
    return solved
        ? new Footprint(
            Series.through(degrees[0], degrees[1], samples[0]),
            Series.through(degrees[0], degrees[1], samples[1]),
            Series.through(degrees[0], degrees[1], samples[2]))
        : null;
  }

  /** Solves for one foot and height by Newton's method, from where the target's cursor stands. */
  private static boolean drop(
      double[] points, PatchSheet target, Point d, Couple couple, double[][] samples, int at) {
    // A step leaves about its square over the radius of curvature, which this takes to be small.
    double last = Math.sqrt(0.01 * couple.noise() * target.size());
    int i = Patch.WIDTH * at;
    for (int step = 0; step < 12; step++) {
      Point r = new Point(points[i] - target.x, points[i + 1] - target.y, points[i + 2] - target.z);
      Point alongU = new Point(target.xu, target.yu, target.zu);
      Point alongV = new Point(target.xv, target.yv, target.zv);
      Point normal = alongU.cross(alongV);
      Point sideways = d.cross(r);
      double scale = 1 / normal.dot(d);
      double u = target.u + sideways.dot(alongV) * scale;
      double v = target.v - sideways.dot(alongU) * scale;
      if (sideways.length() <= last) {
        samples[0][at] = u;
        samples[1][at] = v;
        samples[2][at] = normal.dot(r) * scale;
        return true;
      }
      target.evaluate(u, v);
    }
    return false;
  }
}
