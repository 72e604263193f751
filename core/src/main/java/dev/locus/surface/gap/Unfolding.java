package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import java.util.Arrays;

/**
 * Bounds on a gap whose k-th derivative along the fibres has one sign, about a polynomial centre
 * line c(x). By Taylor's theorem, h(x, c + η) = a₀(x) + a₁(x)·η + … + r·ηᵏ, with r between bounds
 * that have that sign. If the lower terms are small, every fibre has all its turning points close
 * to the centre line and to the height a₀, however high the order of contact.
 */
final class Unfolding {
  /** The Ehlich–Zeller factor: a polynomial is at most this times its largest value at 2n nodes. */
  private static final double BETWEEN_NODES = Math.sqrt(2);

  /** Bounds on the gap along the centre line. */
  final double low;

  final double high;

  /** A bound on how much the gap differs from that, out to the last turning point. */
  final double ripple;

  private final int order;
  private final double leastLeading;

  /** Bounds on the magnitudes of the lower terms. */
  private final double[] sizes;

  /**
   * Bounds the terms.
   *
   * @param leading the k-th derivative
   */
  Unfolding(Bivariate gap, int order, Bivariate leading, double[] centre) {
    this.order = order;
    double[] lows = new double[order];
    double[] highs = new double[order];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    int nodes = 2 * (gap.degreeX() + gap.degreeY() * (centre.length - 1));
    double[] terms = new double[order];
    for (int i = 0; i <= nodes; i++) {
      double x = 0.5 - 0.5 * StrictMath.cos(Math.PI * i / nodes);
      taylor(gap.fibre(x), Bernstein.value(centre, x), terms);
      for (int j = 0; j < order; j++) {
        lows[j] = Math.min(lows[j], terms[j]);
        highs[j] = Math.max(highs[j], terms[j]);
      }
    }
    double factorial = 1;
    for (int j = 0; j < order; j++) {
      double overshoot = 0.5 * (BETWEEN_NODES - 1) * (highs[j] - lows[j]);
      lows[j] -= overshoot;
      highs[j] += overshoot;
      terms[j] = Math.max(highs[j], -lows[j]);
      factorial *= j + 1;
    }
    sizes = terms;
    low = lows[0];
    high = highs[0];
    leastLeading = leading.clearance() / factorial;
    double turning = lastTurn(terms);
    double sum = leading.magnitude() / factorial;
    for (int j = order - 1; j > 0; j--) {
      sum = sum * turning + terms[j];
    }
    ripple = sum * turning;
  }

  private static void taylor(double[] fibre, double y, double[] terms) {
    double[] derivative = fibre;
    double factorial = 1;
    for (int j = 0; j < terms.length; j++) {
      terms[j] = Bernstein.value(derivative, y) / factorial;
      factorial *= j + 1;
      derivative = Bernstein.derivative(derivative);
    }
  }

  /** Returns an η beyond which the leading term of the slope outweighs all the others. */
  private double lastTurn(double[] terms) {
    double turn = 0;
    for (int j = 1; j < order; j++) {
      turn += StrictMath.pow(j * terms[j] / (order * leastLeading), 1.0 / (order - j));
    }
    return turn;
  }

  /** Returns an η beyond which the leading term outweighs all the others, and a level too. */
  double enclosure(double level) {
    double[] terms = sizes.clone();
    terms[0] += level;
    // Fujiwara's bound on the roots of a polynomial.
    double reach = 0;
    for (int j = 0; j < order; j++) {
      reach = Math.max(reach, 2 * StrictMath.pow(terms[j] / leastLeading, 1.0 / (order - j)));
    }
    return reach;
  }
}
