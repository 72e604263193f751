package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.Sketch.FAR;
import static dev.locus.models.generate.SmoothFigures.point;

import dev.locus.geometry.Point;
import dev.locus.models.generate.Polygon.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Gaps that change their polynomial at the sides of a rectangle, which are knot lines. */
final class KnotDesigns {
  /** An overlap is sometimes off by this share of the tolerance. */
  private static final double OFFSET = 0.3;

  /** The gap reaches at least this many tolerances within the shortest span beyond a knot. */
  private static final double CLEAR = 100;

  private static final double SHORTEST_SPAN = 0.25;
  private static final Polynomial ZERO = Polynomial.constant(0);
  private static final double[] WHOLE = {-1, 1};

  private final Dice kinds;
  private final Dice dice;
  private final Stage stage;
  private final Sketch sketch = new Sketch(Frame.UNIT);

  /** The lowest derivative that jumps at the knots, and by how much, roughly. */
  private final int order;

  private final double lift;
  private final double[] xs;
  private final double[] ys;

  /** Takes one set of dice for the kind of gap and another for its size and place. */
  KnotDesigns(Dice kinds, Dice dice, Stage stage) {
    this.kinds = kinds;
    this.dice = dice;
    this.stage = stage;
    order = kinds.pick(List.of(1, 2, 2, 2, 3, 3));
    lift = dice.chance(0.7) ? dice.magnitude(0.1, 1) : dice.magnitude(2e-3, 0.1);
    xs = breaks();
    ys = breaks();
    Unfair.unless(lift * Math.pow(SHORTEST_SPAN, order) > CLEAR * stage.apart(), "too soft a knot");
  }

  private double[] breaks() {
    double start = dice.between(-0.375, 0);
    return new double[] {-1, start, start + dice.between(0.125, 0.5), 1};
  }

  Design any() {
    return switch (kinds.below(9)) {
      case 0, 1 -> stoppingContact();
      case 2 -> fork();
      case 3, 4 -> island();
      case 5 -> band();
      case 6 -> hole();
      case 7 -> overlapAndBranch();
      default -> contactOnKnot();
    };
  }

  /** Returns the distance past the middle span, to the power of the order. */
  private Polynomial beyond(Polynomial variable, double[] breaks, double at) {
    Polynomial past =
        at < breaks[1] ? variable.times(-1).plus(breaks[1]) : variable.plus(-breaks[2]);
    return at > breaks[1] && at < breaks[2] ? ZERO : past.power(order).times(lift);
  }

  private Design stoppingContact() {
    double level = dice.between(-0.25, 0.25);
    double slope = dice.between(-0.375, 0.375);
    double bend = kinds.chance(0.5) ? 0 : dice.between(-0.25, 0.25);
    boolean both = kinds.chance(0.5);
    Polynomial floor = Polynomial.linear(level, slope, 0).plus(X.power(2).times(bend));
    Polynomial valley = Y.minus(floor).power(2).times(0.25);
    sketch.contact(x -> point(x, floor.at(point(x, 0))), both ? xs[1] : -FAR, xs[2]);
    return design(
        both ? "contact-stops-twice" : "contact-stops",
        WHOLE,
        at -> valley.plus(both || at.x() > xs[1] ? beyond(X, xs, at.x()) : ZERO),
        Math.max(reach(order), Math.sqrt(32 * stage.apart())),
        0);
  }

  private Design fork() {
    Unfair.unless(order > 1, "a fork needs a smooth knot");
    double level = dice.between(-0.25, 0.25);
    Polynomial valley = Y.plus(-level).power(2);
    sketch.contact(x -> point(x, level), -FAR, xs[2]);
    for (int side = -1; side <= 1; side += 2) {
      double spread = side * Math.sqrt(lift);
      sketch.branch(t -> point(xs[2] + t * t, level + spread * Math.pow(t, order)), 0, FAR);
    }
    return design(
        "contact-forks",
        WHOLE,
        at -> at.x() > xs[2] ? valley.minus(beyond(X, xs, at.x())) : valley,
        reach(order),
        0);
  }

  private Design island() {
    double offset = offset();
    sketch.rim(middle().corners());
    return design(
        "island",
        ys,
        at -> beyond(X, xs, at.x()).plus(beyond(Y, ys, at.y())).plus(offset),
        reach(order),
        1);
  }

  private Design band() {
    double offset = offset();
    double sign = dice.chance(0.5) ? 1 : -1;
    rim(leftOf(xs[2]).leftOf(new Side(point(xs[1], 1), point(xs[1], 0))).corners());
    return design(
        "band",
        WHOLE,
        at -> beyond(X, xs, at.x()).times(at.x() > xs[1] ? sign : 1).plus(offset),
        reach(order),
        1);
  }

  /** The surfaces coincide but for a bump on the middle span. */
  private Design hole() {
    Polynomial bump = arch(X, xs).times(arch(Y, ys)).power(order).times(lift * (xs[2] - xs[1]) / 8);
    rim(stage.domain().corners());
    sketch.rim(middle().corners());
    double peak = bump.at(point((xs[1] + xs[2]) / 2, (ys[1] + ys[2]) / 2));
    Unfair.unless(peak > CLEAR * stage.apart(), "too low a bump");
    return design("hole", ys, at -> middle().depth(at) > 0 ? bump : ZERO, (xs[2] - xs[1]) / 8, 1);
  }

  private static Polynomial arch(Polynomial variable, double[] breaks) {
    double width = breaks[2] - breaks[1];
    return variable.plus(-breaks[1]).times(variable.plus(-breaks[2])).times(-4 / (width * width));
  }

  private Design overlapAndBranch() {
    Point root = point(xs[2], dice.between(-0.25, 0.25));
    double slope = dice.between(-0.5, 0.5);
    List<Point> corners = new ArrayList<>(leftOf(xs[2]).corners());
    for (int i = 0; i < corners.size(); i++) {
      Point next = corners.get((i + 1) % corners.size());
      if (Math.min(corners.get(i).x(), next.x()) > xs[2] - Polygon.ON_SIDE) {
        corners.add(i + 1, root);
        break;
      }
    }
    rim(corners);
    sketch.branch(t -> root.plus(point(t, slope * t)), 0, FAR);
    Polynomial line = Polynomial.linear(slope * root.x() - root.y(), -slope, 1);
    return design(
        "overlap-and-branch",
        WHOLE,
        at -> at.x() > xs[2] ? beyond(X, xs, at.x()).times(line) : ZERO,
        1.5 * reach(order + 1),
        1);
  }

  /** The surfaces touch along a knot line, where the curvature jumps, and a branch crosses it. */
  private Design contactOnKnot() {
    Unfair.unless(order > 1, "a crease is no curve of contact");
    double level = dice.between(-0.25, 0.25);
    double slope = dice.between(-0.5, 0.5);
    double jump = dice.signed(0.25, 0.75);
    Polynomial across = X.plus(-xs[2]);
    Polynomial gap =
        across.power(order).times(Y.plus(-level).minus(across.times(slope))).times(lift);
    sketch.contact(t -> point(xs[2], level + t), -FAR, 0, FAR);
    sketch.branch(t -> point(xs[2] + t, level + slope * t), -FAR, 0, FAR);
    return design(
        "contact-on-knot",
        WHOLE,
        at -> gap.times(at.x() > xs[2] ? jump : 1),
        2 * reach(order + 1),
        0);
  }

  private double offset() {
    return dice.chance(0.5) ? 0 : dice.signed(0.25, 1) * OFFSET * stage.touching();
  }

  private Polygon middle() {
    return new Polygon(
        List.of(
            point(xs[1], ys[1]), point(xs[2], ys[1]), point(xs[2], ys[2]), point(xs[1], ys[2])));
  }

  private Polygon leftOf(double x) {
    return stage.domain().leftOf(new Side(point(x, 0), point(x, 1)));
  }

  private void rim(List<Point> corners) {
    for (Side side : new Polygon(corners).sides()) {
      Unfair.unless(side.from().distance(side.to()) > SHORTEST_SPAN / 4, "a side is too short");
    }
    sketch.rim(corners);
  }

  /** Returns twice the distance at which a gap of some order leaves the zone of contact. */
  private double reach(int power) {
    return 2 * Math.pow(2 * stage.apart() / lift, 1.0 / power);
  }

  private Design design(
      String name, double[] inY, Function<Point, Polynomial> gap, double radius, int overlaps) {
    Net sheet = Splines.of(xs, inY, order, at -> stage.lifted(gap.apply(at)));
    return new Design(
        name + "-c" + (order - 1), sheet, sketch.within(stage.domain()), radius, overlaps);
  }
}
