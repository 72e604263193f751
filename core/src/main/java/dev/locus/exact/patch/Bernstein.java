package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Terms;
import java.util.Arrays;
import java.util.List;

/**
 * A polynomial over a rectangle in the Bernstein basis, scaled by a power of two and rounded to
 * doubles. No coefficient is further than {@link #error} from the true one.
 */
public final class Bernstein {
  /** Twice the relative error of one operation. */
  private static final double ROUNDING = 0x1p-52;

  private final int rows;
  private final int columns;
  private final double[] values;
  private final double error;
  private final double least;
  private final double greatest;

  private Bernstein(int rows, int columns, double[] values, double error) {
    this.rows = rows;
    this.columns = columns;
    this.values = values;
    this.error = error;
    double low = values[0];
    double high = values[0];
    for (double value : values) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    least = low;
    greatest = high;
  }

  /** Converts polynomials over the unit square, to the same degrees and with the same scale. */
  public static List<Bernstein> of(List<Poly> polynomials) {
    int m = polynomials.stream().mapToInt(p -> p.degree(0)).max().orElse(0);
    int n = polynomials.stream().mapToInt(p -> p.degree(1)).max().orElse(0);
    int bits = polynomials.stream().mapToInt(Poly::bits).max().orElse(0);
    return polynomials.stream().map(p -> of(p, m, n, bits)).toList();
  }

  /** Converts one polynomial over the unit square. */
  public static Bernstein of(Poly p) {
    return of(List.of(p)).get(0);
  }

  private static Bernstein of(Poly p, int m, int n, int bits) {
    // With x = y / (1 + y), the power coefficients in y are the Bernstein ones times binomials.
    Poly u = Poly.variable(0);
    Poly v = Poly.variable(1);
    Poly scaled = p.substitute(0, u, u.plus(Poly.ONE), m).substitute(1, v, v.plus(Poly.ONE), n);
    double[] values = new double[(m + 1) * (n + 1)];
    Terms.forEach(
        scaled,
        2,
        (at, c) ->
            values[at[0] * (n + 1) + at[1]] =
                new Ball(c, c, bits).toDouble() / (binomial(m, at[0]) * binomial(n, at[1])));
    double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
    double error = p.isZero() ? 0 : (m + n + 4) * ROUNDING * size + Double.MIN_NORMAL;
    return new Bernstein(m + 1, n + 1, values, error);
  }

  private static double binomial(int n, int k) {
    double product = 1;
    for (int j = 1; j <= k; j++) {
      product = product * (n - j + 1) / j;
    }
    return product;
  }

  /** Returns the lower or the upper half in one direction. */
  Bernstein half(int direction, boolean upper) {
    int count = direction == 0 ? rows : columns;
    int lines = values.length / count;
    int stride = (direction == 0 ? columns : 1) * (upper ? 1 : -1);
    double[] half = values.clone();
    for (int line = 0; line < lines; line++) {
      int first = line * (direction == 0 ? 1 : columns) + (upper ? 0 : -stride * (count - 1));
      for (int left = count - 1; left > 0; left--) {
        for (int k = 0, at = first; k < left; k++, at += stride) {
          half[at] = (half[at] + half[at + stride]) / 2;
        }
      }
    }
    return new Bernstein(
        rows, columns, half, error + count * ROUNDING * Math.max(-least, greatest));
  }

  /** Returns a bound from below. */
  public double low() {
    return Math.nextDown(least - error);
  }

  /** Returns a bound from above. */
  public double high() {
    return Math.nextUp(greatest + error);
  }

  /** Returns false only if there is no zero in the closed rectangle. */
  public boolean mayVanish() {
    return low() <= 0 && high() >= 0;
  }

  /** Returns the net whose coordinates are four polynomials that were converted together. */
  static Net net(List<Bernstein> coordinates) {
    Bernstein weight = coordinates.get(3);
    double[] values = new double[4 * weight.values.length];
    Arrays.setAll(values, k -> coordinates.get(k % 4).values[k / 4]);
    double error = coordinates.subList(0, 3).stream().mapToDouble(c -> c.error).max().orElseThrow();
    return new Net(weight.rows, weight.columns, values, error, weight.error);
  }
}
