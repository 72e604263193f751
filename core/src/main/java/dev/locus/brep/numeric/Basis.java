package dev.locus.brep.numeric;

import dev.locus.tool.spline.Knots;
import java.util.Arrays;

/** B-spline basis functions with their first derivatives. */
final class Basis {
  private final Knots knots;
  private final double[] values;
  final int degree;

  Basis(int degree, double[] knots) {
    this.knots = new Knots(degree, knots, "");
    this.values = this.knots.toArray();
    this.degree = degree;
  }

  /**
   * Writes the degree + 1 functions that bear on t, then their derivatives. Beyond the domain the
   * end spans go on as polynomials.
   *
   * @return the index of the first control point that they weigh
   */
  int at(double t, double[] out) {
    int span = knots.span(t);
    out[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double carry = 0;
      double slope = 0;
      for (int r = 0; r < level; r++) {
        double left = values[span + r + 1 - level];
        double scaled = out[r] / (values[span + r + 1] - left);
        double share = (t - left) * scaled;
        out[r] = carry + (out[r] - share);
        carry = share;
        out[degree + 1 + r] = level * (slope - scaled);
        slope = scaled;
      }
      out[level] = carry;
      out[degree + 1 + level] = level * slope;
    }
    return span - degree;
  }

  /** Returns the distinct knots of the domain. */
  double[] breaks() {
    double[] breaks = new double[knots.size() - degree + 1];
    int count = 0;
    for (int k = degree; k <= knots.size(); k++) {
      if (count == 0 || values[k] > breaks[count - 1]) {
        breaks[count++] = values[k];
      }
    }
    return Arrays.copyOf(breaks, count);
  }
}
