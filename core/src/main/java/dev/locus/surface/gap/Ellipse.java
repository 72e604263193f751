package dev.locus.surface.gap;

import dev.locus.tool.bezier.Chebyshev;

/**
 * Bounds a polynomial F on the unit square, when its degree is far too high to expand it.
 *
 * <p>If |F| ≤ M while one variable is on a Bernstein ellipse of radius ρ, the interpolant of degree
 * n in that variable errs by at most 4Mρ⁻ⁿ/(ρ − 1) (Trefethen, Approximation Theory and
 * Approximation Practice, theorem 8.2). The interpolant is at most the Lebesgue constant times the
 * largest sample. The degrees are chosen to make the first term small.
 */
interface Ellipse {
  /** Returns M for the variable of an axis. */
  double magnitude(int axis, double radius);

  /** Returns the least degree that {@link #largestSample} can work with. */
  int leastDegree(int axis);

  /** Returns a bound on |F| at the nodes of two degrees, rounding included. */
  double largestSample(int degreeX, int degreeY);

  /** Returns the bound, of which twice the given amount stands for what the samples do not show. */
  default double bound(double unseen) {
    int degreeX = degree(0, unseen);
    int degreeY = degree(1, unseen / Chebyshev.lebesgue(degreeX));
    if (Math.max(degreeX, degreeY) > Chebyshev.MAX_DEGREE) {
      return Double.POSITIVE_INFINITY;
    }
    double lebesgue = Chebyshev.lebesgue(degreeX) * Chebyshev.lebesgue(degreeY);
    return lebesgue * largestSample(degreeX, degreeY) + 2 * unseen;
  }

  private int degree(int axis, double allowed) {
    double best = 1000;
    for (int power = 1; power <= 8; power++) {
      double radius = 1 << power;
      double ratio = 4 * magnitude(axis, radius) / ((radius - 1) * allowed);
      double needed = (Math.getExponent(ratio) + 1.0) / power;
      if (needed > best + 2) {
        break;
      }
      best = Math.min(best, needed);
    }
    return Math.max((int) Math.ceil(best), leastDegree(axis));
  }

  /** Returns a power by multiplication, which is the same bit for bit on every machine. */
  static double power(double base, int exponent) {
    double power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return power;
  }

  /** On the ellipse, the Bernstein basis of a degree sums in magnitude to at most this. */
  static double growth(double radius, int degree) {
    return power(0.5 * (radius + 1 / radius), degree);
  }
}
