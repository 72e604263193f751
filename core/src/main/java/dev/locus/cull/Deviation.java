package dev.locus.cull;

import dev.locus.bezier.Patch;
import dev.locus.geometry.Point;

/**
 * Bounds one coordinate of a net, less a linear function, on the unit square. The difference is f =
 * g / w with g and w in Bernstein form, so f lies between the quotients of their coefficients, and
 * |f′| ≤ (|g′| + |f|·|w′|) / w.
 */
final class Deviation {
  /** The range of f is middle ± radius. */
  double middle;

  double radius;

  /** Bounds on the derivatives of f. */
  double slopeU;

  double slopeV;

  private final Patch patch;
  private final double[] net;
  private final Point centre;
  private final double[] numerator;
  private final double[] weights;

  Deviation(Patch patch, double[] net, Point centre) {
    this.patch = patch;
    this.net = net;
    this.centre = centre;
    numerator = new double[(patch.degreeU() + 2) * (patch.degreeV() + 2)];
    weights = patch.isRational() ? new double[numerator.length] : numerator;
  }

  static boolean hasPositiveWeights(double[] net) {
    for (int i = 3; i < net.length; i += Patch.WIDTH) {
      if (!(net[i] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** Measures along an axis of the box; the linear function rises by the given amount along it. */
  void measure(Box box, int axis, double rise) {
    int m = patch.degreeU();
    int n = patch.degreeV();
    double offset = box.coordinate(axis, centre.x(), centre.y(), centre.z()) - 0.5 * rise;
    if (!patch.isRational()) {
      double stepU = axis == 0 ? rise / m : 0;
      double stepV = axis == 1 ? rise / n : 0;
      for (int i = 0, k = 0; i <= m; i++) {
        for (int j = 0; j <= n; j++, k++) {
          numerator[k] = coordinate(box, axis, k) - offset - i * stepU - j * stepV;
        }
      }
      boundPolynomial(m, n);
      return;
    }
    // Multiplying w by the linear function raises the degree along the axis by one.
    int rows = axis == 0 ? m + 1 : m;
    int columns = axis == 1 ? n + 1 : n;
    double step = axis == 0 ? 1.0 / rows : axis == 1 ? 1.0 / columns : 0;
    for (int i = 0, k = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++, k++) {
        double share = (axis == 0 ? i : j) * step;
        int here = Math.min(i, m) * (n + 1) + Math.min(j, n);
        int before = share == 0 ? here : axis == 0 ? (i - 1) * (n + 1) + j : i * (n + 1) + j - 1;
        double weightHere = (1 - share) * net[Patch.WIDTH * here + 3];
        double weightBefore = share * net[Patch.WIDTH * before + 3];
        weights[k] = weightHere + weightBefore;
        numerator[k] =
            (1 - share) * coordinate(box, axis, here)
                + share * coordinate(box, axis, before)
                - offset * weights[k]
                - rise * weightBefore;
      }
    }
    boundRational(rows, columns);
  }

  private double coordinate(Box box, int axis, int index) {
    int at = Patch.WIDTH * index;
    return box.coordinate(axis, net[at], net[at + 1], net[at + 2]);
  }

  private void boundPolynomial(int m, int n) {
    double low = numerator[0];
    double high = low;
    for (int k = 1; k < (m + 1) * (n + 1); k++) {
      low = numerator[k] < low ? numerator[k] : low;
      high = numerator[k] > high ? numerator[k] : high;
    }
    middle = 0.5 * (low + high);
    radius = 0.5 * (high - low);
    slopeU = steepestU(numerator, m, n);
    slopeV = steepestV(numerator, m, n);
  }

  private void boundRational(int m, int n) {
    int count = (m + 1) * (n + 1);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double lightest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double value = numerator[k] / weights[k];
      low = value < low ? value : low;
      high = value > high ? value : high;
      lightest = weights[k] < lightest ? weights[k] : lightest;
    }
    middle = 0.5 * (low + high);
    radius = 0.5 * (high - low);
    for (int k = 0; k < count; k++) {
      numerator[k] -= middle * weights[k];
    }
    slopeU = (steepestU(numerator, m, n) + radius * steepestU(weights, m, n)) / lightest;
    slopeV = (steepestV(numerator, m, n) + radius * steepestV(weights, m, n)) / lightest;
  }

  private static double steepestU(double[] c, int m, int n) {
    double most = 0;
    for (int k = 0; k < m * (n + 1); k++) {
      double step = Math.abs(c[k + n + 1] - c[k]);
      most = step > most ? step : most;
    }
    return m * most;
  }

  private static double steepestV(double[] c, int m, int n) {
    double most = 0;
    for (int i = 0; i <= m; i++) {
      for (int k = i * (n + 1); k < i * (n + 1) + n; k++) {
        double step = Math.abs(c[k + 1] - c[k]);
        most = step > most ? step : most;
      }
    }
    return n * most;
  }
}
