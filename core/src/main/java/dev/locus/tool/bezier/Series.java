package dev.locus.tool.bezier;

/** An immutable polynomial of x and y on the unit square, as a Chebyshev series. */
public final class Series {
  private final int[] degrees;
  private final double[] c;
  private final double[][] sums;

  private Series(int degreeX, int degreeY, double[] c) {
    degrees = new int[] {degreeX, degreeY};
    this.c = c;
    sums = new double[][] {new double[degreeX + 1], new double[degreeY + 1]};
    for (int i = 0, at = 0; i <= degreeX; i++) {
      for (int j = 0; j <= degreeY; j++, at++) {
        sums[0][i] += Math.abs(c[at]);
        sums[1][j] += Math.abs(c[at]);
      }
    }
  }

  /** Interpolates samples; the one at nodes (i, j) is at {@code i * (degreeY + 1) + j}. */
  public static Series through(int degreeX, int degreeY, double[] samples) {
    double[] half = Chebyshev.of(degreeX).series(samples, degreeY + 1);
    half = Bivariate.transpose(half, degreeX + 1, degreeY + 1);
    double[] full = Chebyshev.of(degreeY).series(half, degreeX + 1);
    return new Series(degreeX, degreeY, Bivariate.transpose(full, degreeY + 1, degreeX + 1));
  }

  /** Returns the degree in x for axis 0, in y for axis 1. */
  public int degree(int axis) {
    return degrees[axis];
  }

  /** Returns the constant term. */
  public double mean() {
    return c[0];
  }

  /** Returns the sum of the magnitudes of the terms of one degree along an axis. */
  public double terms(int axis, int degree) {
    return sums[axis][degree];
  }

  /**
   * Returns a bound on the distance from the mean, when one variable lies in the Bernstein ellipse
   * of a given radius and the other in [0, 1]. Radius 1 gives the bound on the unit square.
   */
  public double spread(int axis, double radius) {
    double sum = 0;
    for (int k = degrees[axis]; k >= 0; k--) {
      sum = sum * radius + terms(axis, k);
    }
    return sum - Math.abs(c[0]);
  }

  /** Returns a lower and an upper bound on the unit square. */
  public double[] range() {
    // The Bernstein form of the first few terms is tight where the sum of magnitudes is not.
    Series low = cut(Math.min(3, degrees[0]), Math.min(3, degrees[1]));
    Bivariate hull = low.toBernstein();
    double rest = Math.max(0, spread(0, 1) - low.spread(0, 1));
    return new double[] {hull.min() - rest, hull.max() + rest};
  }

  /** Returns the series without the terms above the given degrees. */
  public Series cut(int degreeX, int degreeY) {
    double[] kept = new double[(degreeX + 1) * (degreeY + 1)];
    for (int i = 0; i <= degreeX; i++) {
      System.arraycopy(c, i * (degrees[1] + 1), kept, i * (degreeY + 1), degreeY + 1);
    }
    return new Series(degreeX, degreeY, kept);
  }

  /**
   * Returns the series without the highest terms that, along each axis, sum to less than a limit.
   */
  public Series trimmed(double limit) {
    int[] kept = degrees.clone();
    for (int axis = 0; axis < 2; axis++) {
      double dropped = terms(axis, kept[axis]);
      while (kept[axis] > 1 && dropped < limit) {
        dropped += terms(axis, --kept[axis]);
      }
    }
    return cut(kept[0], kept[1]);
  }

  /** Returns the values at the nodes of higher degrees, laid out as samples are. */
  public double[] samples(int degreeX, int degreeY) {
    double[] half = Chebyshev.of(degreeX).samples(c, degrees[1] + 1);
    half = Bivariate.transpose(half, degreeX + 1, degrees[1] + 1);
    double[] full = Chebyshev.of(degreeY).samples(half, degreeX + 1);
    return Bivariate.transpose(full, degreeY + 1, degreeX + 1);
  }

  /** Returns the same polynomial in Bernstein form. */
  public Bivariate toBernstein() {
    double[] half = Chebyshev.of(degrees[0]).bernstein(c, degrees[1] + 1);
    half = Bivariate.transpose(half, degrees[0] + 1, degrees[1] + 1);
    double[] full = Chebyshev.of(degrees[1]).bernstein(half, degrees[0] + 1);
    return new Bivariate(
        degrees[0], degrees[1], Bivariate.transpose(full, degrees[1] + 1, degrees[0] + 1));
  }
}
