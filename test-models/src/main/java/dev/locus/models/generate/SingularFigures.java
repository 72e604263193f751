package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.SmoothFigures.R2;
import static dev.locus.models.generate.SmoothFigures.circleOnAxis;
import static dev.locus.models.generate.SmoothFigures.exit;
import static dev.locus.models.generate.SmoothFigures.graph;
import static dev.locus.models.generate.SmoothFigures.line;
import static dev.locus.models.generate.SmoothFigures.point;
import static dev.locus.models.generate.SmoothFigures.polar;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.locus.geometry.Point;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Classical singular curves, each of about unit size. */
final class SingularFigures {
  private static final Polynomial X2 = X.power(2);
  private static final Polynomial Y2 = Y.power(2);

  static final List<Function<Dice, Figure>> ALL =
      List.of(
          dice -> Figure.of("flat-point", X.power(4).plus(Y2)).withOrigin(),
          dice -> Figure.of("quartic-point", X.power(4).plus(Y.power(4))).withOrigin(),
          dice -> bentPoint(dice.signed(0.5, 1)),
          dice -> acnodeCubic(),
          dice -> nodalCubic(),
          dice -> gerono(),
          dice -> limacon(dice.between(0.25, 0.625)),
          dice -> limacon(1).named("cardioid"),
          dice -> limacon(dice.between(1.5, 2)).withOrigin().named("dimpled-limacon"),
          dice -> cusp().and(line(0, 1)).named("cusp-on-line"),
          dice -> cusp().and(line(1, 0)).named("cusp-on-tangent"),
          dice -> open("beak", Y.minus(X2).power(2).minus(X.power(5)), SingularFigures::beak),
          dice ->
              open("flat-cusp", Y.power(3).minus(X.power(4)), t -> point(t * t * t, t * t * t * t)),
          dice -> piriform(),
          dice -> deltoid(),
          dice -> astroid(),
          dice -> trifolium(),
          dice -> quadrifolium(),
          dice -> bifolium(),
          dice ->
              graph("tacnode", 0, 0, dice.between(1, 2)).and(graph("", 0, 0, -dice.between(0, 1))),
          dice -> circleOnAxis(0.5).and(line()).named("loop-on-line"),
          dice -> circleOnAxis(1).and(circleOnAxis(dice.between(0.25, 0.5))).named("inner-touch"),
          dice -> graph("osculation", 0, 0, 0, 2).and(graph("", 0, 0, 0, -2)),
          dice -> piercedTacnode(),
          dice -> line(1, 0).and(line(0, 1)).and(line(1, 1)).and(line(1, -1)).named("four-lines"),
          dice -> graph("bent-triple", 0, 1, 0.5).and(graph("", 0, -1, 0.5)).and(line(0, 1)));

  private SingularFigures() {}

  static Figure any(Dice dice) {
    return dice.pick(ALL).apply(dice);
  }

  static Figure cusp() {
    return open("cusp", Y2.minus(X.power(3)), t -> point(t * t, t * t * t));
  }

  static Figure nodalCubic() {
    return open(
        "nodal-cubic",
        Y2.minus(X2.times(X.plus(1))),
        t -> point(t * t - 1, t * (t * t - 1)),
        -1,
        1);
  }

  static Figure gerono() {
    return Figure.of("gerono", X.power(4).minus(X2).plus(Y2))
        .along(t -> point(sin(t), sin(t) * cos(t)), 0, PI, 2 * PI);
  }

  private static Point beak(double t) {
    return point(t * t, Math.pow(t, 4) * (1 + t));
  }

  /** An isolated zero at the bottom of a curved valley. */
  private static Figure bentPoint(double bend) {
    return Figure.of("bent-point", Y.minus(X2.times(bend)).power(2).plus(X.power(4))).withOrigin();
  }

  /** Two circles that touch, and the line through their centres, which crosses each once more. */
  private static Figure piercedTacnode() {
    Figure circle =
        Figure.of("circle", R2.minus(Y))
            .along(t -> point(sin(t), 1 - cos(t)).times(0.5), 0, PI, 2 * PI);
    return Figure.of("pierced-tacnode", X)
        .along(y -> point(0, y), -SmoothFigures.REACH, -1, 0, 1, SmoothFigures.REACH)
        .and(circle)
        .and(circle.in(Frame.UNIT.turned(-1, 0)));
  }

  private static Figure acnodeCubic() {
    return open(
            "acnode-cubic", Y2.minus(X2.times(X.plus(-1))), t -> point(t * t + 1, t * (t * t + 1)))
        .withOrigin();
  }

  /** r = offset + cos θ, which has an inner loop for an offset below 1 and a cusp at 1. */
  private static Figure limacon(double offset) {
    double pole = Math.acos(-Math.min(1, offset));
    double[] cuts = DoubleStream.of(-pole, pole, 2 * PI - pole).distinct().toArray();
    return Figure.of("limacon", R2.minus(X).power(2).minus(R2.times(offset * offset)))
        .along(polar(a -> offset + cos(a)), cuts)
        .in(Frame.box(0, 0, 0.75, 0.75));
  }

  private static Figure piriform() {
    return Figure.of("piriform", Y2.minus(X.power(3).times(X.times(-1).plus(2))))
        .along(t -> point(1 - cos(t), (1 - cos(t)) * sin(t)), 0, 2 * PI)
        .in(Frame.box(-0.5, 0, 0.75, 0.75));
  }

  private static Figure deltoid() {
    Polynomial cubic = X.power(3).minus(X.times(Y2).times(3));
    return Figure.of("deltoid", R2.power(2).plus(R2.times(18)).plus(-27).minus(cubic.times(8)))
        .along(t -> point(2 * cos(t) + cos(2 * t), 2 * sin(t) - sin(2 * t)), evenly(0, 2 * PI, 3))
        .in(Frame.box(0, 0, 0.375, 0.375));
  }

  private static Figure astroid() {
    return Figure.of("astroid", R2.plus(-1).power(3).plus(X2.times(Y2).times(27)))
        .along(t -> point(Math.pow(cos(t), 3), Math.pow(sin(t), 3)), evenly(0, 2 * PI, 4));
  }

  private static Figure trifolium() {
    return Figure.of("trifolium", R2.power(2).minus(X.power(3)).plus(X.times(Y2).times(3)))
        .along(polar(a -> cos(3 * a)), evenly(PI / 6, PI, 3));
  }

  private static Figure quadrifolium() {
    return Figure.of("quadrifolium", R2.power(3).minus(X2.times(Y2).times(4)))
        .along(polar(a -> sin(2 * a)), evenly(0, 2 * PI, 4));
  }

  private static Figure bifolium() {
    return Figure.of("bifolium", R2.power(2).minus(X2.times(Y).times(3)))
        .along(polar(a -> 3 * sin(a) * cos(a) * cos(a)), evenly(0, PI, 2));
  }

  /** Returns an unbounded curve, cut at the given parameters or else at 0. */
  private static Figure open(
      String name, Polynomial polynomial, DoubleFunction<Point> curve, double... cuts) {
    DoubleStream inner = cuts.length == 0 ? DoubleStream.of(0) : DoubleStream.of(cuts);
    DoubleStream ends = DoubleStream.of(exit(curve, -1), exit(curve, 1));
    return Figure.of(name, polynomial)
        .along(curve, DoubleStream.concat(inner, ends).sorted().toArray());
  }

  private static double[] evenly(double start, double length, int arcs) {
    return IntStream.rangeClosed(0, arcs).mapToDouble(i -> start + length * i / arcs).toArray();
  }
}
