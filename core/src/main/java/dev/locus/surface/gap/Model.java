package dev.locus.surface.gap;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Point;
import dev.locus.surface.bricks.Chart;
import dev.locus.surface.bricks.Plot;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Series;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signed gap from a rectangle of one patch to the other patch, as a polynomial h on the unit
 * square. Where |h| &gt; {@link #far} the patches are more than the tolerance apart, and where |h|
 * ≤ {@link #near} they are in contact. Since far &lt; near, bounds can always show one of the two
 * on a window that is small enough.
 */
final class Model implements Chart {
  /** The model reaches this share beyond its cells. It is no fraction that knots are likely at. */
  private static final double MARGIN = 0.0937;

  /** The largest error of the model, as a share of the tolerance. */
  private static final double MAX_ERROR = 0.15;

  /** Feet are only seeds and filters, so a low degree serves. */
  static final int FOOT_DEGREE = 5;

  /** Feet that are only seeds are off by far less than this share of a tile. */
  private static final double ROUGH_FEET = 0.03;

  final Couple couple;

  /** The surface whose parameters the model is written in. */
  final int side;

  final double far;
  final double near;
  final double error;

  /** The cells that the model answers for. */
  final List<Window> windows = new ArrayList<>();

  /** The windows that the search has settled. */
  private final List<Plot> plots = new ArrayList<>();

  /** The lengths in space of the sides of the unit square. */
  final double[] lengths = new double[2];

  private final double[] box;
  private final Bivariate[] heights = new Bivariate[2];
  private final Bivariate[] feet = new Bivariate[2];

  /** How far outside the other tile a foot can be while its point is in contact with that tile. */
  private final double[] footSlack = new double[2];

  private final boolean[] overhangs = new boolean[2];

  /** Set if the unit square is a band within that of the box. */
  private final @Nullable Band band;

  private Model(Model whole, Band band, Bivariate turned, double added) {
    this.band = band;
    couple = whole.couple;
    side = whole.side;
    box = whole.box;
    error = whole.error + added;
    far = whole.far + added;
    near = whole.near - added;
    heights[band.fibreAxis()] = turned;
    heights[1 - band.fibreAxis()] = turned.transposed();
    for (int axis = 0; axis < 2; axis++) {
      lengths[axis] = 1;
      feet[axis] = whole.feet[axis];
    }
  }

  private Model(Couple couple, int side, double[] box, Estimate estimate) {
    band = null;
    this.couple = couple;
    this.side = side;
    this.box = box;
    error = estimate.error();
    far = (couple.tolerance() + error) / estimate.cosine();
    near = couple.contact() - error;
    heights[1] = estimate.print().height().toBernstein();
    heights[0] = heights[1].transposed();
    Sheet own = couple.sheet(side);
    own.evaluate(0.5 * (box[0] + box[1]), 0.5 * (box[2] + box[3]));
    for (int axis = 0; axis < 2; axis++) {
      lengths[axis] = own.speed(axis) * extent(axis);
      Series foot = estimate.foot(axis);
      Series coarse = foot.cut(FOOT_DEGREE, FOOT_DEGREE);
      feet[axis] = coarse.toBernstein();
      footSlack[axis] = foot.spread(0, 1) - coarse.spread(0, 1) + estimate.slack(axis);
      overhangs[axis] =
          feet[axis].min() < -footSlack[axis] || feet[axis].max() > 1 + footSlack[axis];
    }
  }

  /** Returns the low and high ends of the two parameters of one side, over some pairs. */
  static double[] hull(List<CellPair> pairs, int side) {
    double[] hull = {1, 0, 1, 0};
    for (CellPair pair : pairs) {
      for (int axis = 0; axis < 2; axis++) {
        hull[2 * axis] = Math.min(hull[2 * axis], pair.cell(side).low(axis));
        hull[2 * axis + 1] = Math.max(hull[2 * axis + 1], pair.cell(side).high(axis));
      }
    }
    return hull;
  }

  /** Returns a model over the cells of one side of some pairs, or null if they span too much. */
  static @Nullable Model over(Couple couple, List<CellPair> pairs, int side) {
    double[] box = hull(pairs, side);
    for (int at = 0; at < 4; at += 2) {
      double margin = MARGIN * (box[at + 1] - box[at]);
      box[at] -= margin;
      box[at + 1] += margin;
    }
    double[] near = hull(pairs, 1 - side);
    Sheet other = couple.sheet(1 - side);
    other.evaluate(0.5 * (near[0] + near[1]), 0.5 * (near[2] + near[3]));
    Estimate estimate =
        couple.tile(1 - side).atlas().surface() instanceof AnalyticSurface
            ? ImplicitGap.of(couple, side, box)
            : null;
    if (!isAccurate(estimate, couple)) {
      other.evaluate(0.5 * (near[0] + near[1]), 0.5 * (near[2] + near[3]));
      estimate = ParametricGap.of(couple, side, box, near);
    }
    if (estimate == null || !isAccurate(estimate, couple)) {
      return null;
    }
    Model model = new Model(couple, side, box, estimate);
    pairs.stream()
        .map(pair -> pair.cell(side))
        .distinct()
        .map(model::window)
        .forEach(model.windows::add);
    return model;
  }

  /** Returns the model over a band, or null if the gap there has too high a degree. */
  @Nullable Model over(Band within, Bivariate turned) {
    Series exact = within.straighten(turned);
    Series height = exact.trimmed(Residual.UNSEEN * couple.tolerance());
    double rounding =
        Chebyshev.lebesgue(exact.degree(0)) * exact.degree(1) * Math.ulp(turned.magnitude());
    return rounding <= Residual.UNSEEN * couple.tolerance()
            && height.degree(0) <= Footprint.MAX_DEGREE
        ? new Model(
            this, within, height.toBernstein(), exact.spread(0, 1) - height.spread(0, 1) + rounding)
        : null;
  }

  @Override
  public boolean isBand() {
    return band != null;
  }

  @Override
  public Couple couple() {
    return couple;
  }

  @Override
  public int side() {
    return side;
  }

  @Override
  public double error() {
    return error;
  }

  @Override
  public List<Plot> plots() {
    return plots;
  }

  /** Notes a turned window as settled: its turning points are in contact, or all on one side. */
  void settle(int fibreAxis, Window turned, double level, int turns) {
    plots.add(
        new Plot(fibreAxis, turned.x0(), turned.x1(), turned.y0(), turned.y1(), level, turns));
  }

  @Override
  public Plot frame() {
    Window within = band == null ? new Window(0, 1, 0, 1) : band.frame();
    Window own = new Window(box[0], box[1], box[2], box[3]);
    return new Plot(
        1, own.x(within.x0()), own.x(within.x1()), own.y(within.y0()), own.y(within.y1()), 0, 0);
  }

  @Override
  public double[] toSquare(double first, double second) {
    return band == null ? new double[] {first, second} : band.fromFrame(first, second);
  }

  @Override
  public double[] feet() {
    Window window = band == null ? core() : band.frame();
    double[] range = new double[4];
    for (int axis = 0; axis < 2; axis++) {
      Bivariate foot = window.of(feet[axis]);
      double room = footSlack[axis] > 0 ? Math.min(footSlack[axis], ROUGH_FEET) : ROUGH_FEET;
      range[2 * axis] = foot.min() - room;
      range[2 * axis + 1] = foot.max() + room;
    }
    return range;
  }

  private static boolean isAccurate(@Nullable Estimate estimate, Couple couple) {
    return estimate != null
        && estimate.error() <= MAX_ERROR * couple.tolerance() * estimate.cosine();
  }

  private Window window(Cell cell) {
    return new Window(
        share(0, cell.low(0)),
        share(0, cell.high(0)),
        share(1, cell.low(1)),
        share(1, cell.high(1)));
  }

  private double share(int axis, double parameter) {
    return (parameter - box[2 * axis]) / extent(axis);
  }

  /** Returns the width of the unit square in the parameters of the tile. */
  private double extent(int axis) {
    return box[2 * axis + 1] - box[2 * axis];
  }

  /** Returns the part of the unit square that holds all windows. */
  Window core() {
    double margin = MARGIN / (1 + 2 * MARGIN);
    return new Window(margin, 1 - margin, margin, 1 - margin);
  }

  @Override
  public Bivariate height(int fibreAxis) {
    return heights[fibreAxis];
  }

  /** Returns true only if no point of a window is in contact with the other tile itself. */
  boolean isOffTarget(Window window) {
    for (int axis = 0; axis < 2; axis++) {
      if (overhangs[axis]) {
        Bivariate foot = window.of(feet[axis]);
        if (foot.max() < -footSlack[axis] || foot.min() > 1 + footSlack[axis]) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public double[] guess(double first, double second, double[] point) {
    double[] within = band == null ? new double[] {first, second} : band.toModel(first, second);
    double x = within[0];
    double y = within[1];
    int own = Track.PARAMETERS + 2 * side;
    int other = Track.PARAMETERS + 2 - 2 * side;
    point[own] = box[0] + x * extent(0);
    point[own + 1] = box[2] + y * extent(1);
    point[other] = feet[0].value(x, y);
    point[other + 1] = feet[1].value(x, y);
    return point;
  }

  @Override
  public void lift(double x, double y, double[] point) {
    couple.moveTo(guess(x, y, point));
    Sheet own = couple.sheet(side);
    couple.sheet(1 - side).project(own.x, own.y, own.z, Couple.limits(Double.MAX_VALUE));
    couple.read(point);
  }

  /** Returns the point of the model's own patch at a point of the unit square. */
  Point point(double x, double y) {
    double[] within = band == null ? new double[] {x, y} : band.toModel(x, y);
    Sheet own = couple.sheet(side);
    own.evaluate(box[0] + within[0] * extent(0), box[2] + within[1] * extent(1));
    return own.point();
  }

  /** Returns the length in space of a window's diagonal, roughly. */
  double diameter(Window window) {
    return point(window.x0(), window.y(0.5)).distance(point(window.x1(), window.y(0.5)))
        + point(window.x(0.5), window.y0()).distance(point(window.x(0.5), window.y1()));
  }
}
