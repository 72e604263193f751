package dev.locus.bezier;

/** An immutable polynomial of x and y on the unit square, as a Chebyshev series. */
public final class Series {
  private final int[] degrees;
  private final double[] c;

  private Series(int degreeX, int degreeY, double[] c) {
    degrees = new int[] {degreeX, degreeY};
    this.c = c;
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
    double sum = 0;
    int stride = axis == 0 ? 1 : degrees[1] + 1;
    int at = axis == 0 ? degree * (degrees[1] + 1) : degree;
    for (int k = 0; k <= degrees[1 - axis]; k++) {
      sum += Math.abs(c[at + k * stride]);
    }
    return sum;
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
