package dev.locus.tool.spline;

import java.util.Arrays;

/** A validated knot vector with its degree: one parameter direction of a B-spline. */
public final class Knots {
  /** The highest degree accepted, which is also OCCT's. */
  public static final int MAX_DEGREE = 25;

  private final int degree;
  private final double[] values;

  /**
   * Copies and checks a knot vector that is written in full; it need not be clamped.
   *
   * @param axis a suffix for messages, such as " in u"
   */
  public Knots(int degree, double[] knots, String axis) {
    this.degree = degree;
    this.values = knots.clone();
    if (degree < 1 || degree > MAX_DEGREE) {
      throw new IllegalArgumentException(
          "the degree" + axis + " is " + degree + "; it must be from 1 to " + MAX_DEGREE);
    }
    if (values.length < 2 * degree + 2) {
      throw new IllegalArgumentException(
          "degree "
              + degree
              + axis
              + " needs at least "
              + (2 * degree + 2)
              + " knots, not "
              + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException("knot " + i + axis + " is " + values[i]);
      }
      if (i > 0 && values[i] < values[i - 1]) {
        throw new IllegalArgumentException(
            "the knots" + axis + " decrease from " + values[i - 1] + " to " + values[i]);
      }
      values[i] += 0.0; // Turns -0.0 into 0.0, so that equal knots have equal bits.
    }
    if (!(low() < high() && Double.isFinite(high() - low()))) {
      throw new IllegalArgumentException("the knots" + axis + " span no usable parameter range");
    }
  }

  /** Returns the degree. */
  public int degree() {
    return degree;
  }

  /** Returns the number of control points. */
  public int size() {
    return values.length - degree - 1;
  }

  /** Returns the start of the domain. */
  public double low() {
    return values[degree];
  }

  /** Returns the end of the domain. */
  public double high() {
    return values[size()];
  }

  /** Returns one knot. */
  public double get(int index) {
    return values[index];
  }

  /** Returns a copy of all knots. */
  public double[] toArray() {
    return values.clone();
  }

  /** Returns the index k of each span [knot k, knot k + 1] of the domain that is not empty. */
  public int[] spans() {
    int[] spans = new int[size() - degree];
    int count = 0;
    for (int k = degree; k < size(); k++) {
      if (values[k] < values[k + 1]) {
        spans[count++] = k;
      }
    }
    return Arrays.copyOf(spans, count);
  }

  /** Returns the span that holds t; outside the domain, the nearest one. */
  public int span(double t) {
    int lo = degree;
    int hi = size() - 1;
    double at = Math.max(t, low());
    while (lo < hi) {
      int middle = (lo + hi + 1) >>> 1;
      if (values[middle] <= at && values[middle] < high()) {
        lo = middle;
      } else {
        hi = middle - 1;
      }
    }
    return lo;
  }

  /** Returns the degree + 1 basis functions that do not vanish on a span, at t. */
  public double[] basis(int span, double t) {
    double[] basis = new double[degree + 1];
    basis[0] = 1;
    for (int level = 1; level <= degree; level++) {
      double carry = 0;
      for (int r = 0; r < level; r++) {
        double right = values[span + r + 1];
        double left = values[span + r + 1 - level];
        double share = (t - left) / (right - left) * basis[r];
        basis[r] = carry + (basis[r] - share);
        carry = share;
      }
      basis[level] = carry;
    }
    return basis;
  }

  /**
   * Turns the degree + 1 coefficients of a span into its Bézier coefficients, in place. Only convex
   * combinations are taken, and a span that is in Bézier form already keeps its bits.
   *
   * @param at index of the first coefficient
   * @param stride distance from one coefficient to the next
   * @param width how many adjacent numbers make up one coefficient
   */
  public void toBezier(int span, double[] data, int at, int stride, int width) {
    double a = values[span];
    double b = values[span + 1];
    for (int level = 1; level < degree; level++) {
      for (int i = 0; i < degree - level; i++) {
        double left = values[span - degree + i + level];
        double share = (a - left) / (values[span + i + 1] - left);
        blend(data, at + i * stride, at + (i + 1) * stride, share, width);
      }
    }
    for (int level = 1; level < degree; level++) {
      for (int i = degree; i > level; i--) {
        double right = values[span + i - level + 1];
        blend(data, at + i * stride, at + (i - 1) * stride, (right - b) / (right - a), width);
      }
    }
  }

  private static void blend(double[] data, int into, int from, double share, int width) {
    if (share != 0) {
      for (int c = 0; c < width; c++) {
        data[into + c] += share * (data[from + c] - data[into + c]);
      }
    }
  }
}
