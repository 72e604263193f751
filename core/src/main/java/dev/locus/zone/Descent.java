package dev.locus.zone;

import dev.locus.bezier.Bernstein;
import dev.locus.geometry.Point;
import dev.locus.spline.Knots;

/**
 * The projected Gauss-Newton method (Yu, section 4.3) for the closest points of a span and a
 * target, within a box of their parameters t, u and v. What it finds is only ever used as a witness
 * or as a direction to test, so no guarantee rests on its convergence. One thread reuses one
 * instance.
 */
final class Descent {
  /** Transversal roots take four or five steps; at a double root the error only halves. */
  private static final int MOST_STEPS = 40;

  /** A step that moves this small a share of the gap changes its length by the square of that. */
  private static final double SETTLED = 1e-4;

  /** A column that keeps less than this share of its squared length is taken as dependent. */
  private static final double DEPENDENT = 1e-15;

  /** The parameters t, u and v: where to start, and then the result. */
  final double[] at = new double[3];

  private final double[] low = new double[3];
  private final double[] high = new double[3];

  /** A point with its derivatives in u and v, on the span and on the target. */
  private final double[] onSpan = new double[9];

  private final double[] onTarget = new double[9];
  private final double[] basisU = new double[Knots.MAX_DEGREE + 1];
  private final double[] slopesU = new double[Knots.MAX_DEGREE + 1];
  private final double[] basisV = new double[Knots.MAX_DEGREE + 1];
  private final double[] slopesV = new double[Knots.MAX_DEGREE + 1];
  private final double[] sums = new double[12];
  private final double[] normal = new double[12];
  private final double[] step = new double[3];
  private final double[] before = new double[3];
  private final double[] anchor = new double[3];
  private double stiffness;
  private double gap;

  /** Confines one parameter, and starts it in the middle. */
  Descent range(int parameter, double from, double to) {
    low[parameter] = from;
    high[parameter] = to;
    at[parameter] = (from + to) / 2;
    return this;
  }

  /** Confines the target's parameters to its domain, widened by a margin, and starts them. */
  Descent within(Net target, double margin, double u, double v) {
    range(1, -margin, 1 + margin);
    range(2, target.isCurve() ? 0 : -margin, target.isCurve() ? 0 : 1 + margin);
    at[1] = clamp(1, u);
    at[2] = clamp(2, v);
    return this;
  }

  /** Confines the target's parameters to a cell. */
  Descent within(Cell cell) {
    return range(1, cell.u0, cell.u1).range(2, cell.v0, cell.v1);
  }

  /** Finds the foot on the target of one point of the span, and returns their distance. */
  double foot(Net span, double t, Net target) {
    return range(0, t, t).solve(span, target);
  }

  /**
   * Finds a foot, tied to where it starts by a spring. A parameter that moves the target by less
   * than the spring's length, as around a pole, then stays near its start.
   */
  void tiedFoot(Net span, double t, Net target, double spring) {
    range(0, t, t);
    System.arraycopy(at, 0, anchor, 0, 3);
    stiffness = spring * spring;
    solve(span, target);
    stiffness = 0;
  }

  /** Descends from {@link #at}, and returns the distance reached. */
  double solve(Net span, Net target) {
    evaluate(span, at[0], 0, onSpan);
    measure(span, target);
    double rounding = Math.ulp(Math.abs(onSpan[0]) + Math.abs(onSpan[1]) + Math.abs(onSpan[2]));
    for (int count = 0; count < MOST_STEPS && gap > rounding; count++) {
      double move = chooseStep();
      if (!(move > Math.max(rounding, SETTLED * gap)) || !advance(span, target, rounding)) {
        break;
      }
    }
    return gap;
  }

  /** Takes the step, or a part of it if the whole would widen the gap. */
  private boolean advance(Net span, Net target, double rounding) {
    double previous = strain();
    System.arraycopy(at, 0, before, 0, 3);
    double shortest =
        previous > 16 * rounding ? 0.01 : 1; // At rounding level, a shorter step is no better.
    for (double share = 1; share >= shortest; share /= 4) {
      for (int k = 0; k < 3; k++) {
        at[k] = clamp(k, before[k] + share * step[k]);
      }
      measure(span, target);
      if (strain() < previous) {
        return true;
      }
    }
    System.arraycopy(before, 0, at, 0, 3);
    measure(span, target);
    return false;
  }

  private double strain() {
    double u = at[1] - anchor[1];
    double v = at[2] - anchor[2];
    return stiffness == 0 ? gap : Math.sqrt(gap * gap + stiffness * (u * u + v * v));
  }

  private double clamp(int parameter, double value) {
    return value < low[parameter] ? low[parameter] : Math.min(high[parameter], value);
  }

  private void measure(Net span, Net target) {
    if (low[0] < high[0]) {
      evaluate(span, at[0], 0, onSpan);
    }
    evaluate(target, at[1], at[2], onTarget);
    gap = Vectors.length(onSpan[0] - onTarget[0], onSpan[1] - onTarget[1], onSpan[2] - onTarget[2]);
  }

  /** Solves for a step, holding each parameter that it would push off a bound. Returns its size. */
  private double chooseStep() {
    int free = 0;
    int pressed = 0;
    for (int k = 0; k < 3; k++) {
      free |= low[k] < high[k] ? 1 << k : 0;
      pressed |= low[k] < high[k] && blocked(k, entry(k, 3)) ? 1 << k : 0;
    }
    while (true) {
      solveNormalEquations(free);
      int held = 0;
      double move = 0;
      for (int k = 0; k < 3; k++) {
        held |= blocked(k, step[k]) ? 1 << k : 0;
        move += step[k] * step[k] * product(k, k);
      }
      if (held == 0) {
        return Math.sqrt(move);
      }
      // Of several, those that the gap itself presses on a bound are held first.
      free &= ~((held & pressed) == 0 ? held : held & pressed);
    }
  }

  private boolean blocked(int parameter, double direction) {
    return direction < 0
        ? at[parameter] <= low[parameter]
        : direction > 0 && at[parameter] >= high[parameter];
  }

  private void solveNormalEquations(int free) {
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 4; j++) {
        normal[4 * i + j] = (((free | 8) >> j) & (free >> i) & 1) == 0 ? 0 : entry(i, j);
      }
      step[i] = normal[5 * i];
    }
    for (int i = 0; i < 3; i++) {
      normal[5 * i] = normal[5 * i] > DEPENDENT * step[i] ? 1 / normal[5 * i] : 0;
      for (int row = i + 1; row < 3; row++) {
        for (int j = row; j < 4; j++) {
          normal[4 * row + j] -= normal[4 * i + row] * normal[5 * i] * normal[4 * i + j];
        }
      }
    }
    for (int i = 2; i >= 0; i--) {
      double sum = normal[4 * i + 3];
      for (int j = i + 1; j < 3; j++) {
        sum -= normal[4 * i + j] * step[j];
      }
      step[i] = sum * normal[5 * i];
    }
  }

  /** Returns an entry of the normal equations, whose column 3 is the right-hand side. */
  private double entry(int i, int j) {
    return product(i, j) + stiffness * (j == 3 ? anchor[i] - at[i] : i == j ? 1 : 0);
  }

  /** Returns the scalar product of two of: −∂span/∂t, ∂target/∂u, ∂target/∂v and the gap. */
  private double product(int i, int j) {
    return column(i, 0) * column(j, 0) + column(i, 1) * column(j, 1) + column(i, 2) * column(j, 2);
  }

  private double column(int index, int c) {
    return index == 0
        ? -onSpan[3 + c]
        : index == 3 ? onSpan[c] - onTarget[c] : onTarget[3 * index + c];
  }

  /** Returns a point of a net, and leaves the last result as it is. */
  Point point(Net net, double u, double v) {
    double[] out = new double[9];
    evaluate(net, u, v, out);
    return Vectors.at(out, 0);
  }

  Point spanPoint() {
    return Vectors.at(onSpan, 0);
  }

  Point targetPoint() {
    return Vectors.at(onTarget, 0);
  }

  /** Returns the vector from the target to the span. */
  Point gap() {
    return spanPoint().minus(targetPoint());
  }

  /** Returns the length of the derivative in one of t, u and v. */
  double speed(int parameter) {
    return Math.sqrt(product(parameter, parameter));
  }

  /** Returns the sine of the angle between the span and the target, or NaN at a singular point. */
  double sine(Net target) {
    Point tangent = Vectors.at(onSpan, 3);
    Point alongU = Vectors.at(onTarget, 3);
    if (target.isCurve()) {
      return tangent.cross(alongU).length() / (tangent.length() * alongU.length());
    }
    Point across = alongU.cross(Vectors.at(onTarget, 6));
    return Math.abs(tangent.dot(across)) / (tangent.length() * across.length());
  }

  private void evaluate(Net net, double u, double v, double[] out) {
    Bernstein.basis(net.degreeU, u, basisU, slopesU);
    if (net.isCurve()) {
      basisV[0] = 1;
      slopesV[0] = 0;
    } else {
      Bernstein.basis(net.degreeV, v, basisV, slopesV);
    }
    int row = 4 * (net.degreeV + 1);
    for (int c = 0; c < (net.rational ? 4 : 3); c++) {
      double value = 0;
      double alongU = 0;
      double alongV = 0;
      for (int i = 0; i <= net.degreeU; i++) {
        double inner = 0;
        double slope = 0;
        for (int j = 0; j <= net.degreeV; j++) {
          inner += basisV[j] * net.data[i * row + 4 * j + c];
          slope += slopesV[j] * net.data[i * row + 4 * j + c];
        }
        value += basisU[i] * inner;
        alongU += slopesU[i] * inner;
        alongV += basisU[i] * slope;
      }
      sums[c] = value;
      sums[4 + c] = alongU;
      sums[8 + c] = alongV;
    }
    double scale = net.rational ? 1 / sums[3] : 1;
    for (int c = 0; c < 3; c++) {
      out[c] = sums[c] * scale;
      out[3 + c] = net.rational ? (sums[4 + c] - out[c] * sums[7]) * scale : sums[4 + c];
      out[6 + c] = net.rational ? (sums[8 + c] - out[c] * sums[11]) * scale : sums[8 + c];
    }
  }
}
