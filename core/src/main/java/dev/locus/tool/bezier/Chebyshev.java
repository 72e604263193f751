package dev.locus.tool.bezier;

import org.jspecify.annotations.Nullable;

/** Interpolation of one degree at the Chebyshev–Lobatto nodes of [0, 1]. */
public final class Chebyshev {
  /** The highest degree that has tables. */
  public static final int MAX_DEGREE = 64;

  /** Filled on demand. Tables are immutable, so a race only makes one twice. */
  private static final @Nullable Chebyshev[] TABLES = new Chebyshev[MAX_DEGREE + 1];

  private final int size;
  private final double[] nodes;
  private final double[] fromSamples;
  private final double[] toSamples;
  private final double[] toBernstein;

  private Chebyshev(int n) {
    size = n + 1;
    nodes = new double[size];
    fromSamples = new double[size * size];
    toSamples = new double[size * size];
    toBernstein = new double[size * size];
    double[] cosines = new double[2 * Math.max(n, 1)];
    for (int i = 0; i < cosines.length; i++) {
      cosines[i] = StrictMath.sin(Math.PI * (n - 2 * Math.min(i, 2 * n - i)) / cosines.length);
    }
    for (int i = 0; i <= n; i++) {
      nodes[i] = 0.5 - 0.5 * cosines[i];
      for (int k = 0; k <= n; k++) {
        double halves = (i % Math.max(n, 1) == 0 ? 0.5 : 1) * (k == 0 || k == n ? 0.5 : 1);
        toSamples[i * size + k] = n == 0 ? 1 : cosines[k * (n - i) % cosines.length];
        fromSamples[k * size + i] =
            n == 0 ? 1 : 2 * halves / n * cosines[k * (n - i) % cosines.length];
      }
      double[] column = Bernstein.elevate(inBernsteinForm(i), n);
      for (int k = 0; k <= n; k++) {
        toBernstein[k * size + i] = column[k];
      }
    }
  }

  /** The coefficients of T_k are ±C(2k, 2i) / C(k, i). */
  private static double[] inBernsteinForm(int k) {
    double[] c = new double[k + 1];
    c[0] = k % 2 == 0 ? 1 : -1;
    for (int i = 1; i <= k; i++) {
      c[i] = -c[i - 1] * (2 * (k - i) + 1) / (2 * i - 1);
    }
    return c;
  }

  /** Returns the tables for a degree. */
  public static Chebyshev of(int degree) {
    Chebyshev table = TABLES[degree];
    if (table == null) {
      table = new Chebyshev(degree);
      TABLES[degree] = table;
    }
    return table;
  }

  /** Returns the number of nodes. */
  public int size() {
    return size;
  }

  /** Returns node i; the nodes rise from exactly 0 to exactly 1. */
  public double node(int i) {
    return nodes[i];
  }

  /** Returns the series through samples at the nodes. Each sample is width adjacent numbers. */
  public double[] series(double[] samples, int width) {
    return apply(fromSamples, samples, width);
  }

  /** Returns the values at the nodes of a series of this degree or a lower one. */
  public double[] samples(double[] series, int width) {
    return apply(toSamples, series, width);
  }

  /** Returns the Bernstein form of a series cut off at this degree, laid out as the series is. */
  public double[] bernstein(double[] series, int width) {
    return apply(toBernstein, series, width);
  }

  private double[] apply(double[] matrix, double[] in, int width) {
    double[] out = new double[size * width];
    int given = Math.min(size, in.length / width);
    for (int k = 0; k < size; k++) {
      int row = k * size;
      int c = 0;
      // Four sums at a time keep the multiplier busy while each waits for its last addition.
      for (; c + 4 <= width; c += 4) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int m = row, at = c; m < row + given; m++, at += width) {
          first += matrix[m] * in[at];
          second += matrix[m] * in[at + 1];
          third += matrix[m] * in[at + 2];
          fourth += matrix[m] * in[at + 3];
        }
        out[k * width + c] = first;
        out[k * width + c + 1] = second;
        out[k * width + c + 2] = third;
        out[k * width + c + 3] = fourth;
        c = c + 4 < width && c + 8 > width ? width - 8 : c; // The last four may overlap these.
      }
      for (; c < width; c++) {
        double sum = 0;
        for (int i = 0; i < given; i++) {
          sum += matrix[row + i] * in[i * width + c];
        }
        out[k * width + c] = sum;
      }
    }
    return out;
  }

  /** Returns the value of a series at t, by Clenshaw's recurrence. */
  public static double value(double[] series, double t) {
    double x = 2 * t - 1;
    double next = 0;
    double after = 0;
    for (int k = series.length - 1; k > 0; k--) {
      double current = 2 * x * next + (series[k] - after);
      after = next;
      next = current;
    }
    return x * next + (series[0] - after);
  }

  /** Returns the series of the integral from 0. */
  public static double[] integral(double[] series) {
    double[] sum = new double[series.length + 1];
    for (int k = 1; k < sum.length; k++) {
      double before = (k == 1 ? 2 : 1) * series[k - 1];
      sum[k] = (before - (k + 1 < series.length ? series[k + 1] : 0)) / (4 * k);
      sum[0] += k % 2 == 0 ? -sum[k] : sum[k];
    }
    return sum;
  }

  /** Returns a bound on how much interpolation at the nodes of a degree can magnify samples. */
  public static double lebesgue(int degree) {
    return 1 + 2 / Math.PI * StrictMath.log(degree + 1.0);
  }
}
