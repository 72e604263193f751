package dev.locus.tool.bezier;

import java.util.Arrays;

/** Polynomials of one variable on [0, 1], as arrays of Bernstein coefficients. */
public final class Bernstein {
  private static final int MAX_DEGREE = 64;
  private static final double[][] BINOMIALS = pascal();

  /** Roots closer than this are not told apart; it is far below any modelling tolerance. */
  private static final double ROOT_RESOLUTION = 0x1p-44;

  private Bernstein() {}

  private static double[][] pascal() {
    double[][] rows = new double[MAX_DEGREE + 1][];
    for (int n = 0; n <= MAX_DEGREE; n++) {
      rows[n] = new double[n + 1];
      for (int k = 0; k <= n; k++) {
        rows[n][k] = k == 0 || k == n ? 1 : rows[n - 1][k - 1] + rows[n - 1][k];
      }
    }
    return rows;
  }

  /** Returns row n of Pascal's triangle, which the caller must not change. */
  public static double[] binomials(int n) {
    return BINOMIALS[n];
  }

  /** Writes the n + 1 basis functions of degree n at t. */
  public static void basis(int n, double t, double[] values) {
    double s = 1 - t;
    if (n == 2 || n == 3) {
      // The commonest degrees, without loops.
      double first = n == 2 ? 1 : s;
      values[0] = s * s * first;
      values[1] = n * t * s * first;
      values[2] = t * t * (n == 2 ? 1 : 3 * s);
      values[n] = t * t * (n == 2 ? 1 : t);
      return;
    }
    double[] binomials = BINOMIALS[n];
    double power = 1;
    for (int i = 0; i <= n; i++) {
      values[i] = binomials[i] * power;
      power *= t;
    }
    power = 1;
    for (int i = n; i >= 0; i--) {
      values[i] *= power;
      power *= s;
    }
  }

  /** Writes the n + 1 basis functions of degree n ≥ 1 at t, and their derivatives. */
  public static void basis(int n, double t, double[] values, double[] slopes) {
    if (n == 3) {
      double s = 1 - t;
      values[0] = s * s * s;
      values[1] = 3 * t * s * s;
      values[2] = 3 * t * t * s;
      values[3] = t * t * t;
      slopes[0] = -3 * s * s;
      slopes[1] = 3 * s * (s - 2 * t);
      slopes[2] = 3 * t * (2 * s - t);
      slopes[3] = 3 * t * t;
      return;
    }
    basis(n - 1, t, values);
    double previous = 0;
    for (int i = 0; i < n; i++) {
      double current = values[i];
      values[i] = t * previous + (1 - t) * current;
      slopes[i] = n * (previous - current);
      previous = current;
    }
    values[n] = t * previous;
    slopes[n] = n * previous;
  }

  /** Returns the value at t. */
  public static double value(double[] c, double t) {
    int n = c.length - 1;
    double[] binomials = BINOMIALS[n];
    double sum = c[0];
    double power = 1;
    for (int i = 1; i <= n; i++) {
      power *= t;
      sum = sum * (1 - t) + binomials[i] * power * c[i];
    }
    return sum;
  }

  /** Returns the derivative; that of a constant is the constant zero. */
  public static double[] derivative(double[] c) {
    int n = c.length - 1;
    double[] slope = new double[Math.max(n, 1)];
    for (int i = 0; i < n; i++) {
      slope[i] = n * (c[i + 1] - c[i]);
    }
    return slope;
  }

  /** Returns the same polynomial in the basis of a degree that is no lower. */
  public static double[] elevate(double[] c, int degree) {
    double[] raised = Arrays.copyOf(c, degree + 1);
    for (int n = c.length; n <= degree; n++) {
      raised[n] = raised[n - 1];
      for (int i = n - 1; i > 0; i--) {
        raised[i] += (double) i / n * (raised[i - 1] - raised[i]);
      }
    }
    return raised;
  }

  /**
   * Makes [from, to] the new unit interval, in place, by de Casteljau's algorithm. The interval may
   * reach outside [0, 1].
   *
   * @param at index of the first coefficient
   * @param width how many adjacent numbers make up one coefficient; coefficients follow each other
   */
  public static void restrict(double[] c, int at, int degree, int width, double from, double to) {
    if (Math.abs(to) >= Math.abs(1 - from)) {
      keepStart(c, at, degree, width, to);
      keepEnd(c, at, degree, width, from / to);
    } else {
      keepEnd(c, at, degree, width, from);
      keepStart(c, at, degree, width, (to - from) / (1 - from));
    }
  }

  /** Returns the matrix, row by row, that does what {@link #restrict} does. */
  public static double[] restriction(int degree, double from, double to) {
    int size = degree + 1;
    double[] matrix = new double[size * size];
    // Row i is the blossom at i copies of the end and the rest of the start: a product of lines.
    for (int i = 0; i <= degree; i++) {
      int row = i * size;
      matrix[row] = 1;
      for (int factor = 0; factor < degree; factor++) {
        double t = factor < i ? to : from;
        double carry = 0;
        for (int k = row; k <= row + factor; k++) {
          double moved = t * matrix[k];
          matrix[k] += carry - moved;
          carry = moved;
        }
        matrix[row + factor + 1] = carry;
      }
    }
    return matrix;
  }

  private static void keepStart(double[] c, int at, int degree, int width, double t) {
    int last = at + (degree + 1) * width - 1;
    for (int level = 1; level <= degree && t != 1; level++) {
      for (int i = last; i >= at + level * width; i--) {
        c[i] = c[i - width] + t * (c[i] - c[i - width]);
      }
    }
  }

  private static void keepEnd(double[] c, int at, int degree, int width, double t) {
    for (int level = degree; level >= 1 && t != 0; level--) {
      for (int i = at; i < at + level * width; i++) {
        c[i] += t * (c[i + width] - c[i]);
      }
    }
  }

  /** Returns the smallest coefficient: a lower bound on [0, 1]. */
  public static double min(double[] c) {
    double min = c[0];
    for (double value : c) {
      min = value < min ? value : min;
    }
    return min;
  }

  /** Returns the largest coefficient: an upper bound on [0, 1]. */
  public static double max(double[] c) {
    double max = c[0];
    for (double value : c) {
      max = value > max ? value : max;
    }
    return max;
  }

  /**
   * Returns, in order, the points of [0, 1] at which the polynomial passes from below the level to
   * at or above it, or back.
   */
  public static double[] crossings(double[] c, double level) {
    double[] shifted = new double[c.length];
    for (int i = 0; i < c.length; i++) {
      shifted[i] = c[i] - level;
    }
    double[] roots = new double[c.length - 1];
    return Arrays.copyOf(roots, isolate(shifted, 0, 1, roots, 0));
  }

  /** Returns whether the polynomial stays between two levels on [0, 1]. */
  public static boolean staysWithin(double[] c, double low, double high) {
    return c[0] >= low
        && c[0] < high
        && (min(c) >= low || crossings(c, low).length == 0)
        && (max(c) < high || crossings(c, high).length == 0);
  }

  private static int isolate(double[] c, double from, double to, double[] roots, int found) {
    int n = c.length - 1;
    int changes = 0;
    for (int i = 0; i < n; i++) {
      changes += (c[i] < 0) != (c[i + 1] < 0) ? 1 : 0;
    }
    if (changes > 1 && to - from > ROOT_RESOLUTION) {
      double[] start = c.clone();
      keepStart(start, 0, n, 1, 0.5);
      keepEnd(c, 0, n, 1, 0.5);
      c[0] = start[n];
      double middle = 0.5 * (from + to);
      return isolate(c, middle, to, roots, isolate(start, from, middle, roots, found));
    }
    if (changes % 2 == 0 || found == roots.length) {
      return found;
    }
    roots[found] = from + (to - from) * root(c);
    return found + 1;
  }

  /** Returns a root in [0, 1], or the better end if the values at the ends have one sign. */
  public static double root(double[] c) {
    int n = c.length - 1;
    if ((c[0] < 0) == (c[n] < 0)) {
      return Math.abs(c[0]) <= Math.abs(c[n]) ? 0 : 1;
    }
    double[] slope = derivative(c);
    double low = 0;
    double high = 1;
    double t = c[0] / (c[0] - c[n]);
    while (high - low > ROOT_RESOLUTION) {
      double value = value(c, t);
      double rate = value(slope, t);
      double next = t - value / rate;
      // A root at an end that the polynomial passes the other way is not the one between them.
      if (Math.abs(next - t) <= ROOT_RESOLUTION && (rate > 0) == (c[0] < 0)) {
        return Math.max(0, Math.min(1, next));
      }
      if ((value < 0) == (c[0] < 0)) {
        low = t;
      } else {
        high = t;
      }
      t = next > low && next < high ? next : 0.5 * (low + high);
    }
    return t;
  }
}
