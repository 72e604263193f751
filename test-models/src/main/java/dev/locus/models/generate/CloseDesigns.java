package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.Sketch.FAR;
import static dev.locus.models.generate.SmoothFigures.R2;
import static dev.locus.models.generate.SmoothFigures.point;
import static dev.locus.models.generate.SmoothFigures.polar;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.locus.geometry.Point;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Features with little between them. Each polynomial is scaled so that its lowest critical value
 * other than 0 is some tens of tolerances, and shrunk until it has an ordinary height at the sides.
 */
final class CloseDesigns {
  private static final double LARGEST_SIZE = 0.25;
  private static final double SHRINK = 0.9;
  private static final DoubleFunction<Point> CIRCLE = polar(angle -> 1);

  private final Dice kinds;
  private final Dice dice;
  private final Stage stage;
  private final double depth;
  private final double height;

  /** Takes one set of dice for the kind of feature and another for its size and place. */
  CloseDesigns(Dice kinds, Dice dice, Stage stage) {
    this.kinds = kinds;
    this.dice = dice;
    this.stage = stage;
    depth = (dice.chance(0.5) ? 1 : -1) * dice.magnitude(25, 200) * stage.apart();
    height = dice.chance(0.75) ? dice.magnitude(0.2, 2) : dice.magnitude(1e-3, 0.2);
  }

  Design any() {
    Polynomial ring = R2.plus(-1);
    Polynomial arch = X.power(2).plus(-1);
    Polynomial triangle = X.times(Y).times(Polynomial.linear(1, -1, -1)).times(27);
    return switch (kinds.below(16)) {
      case 0 ->
          detail(
              "eight",
              Y.power(2).plus(X.power(2).times(arch)).times(4),
              s -> s.branch(t -> point(sin(t), sin(t) * cos(t)), 0, PI, 2 * PI));
      case 1 ->
          detail(
              "node-loop",
              Y.power(2).minus(X.power(2).times(X.plus(1))).times(6.75),
              s -> s.branch(t -> point(1, t).times(t * t - 1), -FAR, -1, 1, FAR));
      case 2 ->
          detail(
              "point-in-loop", R2.times(ring).times(4), s -> s.branch(CIRCLE, 0, 2 * PI).dot(0, 0));
      case 3 -> detail("points", arch.power(2).plus(Y.power(2)), s -> s.dot(-1, 0).dot(1, 0));
      case 4 -> detail("contact-circle", ring.power(2), s -> s.contact(CIRCLE, 0, 2 * PI));
      case 5 -> detail("triangle", triangle, s -> triangle(s, false));
      case 6 -> detail("contact-triangle", triangle.power(2), s -> triangle(s, true));
      case 7 ->
          detail(
              "lens",
              Y.power(2).minus(arch.power(2)),
              s ->
                  s.branch(x -> point(x, x * x - 1), -FAR, -1, 1, FAR)
                      .branch(x -> point(x, 1 - x * x), -FAR, -1, 1, FAR));
      case 8 ->
          detail(
              "point-beside-contact",
              Y.power(2).times(X.power(2).plus(Y.plus(-1).power(2))).times(16),
              s -> s.contact(x -> point(x, 0), -FAR, FAR).dot(0, 1));
      case 9 ->
          detail(
              "loop-on-contact",
              Y.power(2).times(ring).times(4),
              s -> s.contact(x -> point(x, 0), -FAR, -1, 1, FAR).branch(CIRCLE, 0, PI, 2 * PI));
      case 10 -> stretched("thin-loop", ring, s -> s.branch(CIRCLE, 0, 2 * PI));
      case 11 ->
          stretched(
              "beads",
              X.times(arch).power(2).times(6.75).plus(Y.power(2)),
              s -> s.dot(-1, 0).dot(0, 0).dot(1, 0));
      case 12 -> leavingContact();
      default -> parallels();
    };
  }

  private static Sketch triangle(Sketch sketch, boolean tangential) {
    return sketch
        .add(tangential, x -> point(x, 0), -FAR, 0, 1, FAR)
        .add(tangential, y -> point(0, y), -FAR, 0, 1, FAR)
        .add(tangential, x -> point(x, 1 - x), -FAR, 0, 1, FAR);
  }

  /** Places a polynomial whose lowest critical value is ±1, and whose features are of unit size. */
  private Design detail(String name, Polynomial f, UnaryOperator<Sketch> zeros) {
    Frame place = place();
    double aspect = dice.between(0.75, 1.25);
    double size = LARGEST_SIZE;
    while (Math.abs(depth) * Generator.largest(scaled(place, size, size).push(f)) < height) {
      size *= SHRINK;
    }
    Unfair.unless(size < LARGEST_SIZE, "the feature is not small");
    return design(name, f, scaled(place, size, size * aspect), zeros, size / 2);
  }

  /** Places such a polynomial along a good part of the square, and thin across. */
  private Design stretched(String name, Polynomial f, UnaryOperator<Sketch> zeros) {
    double length = dice.between(0.25, 0.5);
    Frame frame = scaled(place(), length, Math.sqrt(Math.abs(depth) / height));
    return design(name, f, frame, zeros, length / 4);
  }

  private Design design(
      String name, Polynomial f, Frame frame, UnaryOperator<Sketch> zeros, double radius) {
    Net sheet = stage.sheet(frame.push(f).times(depth));
    return new Design(
        name, sheet, zeros.apply(new Sketch(frame)).within(stage.domain()), radius, 0);
  }

  private Frame place() {
    return dice.turn(Frame.box(dice.between(-0.3, 0.3), dice.between(-0.3, 0.3), 1, 1));
  }

  private static Frame scaled(Frame frame, double first, double second) {
    return new Frame(frame.origin(), frame.first().times(first), frame.second().times(second));
  }

  /** Two or three level curves of a line, a parabola or a circle; some are curves of contact. */
  private Design parallels() {
    int kind = kinds.below(4);
    int[][] powers = {{1, 1}, {1, 1, 1}, {2, 1}, {2, 2}};
    double[] peaks = {0.25, 0.3849, 4.0 / 27, 1.0 / 16};
    int degree = kind == 0 ? 2 : kind == 3 ? 4 : 3;
    double step =
        Math.pow(Math.abs(depth) / peaks[kind] / height * Math.pow(1.5, degree), 1.0 / degree);
    Unfair.unless(step < 0.05, "the curves are not close");
    boolean closed = kinds.chance(0.3);
    double bend = kinds.chance(0.5) ? 0 : dice.signed(0.125, 0.375);
    Polynomial level = closed ? R2.plus(-0.25) : Y.minus(X.power(2).times(bend));
    Frame frame = place();
    Sketch sketch = new Sketch(frame);
    Polynomial f = Polynomial.constant(depth / peaks[kind]);
    for (int i = 0; i < powers[kind].length; i++) {
      double offset = i * step;
      f = f.times(level.plus(-offset).times(1 / step).power(powers[kind][i]));
      if (closed) {
        sketch.add(powers[kind][i] > 1, polar(angle -> Math.sqrt(0.25 + offset)), 0, 2 * PI);
      } else {
        sketch.add(powers[kind][i] > 1, x -> point(x, offset + bend * x * x), -FAR, FAR);
      }
    }
    Arrangement graph = sketch.within(stage.domain());
    for (Point end : graph.vertices()) {
      Unfair.unless(
          Math.min(Math.abs(end.x()), Math.abs(end.y())) < 0.9, "a curve ends at a corner");
    }
    String name = new String[] {"two", "three", "beside-contact", "two-contacts"}[kind];
    return new Design(
        name + (closed ? "-rings" : "-curves"), stage.sheet(frame.push(f)), graph, step / 2, 0);
  }

  /** A curve of contact that leaves over a side and returns. */
  private Design leavingContact() {
    double bend = dice.between(0.25, 0.75);
    double scale = height / 4;
    double dip = Math.sqrt(Math.abs(depth) / scale);
    double half = Math.sqrt(dip / bend);
    Unfair.unless(half < 0.3, "the curve stays away for too long");
    Frame frame = Frame.box(dice.between(-0.375, 0.375), -1, 1, 1);
    DoubleFunction<Point> curve = x -> point(x, bend * x * x - dip);
    Sketch sketch = new Sketch(frame).contact(curve, -FAR, -half).contact(curve, half, FAR);
    Polynomial f = Y.minus(X.power(2).times(bend)).plus(dip).power(2);
    Net sheet = stage.sheet(frame.push(f).times(Math.copySign(scale, depth)));
    return new Design("leaving-contact", sheet, sketch.within(stage.domain()), half / 2, 0);
  }
}
