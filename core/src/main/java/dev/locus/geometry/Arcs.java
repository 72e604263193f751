package dev.locus.geometry;

import java.util.function.DoubleUnaryOperator;

/**
 * A range of the unit circle or the unit hyperbola, cut into equal rational quadratic arcs. The
 * knots are the true parameters of the joints, so the two parametrizations agree there.
 */
@SuppressWarnings("ImmutableEnumChecker") // The operators are pure functions.
enum Arcs {
  /** (cos t, sin t), in arcs of at most 90°. */
  CIRCLE(Math.PI / 2, Arcs::cos, Arcs::sin, Math::tan, Math::atan),
  /** (cosh t, sinh t), in arcs whose weights stay as near to 1 as those of the circle. */
  HYPERBOLA(1.5, Math::cosh, Math::sinh, Math::tanh, x -> Math.log1p(2 * x / (1 - x)) / 2);

  /** Files write 2π and π/2 to 12 digits or more; an angle that close is meant to be them. */
  static final double ANGLE_ROUNDING = 1e-11;

  private final double longest;
  private final DoubleUnaryOperator cos;
  private final DoubleUnaryOperator sin;
  private final DoubleUnaryOperator tan;
  private final DoubleUnaryOperator atan;

  Arcs(
      double longest,
      DoubleUnaryOperator cos,
      DoubleUnaryOperator sin,
      DoubleUnaryOperator tan,
      DoubleUnaryOperator atan) {
    this.longest = longest;
    this.cos = cos;
    this.sin = sin;
    this.tan = tan;
    this.atan = atan;
  }

  /** Returns the range as a planar curve. A full turn ends on the very point where it starts. */
  NurbsCurve over(Interval range) {
    int count = count(range);
    double weight = cos.applyAsDouble(range.length() / count / 2);
    double[] knots = new double[2 * count + 4];
    double[][] points = new double[2 * count + 1][];
    double[] weights = new double[points.length];
    for (int i = 0; i <= count; i++) {
      double t = range.at((double) i / count);
      knots[2 * i + 1] = t;
      knots[2 * i + 2] = t;
      points[2 * i] = new double[] {cos.applyAsDouble(t), sin.applyAsDouble(t)};
      weights[2 * i] = 1;
    }
    knots[0] = range.low();
    knots[knots.length - 1] = range.high();
    if (this == CIRCLE && range.length() >= 2 * Math.PI - ANGLE_ROUNDING) {
      points[2 * count] = points[0];
    }
    double corner = 1 + cos.applyAsDouble(range.length() / count);
    for (int i = 1; i < points.length; i += 2) {
      double[] before = points[i - 1];
      double[] after = points[i + 1];
      points[i] = new double[] {(before[0] + after[0]) / corner, (before[1] + after[1]) / corner};
      weights[i] = weight;
    }
    return NurbsCurve.of(2, knots, points, weights);
  }

  /** Maps a parameter of {@link #over} to the true one. */
  double parameter(Interval range, double t) {
    int count = count(range);
    int arc = Math.max(0, Math.min(count - 1, (int) ((t - range.low()) / range.length() * count)));
    double start = range.at((double) arc / count);
    double end = range.at((arc + 1.0) / count);
    if (t == start || t == end) {
      return t;
    }
    double middle = (start + end) / 2;
    double half = (end - start) / 2;
    return middle + 2 * atan.applyAsDouble((t - middle) / half * tan.applyAsDouble(half / 2));
  }

  private int count(Interval range) {
    return Math.max(1, (int) Math.ceil((range.length() - ANGLE_ROUNDING) / longest));
  }

  private static double cos(double angle) {
    return onAxis(Math.cos(angle));
  }

  private static double sin(double angle) {
    return onAxis(Math.sin(angle));
  }

  /** Puts right angles on the axes, which closes the poles of a sphere. */
  private static double onAxis(double value) {
    return Math.abs(value) <= ANGLE_ROUNDING ? 0 : value;
  }
}
