package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;
import static dev.locus.models.generate.SmoothFigures.point;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.models.Case;
import dev.locus.models.Truth;
import dev.locus.models.Truth.Branch;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The surface P, the part of the chart that it covers, and the place of the pair in space. */
final class Stage {
  static final double TOLERANCE = 1e-7;

  /** The sum of the coefficients that bend x and y. P stays one-to-one over |x|, |y| ≤ 2.3. */
  private static final double BEND = 0.06;

  /** Half the width of a large panel. */
  private static final double PANEL = 500;

  private static final int PROBES = 8;
  private static final double PROBE_STEP = 1e-5;

  private final Form form;
  private final Dice dice;
  private final Wear wear;
  private final List<Polynomial> base;
  private final Frame extent;
  private final Placement placement;

  /** How far apart the surfaces are where g = 1, to first order, over the square. */
  private final DoubleSummaryStatistics gapPerUnit = new DoubleSummaryStatistics();

  /** How much longer a step in the chart is in space. */
  private final DoubleSummaryStatistics stretch = new DoubleSummaryStatistics();

  /** Draws a stage on which P covers the whole square, or perhaps only part of it. */
  Stage(Form form, Dice dice, Family family) {
    this.form = form;
    this.dice = dice;
    wear = family.isWorn() ? dice.pick(List.of(Wear.values())) : Wear.NONE;
    boolean covering =
        family == Family.BOUNDARY || family == Family.CLOSE || family == Family.SHALLOW;
    if (family == Family.POLE || wear == Wear.PLANE) {
      base = List.of(X, Y, wear == Wear.PLANE ? Polynomial.constant(0) : random(2, 2, 0.7));
      extent = form == Form.ALIGNED ? Frame.box(0, 0, 1.5, 1.5) : drawExtent(true);
      placement = form == Form.ALIGNED ? Placement.IDENTITY : drawPlacement();
    } else if (form == Form.ALIGNED) {
      Polynomial height = dice.chance(0.25) ? Polynomial.constant(0) : random(2, 2, 1);
      base = List.of(X, Y, height);
      extent = covering && dice.chance(0.5) ? Frame.box(0, 0, 1.5, 1.5) : Frame.UNIT;
      placement = Placement.IDENTITY;
    } else {
      int total = form == Form.SKEW ? 3 : 6;
      base =
          List.of(
              X.plus(random(3, total, BEND)),
              Y.plus(random(3, total, BEND)),
              random(3, total, 0.7));
      extent = drawExtent(covering || dice.chance(0.6));
      placement = drawPlacement();
    }
    measure();
  }

  /** Returns a polynomial of these degrees, whose terms shrink with their degree. */
  private Polynomial random(int degree, int totalDegree, double size) {
    Polynomial sum = Polynomial.constant(0);
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= Math.min(degree, totalDegree - i); j++) {
        double share = Math.scalb(dice.between(-1, 1), -Math.max(1, i + j - 1));
        sum = sum.plus(X.power(i).times(Y.power(j)).times(size * share));
      }
    }
    return sum;
  }

  private Frame drawExtent(boolean covers) {
    double least = !covers ? 0.85 : form == Form.SKEW ? 1.55 : 1.15;
    Frame box =
        Frame.box(
            dice.between(-0.07, 0.07),
            dice.between(-0.07, 0.07),
            least + dice.between(0, 0.2),
            least + dice.between(0, 0.2));
    return form == Form.SKEW ? dice.turn(box) : box;
  }

  private Placement drawPlacement() {
    boolean far = form == Form.SKEW && dice.chance(0.75);
    return new Placement(
        dice.direction().times(dice.between(0, 0.06)),
        dice.direction(),
        dice.between(0, Math.PI),
        wear == Wear.PANEL ? PANEL : far ? dice.magnitude(15, 100) : 1,
        dice.direction().times(far ? dice.between(100, 1500) : dice.between(0, 2)));
  }

  private void measure() {
    for (int i = 0; i <= PROBES; i++) {
      for (int j = 0; j <= PROBES; j++) {
        Point at = point(2.0 * i / PROBES - 1, 2.0 * j / PROBES - 1);
        Point here = inSpace(at);
        Point byX = inSpace(at.plus(point(PROBE_STEP, 0))).minus(here);
        Point byY = inSpace(at.plus(point(0, PROBE_STEP))).minus(here);
        Point byG = inSpace(at.plus(new Point(0, 0, PROBE_STEP))).minus(here);
        Point normal = byX.cross(byY);
        gapPerUnit.accept(Math.abs(normal.dot(byG)) / normal.length() / PROBE_STEP);
        stretch.accept(Math.max(byX.length(), byY.length()) / PROBE_STEP);
      }
    }
  }

  /** Returns the part of the chart that both surfaces cover. */
  Polygon domain() {
    return Frame.UNIT.square().intersect(extent.square());
  }

  /** Returns the value of g from which the surfaces are everywhere a tolerance apart. */
  double apart() {
    return TOLERANCE / gapPerUnit.getMin();
  }

  /** Returns the value of g up to which the surfaces are everywhere within the tolerance. */
  double touching() {
    return TOLERANCE / gapPerUnit.getMax();
  }

  /** Returns P + g·d over the square, before it is placed. */
  Net sheet(Polynomial g) {
    return Splines.patch(lifted(g), Frame.UNIT);
  }

  /** Returns the coordinates of P + g·d. */
  List<Polynomial> lifted(Polynomial g) {
    return List.of(base.get(0), base.get(1), base.get(2).plus(g));
  }

  Wear wear() {
    return wear;
  }

  /** Places P and a sheet in space, with their graph. */
  Case finish(
      String name, String about, Net sheet, Arrangement graph, double radius, int overlaps) {
    Geometry p = wear.apply(disguise(Splines.patch(base, extent)));
    Geometry q = wear.apply(disguise(sheet));
    List<Branch> edges =
        graph.edges().stream()
            .map(e -> new Branch(e.from(), e.to(), e.tangential(), inSpace(e.points())))
            .toList();
    Truth truth =
        new Truth(
            about,
            TOLERANCE,
            false,
            radius * stretch.getMax(),
            overlaps,
            inSpace(graph.vertices()),
            edges);
    return new Case(name, dice.chance(0.5) ? List.of(p, q) : List.of(q, p), truth);
  }

  private List<Point> inSpace(List<Point> points) {
    return points.stream().map(this::inSpace).toList();
  }

  /** Maps (x, y, g) to P(x, y) + g·d. */
  private Point inSpace(Point p) {
    return placement.apply(
        new Point(base.get(0).at(p), base.get(1).at(p), base.get(2).at(p) + p.z()));
  }

  private Net disguise(Net net) {
    if (form == Form.ALIGNED) {
      return dice.chance(0.3)
          ? net.inBothDirections(n -> n.isBroken(0.5) ? n : n.refined(0.5))
          : net;
    }
    Net placed = net.mapped(placement::apply).inBothDirections(this::disguiseDirection);
    return dice.chance(0.5) ? placed.transposed() : placed;
  }

  private Net disguiseDirection(Net net) {
    Net changed =
        net.reparametrized(dice.between(-2, 2), dice.between(0.5, 4), dice.magnitude(0.7, 1.4));
    for (int knots = dice.below(3); knots > 0; knots--) {
      changed = changed.refined(dice.between(0.1, 0.9));
    }
    return dice.chance(0.5) ? changed.reversed() : changed;
  }
}
