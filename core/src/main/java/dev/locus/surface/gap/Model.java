package dev.locus.surface.gap;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Series;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signed gap from a rectangle of one patch to the other patch, as a polynomial h on the unit
 * square. Where |h| &gt; {@link #far} the patches are more than the tolerance apart, and where |h|
 * ≤ {@link #near} they are in contact. Since far &lt; near, bounds can always show one of the two
 * on a window that is small enough.
 */
final class Model {
  /** The model reaches this share beyond its cells. It is no fraction that knots are likely at. */
  private static final double MARGIN = 0.0937;

  /** The part of the unit square that the model answers for. */
  static final Window CORE = Window.inset(MARGIN / (1 + 2 * MARGIN));

  /** Feet that are only seeds need no higher degree. */
  private static final int SEED_DEGREE = 5;

  /** Feet that are only seeds are off by far less than this share of a tile. */
  private static final double ROUGH_FEET = 0.03;

  final Couple couple;

  /** The surface whose parameters the model is written in. */
  final int side;

  final double far;
  final double near;
  final double error;

  /** The low and the high end of each of the four parameters, between which it answers for all. */
  final double[] ranges;

  /** Those limits of the other patch that the feet come near. */
  final List<Fence> fences = new ArrayList<>();

  private final double[] box;
  private final Bivariate[] heights = new Bivariate[2];
  private final Bivariate[] seeds = new Bivariate[2];

  private Model(Couple couple, int side, double[] box, double[] ranges, Estimate estimate) {
    this.couple = couple;
    this.side = side;
    this.box = box;
    this.ranges = ranges;
    error = estimate.error();
    far = (couple.tolerance() + error) / estimate.cosine();
    near = couple.contact() - error;
    heights[1] = estimate.print().height().toBernstein();
    heights[0] = heights[1].transposed();
    Sheet other = couple.sheet(1 - side);
    other.evaluate(estimate.foot(0).mean(), estimate.foot(1).mean());
    double area = other.tangent(0).cross(other.tangent(1)).length();
    for (int axis = 0; axis < 2; axis++) {
      seeds[axis] = estimate.foot(axis).cut(SEED_DEGREE, SEED_DEGREE).toBernstein();
      addFences(2 - 2 * side + axis, estimate.foot(axis), area / other.speed(1 - axis));
    }
  }

  /** Adds the limits of a parameter that its foot comes near, and draws the others in. */
  private void addFences(int k, Series foot, double speed) {
    double[] span = foot.range();
    double room = Levels.SHALLOW * couple.tolerance() / speed;
    for (int end = 0; end < 2; end++) {
      double limit = ranges[2 * k + end];
      double sign = 1 - 2 * end;
      if (sign * (span[end] - limit) < room) {
        double offset = Levels.OVERLAP * couple.tolerance() - sign * speed * limit;
        fences.add(new Fence(k, limit, foot.toBernstein().affine(sign * speed, offset), -1));
      } else if (sign * (span[end] - limit) > ROUGH_FEET) {
        ranges[2 * k + end] = span[end] - sign * Math.min(ROUGH_FEET, span[1] - span[0]);
      }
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

  /**
   * Returns a model over the cells of one side of some pairs, or null if they span too much.
   *
   * @param limits the low and the high end of each of the four parameters, not to be passed
   */
  static @Nullable Model over(Couple couple, List<CellPair> pairs, int side, double[] limits) {
    double[] box = hull(pairs, side);
    double[] ranges = limits.clone();
    System.arraycopy(box, 0, ranges, 4 * side, 4);
    for (int at = 0; at < 4; at += 2) {
      double margin = MARGIN * (box[at + 1] - box[at]);
      box[at] -= margin;
      box[at + 1] += margin;
    }
    double[] near = hull(pairs, 1 - side);
    Sheet other = couple.sheet(1 - side);
    Runnable home = () -> other.evaluate(0.5 * (near[0] + near[1]), 0.5 * (near[2] + near[3]));
    Estimate estimate = null;
    if (couple.tile(1 - side).atlas().surface() instanceof AnalyticSurface) {
      home.run();
      estimate =
          ImplicitGap.of(couple, side, box, Arrays.copyOfRange(limits, 4 - 4 * side, 8 - 4 * side));
    }
    if (!isAccurate(estimate, couple)) {
      home.run();
      estimate =
          pairs.stream().allMatch(pair -> pair.cell(1 - side).tilt() < Double.POSITIVE_INFINITY)
              ? ParametricGap.of(couple, side, box, near)
              : ParametricGap.ifFlush(couple, side, box);
    }
    return estimate != null && isAccurate(estimate, couple)
        ? new Model(couple, side, box, ranges, estimate)
        : null;
  }

  private static boolean isAccurate(@Nullable Estimate estimate, Couple couple) {
    return estimate != null
        && estimate.error() <= Levels.MODEL_ERROR * couple.tolerance() * estimate.cosine();
  }

  /** Returns the width of the unit square in the parameters of the tile. */
  private double extent(int axis) {
    return box[2 * axis + 1] - box[2 * axis];
  }

  /** Returns the lengths in space of the sides of the unit square, at the speeds of one point. */
  double[] lengths(double x, double y) {
    Sheet own = couple.sheet(side);
    own.evaluate(parameter(0, x), parameter(1, y));
    return new double[] {own.speed(0) * extent(0), own.speed(1) * extent(1)};
  }

  /** Returns the gap, turned so that its second variable runs along the given axis. */
  Bivariate height(int fibreAxis) {
    return heights[fibreAxis];
  }

  /** Writes the parameters of a point of the unit square, with a rough foot. */
  double[] guess(double x, double y, double[] point) {
    int other = Track.PARAMETERS + 2 - 2 * side;
    point[Track.PARAMETERS + 2 * side] = parameter(0, x);
    point[Track.PARAMETERS + 2 * side + 1] = parameter(1, y);
    point[other] = seeds[0].value(x, y);
    point[other + 1] = seeds[1].value(x, y);
    return point;
  }

  private double parameter(int axis, double share) {
    int low = 4 * side + 2 * axis;
    return share == CORE.x0()
        ? ranges[low]
        : share == CORE.x1() ? ranges[low + 1] : box[2 * axis] + share * extent(axis);
  }

  /** Writes the point midway between a point of the square and the other patch's extension. */
  void lift(double x, double y, double[] point) {
    couple.moveTo(guess(x, y, point));
    Sheet own = couple.sheet(side);
    couple.sheet(1 - side).project(own.x, own.y, own.z, Couple.limits(Double.MAX_VALUE));
    couple.read(point);
  }
}
