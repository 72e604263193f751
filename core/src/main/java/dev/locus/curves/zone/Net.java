package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;

/** A rational Bézier patch over the unit square, or, with degree 0 in v, a curve. */
final class Net {
  final int degreeU;
  final int degreeV;

  /** The point (i, j) as wx, wy, wz, w, at 4·(j + i·(degreeV + 1)). */
  final double[] data;

  final boolean rational;

  Net(int degreeU, int degreeV, double[] data, boolean rational) {
    this.degreeU = degreeU;
    this.degreeV = degreeV;
    this.data = data;
    this.rational = rational;
  }

  boolean isCurve() {
    return degreeV == 0;
  }

  /** Returns the net over a range of one parameter, which may reach a little past 0 and 1. */
  Net between(boolean inU, double from, double to) {
    double[] part = data.clone();
    int row = 4 * (degreeV + 1);
    if (inU) {
      Bernstein.restrict(part, 0, degreeU, row, from, to);
    }
    for (int at = 0; !inU && at < part.length; at += row) {
      Bernstein.restrict(part, at, degreeV, 4, from, to);
    }
    return new Net(degreeU, degreeV, part, rational);
  }

  /** Returns the control points as x, y, z. */
  double[] points() {
    return project(data, rational);
  }

  private static double[] project(double[] data, boolean rational) {
    double[] points = new double[data.length / 4 * 3];
    for (int from = 0, to = 0; from < data.length; from += 4, to += 3) {
      double scale = rational ? 1 / data[from + 3] : 1;
      points[to] = data[from] * scale;
      points[to + 1] = data[from + 1] * scale;
      points[to + 2] = data[from + 2] * scale;
    }
    return points;
  }

  /** Returns the first or the last control point. */
  Point corner(boolean last) {
    int at = last ? data.length - 4 : 0;
    return Vectors.at(data, at).times(1 / data[at + 3]);
  }

  double lightestWeight() {
    double lightest = Double.POSITIVE_INFINITY;
    for (int at = 3; at < data.length; at += 4) {
      lightest = Math.min(lightest, data[at]);
    }
    return lightest;
  }

  /**
   * Returns the Bernstein coefficients, as x, y, z, of one partial derivative times the square of
   * the weight. So every tangent in that direction is a positive combination of them.
   */
  double[] tangents(boolean inU) {
    int columns = degreeV + 1;
    int p = inU ? degreeU - 1 : degreeU;
    int q = inU ? degreeV : degreeV - 1;
    int step = inU ? 4 * columns : 4;
    double[] slopes = new double[4 * (p + 1) * (q + 1)];
    for (int i = 0, to = 0; i <= p; i++) {
      for (int at = 4 * i * columns; at < 4 * (i * columns + q + 1); at++) {
        slopes[to++] = (inU ? degreeU : degreeV) * (data[at + step] - data[at]);
      }
    }
    return rational ? quotientRule(slopes, p, q) : project(slopes, false);
  }

  /** Returns X′·w − X·w′, given the derivative of degrees p and q of the homogeneous form. */
  private double[] quotientRule(double[] slopes, int p, int q) {
    double[] values = data.clone();
    scale(values, degreeU, degreeV, false);
    scale(slopes, p, q, false);
    int row = 4 * (degreeV + 1);
    int width = 4 * (q + degreeV + 1);
    double[] sums = new double[(p + degreeU + 1) * width];
    for (int i = 0, at = 0; i <= p; i++) {
      for (int j = 0; j <= q; j++, at += 4) {
        double x = slopes[at];
        double y = slopes[at + 1];
        double z = slopes[at + 2];
        double w = slopes[at + 3];
        for (int k = 0; k <= degreeU; k++) {
          int to = (i + k) * width + 4 * j;
          for (int from = k * row; from < (k + 1) * row; from += 4, to += 4) {
            sums[to] += x * values[from + 3] - w * values[from];
            sums[to + 1] += y * values[from + 3] - w * values[from + 1];
            sums[to + 2] += z * values[from + 3] - w * values[from + 2];
          }
        }
      }
    }
    scale(sums, p + degreeU, q + degreeV, true);
    return project(sums, false);
  }

  /** Multiplies, or divides, each coefficient of a net by its binomials. */
  private static void scale(double[] net, int p, int q, boolean divide) {
    for (int i = 0, at = 0; i <= p; i++) {
      for (int j = 0; j <= q; j++) {
        double binomials = Polynomials.binomial(p, i) * Polynomials.binomial(q, j);
        double factor = divide ? 1 / binomials : binomials;
        for (int c = 0; c < 4; c++) {
          net[at++] *= factor;
        }
      }
    }
  }

  /** Returns a bound on the length of one partial derivative. */
  double speed(boolean inU) {
    double[] tangents = tangents(inU);
    double fastest = 0;
    for (int at = 0; at < tangents.length; at += 3) {
      fastest = Math.max(fastest, Vectors.length(tangents[at], tangents[at + 1], tangents[at + 2]));
    }
    double lightest = lightestWeight();
    return fastest / (lightest * lightest);
  }
}
