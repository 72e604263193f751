package dev.locus.curves.zone;

import dev.locus.geometry.Point;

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

  private final Jet onSpan = new Jet();
  private final Jet onTarget = new Jet();

  /** The right-hand side of the normal equations, and the diagonal of their matrix. */
  private final double[] pull = new double[3];

  private final double[] diagonal = new double[3];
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
    if (low[0] == high[0]) {
      onSpan.evaluate(span, at[0], 0);
    }
    measure(span, target);
    double rounding = Math.ulp(Math.abs(onSpan.x) + Math.abs(onSpan.y) + Math.abs(onSpan.z));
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
      onSpan.evaluate(span, at[0], 0);
    }
    onTarget.evaluate(target, at[1], at[2]);
    gap = Vectors.length(onSpan.x - onTarget.x, onSpan.y - onTarget.y, onSpan.z - onTarget.z);
  }

  /** Solves for a step, holding each parameter that it would push off a bound. Returns its size. */
  private double chooseStep() {
    double x = onSpan.x - onTarget.x;
    double y = onSpan.y - onTarget.y;
    double z = onSpan.z - onTarget.z;
    pull[0] = -onSpan.alongU(x, y, z);
    pull[1] = onTarget.alongU(x, y, z) + stiffness * (anchor[1] - at[1]);
    pull[2] = onTarget.alongV(x, y, z) + stiffness * (anchor[2] - at[2]);
    diagonal[0] = low[0] < high[0] ? onSpan.alongU(onSpan.xu, onSpan.yu, onSpan.zu) : 0;
    diagonal[1] = onTarget.alongU(onTarget.xu, onTarget.yu, onTarget.zu) + stiffness;
    diagonal[2] =
        low[2] < high[2] ? onTarget.alongV(onTarget.xv, onTarget.yv, onTarget.zv) + stiffness : 0;
    while (true) {
      solveNormalEquations();
      int held = -1;
      double move = 0;
      for (int k = 0; k < 3; k++) {
        // Of several, one that the gap itself presses on its bound is held first.
        held = blocked(k, step[k]) && (held < 0 || blocked(k, pull[k])) ? k : held;
        move += step[k] * step[k] * diagonal[k];
      }
      if (held < 0) {
        return Math.sqrt(move);
      }
      diagonal[held] = 0;
    }
  }

  private boolean blocked(int parameter, double direction) {
    return direction < 0
        ? at[parameter] <= low[parameter]
        : direction > 0 && at[parameter] >= high[parameter];
  }

  /** Eliminates v, then u. A parameter whose diagonal is zero is held. */
  private void solveNormalEquations() {
    double tu = -onTarget.alongU(onSpan.xu, onSpan.yu, onSpan.zu);
    double tv = -onTarget.alongV(onSpan.xu, onSpan.yu, onSpan.zu);
    double uv = onTarget.alongV(onTarget.xu, onTarget.yu, onTarget.zu);
    double byV = inverse(diagonal[2], 2);
    double byU = inverse(diagonal[1] - uv * uv * byV, 1);
    tu -= tv * uv * byV;
    double pullU = pull[1] - uv * byV * pull[2];
    double byT = inverse(diagonal[0] - tv * tv * byV - tu * tu * byU, 0);
    step[0] = (pull[0] - tv * byV * pull[2] - tu * byU * pullU) * byT;
    step[1] = (pullU - tu * step[0]) * byU;
    step[2] = (pull[2] - tv * step[0] - uv * step[1]) * byV;
  }

  private double inverse(double pivot, int parameter) {
    return pivot > DEPENDENT * diagonal[parameter] ? 1 / pivot : 0;
  }

  Point spanPoint() {
    return onSpan.point();
  }

  Point targetPoint() {
    return onTarget.point();
  }

  /** Returns the vector from the target to the span. */
  Point gap() {
    return spanPoint().minus(targetPoint());
  }

  /** Returns the length of the derivative in one of t, u and v. */
  double speed(int parameter) {
    return (parameter == 0 ? onSpan : onTarget).tangent(parameter < 2).length();
  }

  /** Returns the sine of the angle between the span and the target, or NaN at a singular point. */
  double sine(Net target) {
    Point tangent = onSpan.tangent(true);
    Point alongU = onTarget.tangent(true);
    if (target.isCurve()) {
      return tangent.cross(alongU).length() / (tangent.length() * alongU.length());
    }
    Point across = alongU.cross(onTarget.tangent(false));
    return Math.abs(tangent.dot(across)) / (tangent.length() * across.length());
  }
}
