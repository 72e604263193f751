package dev.locus.gap;

import dev.locus.bezier.Chebyshev;
import dev.locus.bezier.PatchSheet;
import dev.locus.bezier.Series;
import dev.locus.geometry.Point;
import dev.locus.spine.Couple;
import dev.locus.trace.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials that approximate Q(x, y) = P(u, v) + h·d over a rectangle of one patch Q: the foot
 * (u, v) on the other patch P, and the height h above it in a fixed direction d. Nothing here is
 * proved; {@link Residual} bounds the error afterwards.
 */
record Footprint(Series u, Series v, Series height) {
  private static final int FIRST_DEGREE = 6;

  /** Beyond this, two models cost less than one. */
  private static final int MAX_DEGREE = 16;

  /** The height is kept to this share of its own size too, since its derivatives place valleys. */
  private static final double RELATIVE = 1e-7;

  /** Returns the polynomials, or null if the rectangle is too large for them. */
  static @Nullable Footprint fit(Couple couple, int side, double[] box, Point direction) {
    double accuracy = Tracer.ACCURACY * couple.tolerance() + 16 * couple.noise();
    int[] degrees = {FIRST_DEGREE, FIRST_DEGREE};
    PatchSheet target = couple.sheet(1 - side);
    double[] speeds = {target.speed(0), target.speed(1)};
    while (true) {
      Footprint sampled = sample(couple, side, box, direction, degrees);
      if (sampled == null) {
        return null;
      }
      double size = sampled.height.spread(0, 1);
      double fine = Math.min(accuracy, RELATIVE * size + 16 * couple.noise());
      boolean enough = true;
      for (int axis = 0; axis < 2; axis++) {
        int needed =
            Math.max(
                Math.max(
                    needed(sampled.u, axis, accuracy / speeds[0]),
                    needed(sampled.v, axis, accuracy / speeds[1])),
                Math.max(
                    needed(sampled.height, axis, accuracy),
                    Math.min(MAX_DEGREE, needed(sampled.height, axis, fine))));
        if (needed > MAX_DEGREE && (degrees[axis] == MAX_DEGREE || needed > MAX_DEGREE + 2)) {
          return null;
        }
        enough &= needed <= degrees[axis];
        degrees[axis] = Math.min(MAX_DEGREE, Math.max(degrees[axis], needed));
      }
      if (enough) {
        return new Footprint(sampled.u, sampled.v, sampled.height.trimmed(0.25 * fine));
      }
    }
  }

  /** Returns a rectangle of the other patch that holds every foot. */
  double[] feet() {
    double reachU = u.spread(0, 1);
    double reachV = v.spread(0, 1);
    return new double[] {
      u.mean() - reachU, u.mean() + reachU, v.mean() - reachV, v.mean() + reachV
    };
  }

  /** Returns the degree at which the terms will have fallen to a limit, at their present rate. */
  private static int needed(Series series, int axis, double limit) {
    int n = series.degree(axis);
    double last = series.terms(axis, n);
    double tail = last + series.terms(axis, n - 1);
    double earlier = series.terms(axis, n - 2) + series.terms(axis, n - 3);
    double rate = Math.min(0.7, Math.sqrt(tail / earlier));
    double next = Math.max(last, tail * rate) * rate;
    if (!(next > limit) && !(tail > 30 * limit)) {
      return n;
    }
    // The series of a polynomial stops short, so a steady rate says little at a low degree.
    double more = StrictMath.log(limit / next) / StrictMath.log(rate);
    return n
        + (int) Math.max(1, Math.min(Math.ceil(more), n == FIRST_DEGREE && rate < 0.25 ? 10 : 99));
  }

  /** Samples row by row, back and forth, so that each foot starts from its neighbour's. */
  private static @Nullable Footprint sample(
      Couple couple, int side, double[] box, Point direction, int[] degrees) {
    PatchSheet own = couple.sheet(side);
    PatchSheet target = couple.sheet(1 - side);
    double seedU = target.u;
    double seedV = target.v;
    int columns = degrees[1] + 1;
    double[][] samples = new double[3][(degrees[0] + 1) * columns];
    for (int i = 0; i <= degrees[0]; i++) {
      double x = box[0] + (box[1] - box[0]) * Chebyshev.of(degrees[0]).node(i);
      for (int step = 0; step < columns; step++) {
        int j = i % 2 == 0 ? step : degrees[1] - step;
        own.evaluate(x, box[2] + (box[3] - box[2]) * Chebyshev.of(degrees[1]).node(j));
        if (!drop(own, target, direction, couple.noise(), samples, i * columns + j)) {
          return null;
        }
      }
    }
    target.evaluate(seedU, seedV);
    return new Footprint(
        Series.through(degrees[0], degrees[1], samples[0]),
        Series.through(degrees[0], degrees[1], samples[1]),
        Series.through(degrees[0], degrees[1], samples[2]));
  }

  /** Solves for one foot and height by Newton's method, from where the target's cursor stands. */
  private static boolean drop(
      PatchSheet own, PatchSheet target, Point d, double noise, double[][] samples, int at) {
    double previous = 0;
    for (int step = 0; step < 12; step++) {
      Point r = new Point(own.x - target.x, own.y - target.y, own.z - target.z);
      Point alongU = new Point(target.xu, target.yu, target.zu);
      Point alongV = new Point(target.xv, target.yv, target.zv);
      Point normal = alongU.cross(alongV);
      Point sideways = d.cross(r);
      double scale = 1 / normal.dot(d);
      double u = target.u + sideways.dot(alongV) * scale;
      double v = target.v - sideways.dot(alongU) * scale;
      double residual = sideways.length();
      double rate = residual / previous;
      if (residual <= noise || (rate < 1e-2 && residual * rate * rate <= 0.1 * noise)) {
        samples[0][at] = u;
        samples[1][at] = v;
        samples[2][at] = normal.dot(r) * scale;
        return true;
      }
      previous = step == 0 ? 0 : residual;
      target.evaluate(u, v);
    }
    return false;
  }
}
