package dev.locus.curves.zone;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Chebyshev;
import java.util.Arrays;

/**
 * Polynomials over [0, 1] in Bernstein form. A <em>scaled</em> form has each coefficient multiplied
 * by its binomial, so that a product is a plain convolution.
 */
final class Polynomials {
  /** How many values are interpolated. Degree 7 follows a nearly flat arc to about 1e-8 of it. */
  static final int NODES = 8;

  private static final double[][] CHEBYSHEV = new double[NODES][NODES];

  static {
    for (int order = 0; order < NODES; order++) {
      for (int node = 0; node < NODES; node++) {
        CHEBYSHEV[order][node] = StrictMath.cos(order * Math.PI * (NODES - node - 0.5) / NODES);
      }
    }
  }

  private Polynomials() {}

  static double binomial(int n, int k) {
    return Bernstein.binomials(n)[k];
  }

  /** Returns a Chebyshev node. They increase, and none is at an end, where a pole may be. */
  static double node(int index) {
    return (1 + CHEBYSHEV[1][index]) / 2;
  }

  /** Returns the polynomial of least degree that is within an error of the values' interpolant. */
  static double[] interpolate(double[] values, double error) {
    double[] series = new double[NODES];
    for (int order = 0; order < NODES; order++) {
      for (int node = 0; node < NODES; node++) {
        series[order] += (values[node] - values[0]) * CHEBYSHEV[order][node];
      }
      series[order] *= (order == 0 ? 1.0 : 2.0) / NODES;
    }
    int degree = NODES - 1;
    for (double left = error; degree > 0 && Math.abs(series[degree]) <= left; degree--) {
      left -= Math.abs(series[degree]);
    }
    double[] result = Chebyshev.of(degree).bernstein(series, 1);
    Arrays.setAll(result, k -> values[0] + result[k]);
    return result;
  }

  /** Adds a multiple of the product of two scaled forms to a third. */
  static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double scaled = factor * a[i];
      for (int j = 0; j < b.length; j++) {
        sum[i + j] += scaled * b[j];
      }
    }
  }

  static double[] product(double factor, double[] a, double[] b) {
    double[] product = new double[a.length + b.length - 1];
    addProduct(product, factor, a, b);
    return product;
  }

  /** Returns the Bernstein basis of a degree, composed with a polynomial, in scaled form. */
  static double[][] basisAlong(int degree, double[] inner) {
    double[] rising = new double[inner.length];
    double[] falling = new double[inner.length];
    for (int k = 0; k < inner.length; k++) {
      rising[k] = binomial(inner.length - 1, k) * inner[k];
      falling[k] = binomial(inner.length - 1, k) * (1 - inner[k]);
    }
    double[][] up = new double[degree + 1][];
    double[][] down = new double[degree + 1][];
    up[0] = down[0] = new double[] {1};
    for (int k = 1; k <= degree; k++) {
      up[k] = product(1, rising, up[k - 1]);
      down[k] = product(1, falling, down[k - 1]);
    }
    for (int k = 0; k <= degree; k++) {
      up[k] = product(binomial(degree, k), up[k], down[degree - k]);
    }
    return up;
  }
}
