package dev.locus.models.generate;

import static dev.locus.models.generate.Figure.ORIGIN;
import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import dev.locus.geometry.Point;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Figures without singular points, each of about unit size. */
final class SmoothFigures {
  /** An open curve that runs this far leaves the square, in any frame that a recipe draws. */
  static final double REACH = 7;

  /** x² + y². */
  static final Polynomial R2 = X.power(2).plus(Y.power(2));

  private SmoothFigures() {}

  static Point point(double x, double y) {
    return new Point(x, y, 0);
  }

  static DoubleFunction<Point> polar(DoubleUnaryOperator radius) {
    return angle -> point(cos(angle), sin(angle)).times(radius.applyAsDouble(angle));
  }

  /** Returns the graph y = c₀ + c₁ x + …, cut at x = 0. */
  static Figure graph(String name, double... coefficients) {
    Polynomial sum = Polynomial.constant(0);
    for (int i = 0; i < coefficients.length; i++) {
      sum = sum.plus(X.power(i).times(coefficients[i]));
    }
    Polynomial height = sum;
    DoubleFunction<Point> curve = x -> point(x, height.at(point(x, 0)));
    return Figure.of(name, Y.minus(height)).along(curve, exit(curve, -1), 0, exit(curve, 1));
  }

  /** Returns a parameter, of the given sign, at which an open curve is out of reach. */
  static double exit(DoubleFunction<Point> curve, double sign) {
    double t = sign;
    while (curve.apply(t).length() < REACH) {
      t += sign / 8;
    }
    return t;
  }

  static Figure line() {
    return graph("line", 0);
  }

  /** Returns the line through the origin in a direction, cut there. */
  static Figure line(double x, double y) {
    double reach = REACH / Math.hypot(x, y);
    return Figure.of("line", Polynomial.linear(0, -y, x))
        .along(t -> point(x * t, y * t), -reach, 0, reach);
  }

  /** Returns x² + y² − level: a circle, a point or nothing. */
  static Figure bowl(double level) {
    Polynomial bowl = R2.plus(-level);
    if (level == 0) {
      return Figure.of("point", bowl).withOrigin();
    }
    return level < 0
        ? Figure.of("near-miss", bowl).narrowAt(ORIGIN)
        : Figure.of("loop", bowl).narrowAt(ORIGIN).along(polar(a -> sqrt(level)), 0, 2 * PI);
  }

  /** Returns x y − level: a hyperbola, or at level 0 a cross. */
  static Figure saddle(double level) {
    if (level == 0) {
      return line(1, 0).and(line(0, -1)).named("crossing");
    }
    double waist = sqrt(Math.abs(level));
    double reach = Math.log(REACH / waist);
    DoubleFunction<Point> branch = t -> point(waist * Math.exp(t), level / waist * Math.exp(-t));
    return Figure.of("hyperbola", X.times(Y).plus(-level))
        .along(branch, -reach, reach)
        .along(t -> branch.apply(t).times(-1), -reach, reach)
        .narrowAt(ORIGIN);
  }

  /** Returns (y − bend x²)² − level: two branches, a curve of contact or nothing. */
  static Figure valley(double bend, double level) {
    if (level == 0) {
      return graph("valley", 0, 0, bend).power(2);
    }
    if (level < 0) {
      Polynomial floor = Y.minus(X.power(2).times(bend)).power(2);
      return Figure.of("near-valley", floor.plus(-level)).narrowAt(ORIGIN);
    }
    return graph("close-branches", sqrt(level), 0, bend)
        .and(graph("", -sqrt(level), 0, bend))
        .narrowAt(ORIGIN);
  }

  /** Returns the circle through the origin with its centre at (0, radius), cut at the origin. */
  static Figure circleOnAxis(double radius) {
    return Figure.of("circle", R2.minus(Y.times(2 * radius)))
        .along(t -> point(sin(t), 1 - cos(t)).times(radius), 0, 2 * PI);
  }

  static Figure squircle() {
    return Figure.of("squircle", X.power(4).plus(Y.power(4)).plus(-1))
        .along(polar(a -> Math.pow(Math.pow(cos(a), 4) + Math.pow(sin(a), 4), -0.25)), 0, 2 * PI);
  }

  /** Returns a Cassini oval with a waist, (x² + y²)² − (x² − y²) = level, for a level above 0. */
  static Figure peanut(double level) {
    DoubleUnaryOperator radius =
        a -> sqrt((cos(2 * a) + Math.hypot(cos(2 * a), 2 * sqrt(level))) / 2);
    return Figure.of("peanut", R2.power(2).minus(X.power(2)).plus(Y.power(2)).plus(-level))
        .along(polar(radius), 0, 2 * PI)
        .narrowAt(ORIGIN);
  }

  static Figure nested(double innerLevel) {
    return bowl(1).and(bowl(innerLevel)).named("nested-loops");
  }

  /** Returns a line, a conic or a cubic: what is still of modest degree when squared. */
  static Figure simple(Dice dice) {
    return switch (dice.below(7)) {
      case 0, 1 -> line();
      case 2 -> graph("parabola", 0, 0, dice.signed(0.25, 1));
      case 3, 4 -> bowl(1);
      case 5 -> saddle(dice.signed(0.125, 0.5));
      default -> graph("cubic", 0, dice.between(-1, 0.5), 0, dice.between(0.25, 1));
    };
  }

  static Figure any(Dice dice) {
    return switch (dice.below(8)) {
      case 0 -> squircle();
      case 1 -> peanut(dice.between(0.125, 0.5) / 4);
      case 2 -> nested(dice.between(0.125, 0.625));
      case 3 -> graph("wave", 0, dice.between(-0.25, 0.25), -1, 0, dice.between(0.375, 1));
      default -> simple(dice);
    };
  }
}
