package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Enclosure;
import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.Scale;
import dev.locus.exact.patch.Side;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The image in space of a part of a trimming curve, as far as it lies on one patch. It has bounds
 * on its derivative only if it lies wholly inside the patch, so no root is certified on a side.
 */
final class Trace implements Enclosure {
  private static final Interval UNIT = new Interval(0, 1);
  private static final Point FAR = new Point(Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE);
  private static final Box NOWHERE = new Box(FAR, FAR);

  /** Differences over a narrower cell of the patch would be mostly rounding error. */
  private static final double NARROWEST = 0x1p-32;

  /** Covers the rounding of such a cell's width, in binary places. */
  private static final int WIDTH_PLACES = 10;

  private final Net trim;
  private final PatchGrid grid;
  private final Bounds bounds;

  /** The part of the patch that holds the trace. */
  private final Net cell;

  /** The same with a margin, for derivatives. */
  private @Nullable Net wider;

  Trace(Net trim, PatchGrid grid, int patch) {
    this.trim = trim;
    this.grid = grid;
    bounds =
        new Bounds(patch, grid.scale(patch, 0).share(own(0)), grid.scale(patch, 1).share(own(1)));
    cell = cell(0);
  }

  private Net cell(double margin) {
    Net part = grid.net(bounds.patch());
    for (int k = 0; k < 2 && mayLieOnPatch(); k++) {
      part = part.over(k, bounds.get(k).below() - margin, bounds.get(k).above() + margin);
    }
    return part;
  }

  private Ball own(int direction) {
    Interval range = trim.box().range(direction);
    return Ball.between(range.low(), range.high());
  }

  private Scale scale(int direction) {
    return grid.scale(bounds.patch(), direction);
  }

  boolean mayLieOnPatch() {
    return bounds.s().meets(Ball.between(0, 1)) && bounds.t().meets(Ball.between(0, 1));
  }

  private boolean isInside() {
    return bounds.s().isInside(Ball.between(0, 1)) && bounds.t().isInside(Ball.between(0, 1));
  }

  /** Returns the patch's parameters over some of the whole trimming curve's. */
  Bounds over(Ball shares) {
    return new Trace(trim.over(0, shares.below(), shares.above()), grid, bounds.patch()).bounds;
  }

  @Override
  public Interval range(int direction) {
    return trim.range(direction);
  }

  @Override
  public boolean varies(int direction) {
    return direction == 0;
  }

  @Override
  public Box box() {
    return mayLieOnPatch() ? cell.box() : NOWHERE;
  }

  @Override
  public double accuracy() {
    double accuracy = grid.net(bounds.patch()).accuracy();
    for (int k = 0; k < 2; k++) {
      int direction = k;
      double speed =
          Stream.of(0, 1, 2)
              .map(axis -> patchSlope(direction, Box.unit(axis)))
              .mapToDouble(slope -> Math.max(-slope.below(), slope.above()))
              .max()
              .orElseThrow();
      double error = scale(k).rate(own(k)).above() * (trim.accuracy() + Scale.ERROR) + Scale.ERROR;
      accuracy += 2 * speed * error;
    }
    return accuracy;
  }

  @Override
  public List<Trace> split(int direction, double share) {
    return trim.split(0, share).stream()
        .map(part -> new Trace(part, grid, bounds.patch()))
        .toList();
  }

  @Override
  public Trace side(Side side) {
    return new Trace(trim.side(side), grid, bounds.patch());
  }

  /** The cell bounds it to first order, and the mean value theorem to second. */
  @Override
  public double[] extent(Point along) {
    double[] rough = cell.extent(along);
    double[] slope = slope(0, along);
    double reach = Math.max(-slope[0], slope[1]) * (0.5 + Scale.ERROR);
    if (!Double.isFinite(reach)) {
      return rough;
    }
    double middle = point(0.5, 0).dot(along);
    reach += slack(along);
    return new double[] {Math.max(rough[0], middle - reach), Math.min(rough[1], middle + reach)};
  }

  @Override
  public double[] slope(int direction, Point along) {
    if (direction == 1) {
      return new double[2];
    }
    // A vector that is this long comes from a singular matrix.
    if (!isInside() || !(along.length() < Math.sqrt(Double.MAX_VALUE) / 2)) {
      return new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }
    Ball rate = rate(along);
    return new double[] {rate.below(), rate.above()};
  }

  /** Returns a box around the derivative, wherever the trace is on the patch. */
  Box heading() {
    return Box.of(Stream.of(0, 1, 2).map(axis -> rate(Box.unit(axis))).toArray(Ball[]::new));
  }

  private Ball rate(Point along) {
    Ball sum = Ball.ZERO;
    for (int k = 0; k < 2; k++) {
      double[] own = trim.slope(0, Box.unit(k));
      sum =
          sum.plus(
              patchSlope(k, along)
                  .times(scale(k).rate(own(k)))
                  .times(Ball.between(own[0], own[1])));
    }
    return sum;
  }

  /** Bounds a derivative over the cell, in a parameter of the whole patch. */
  private Ball patchSlope(int direction, Point along) {
    if (wider == null) {
      wider = cell(NARROWEST);
    }
    double[] slope = wider.slope(direction, along);
    return Ball.between(slope[0], slope[1])
        .times(Ball.of(1 / wider.range(direction).length()))
        .times(Ball.ONE.widened(WIDTH_PLACES));
  }

  @Override
  public double length(int direction) {
    return cell.length(0) + cell.length(1);
  }

  @Override
  public Point[] jet(double s, double t) {
    Point[] own = trim.jet(s, 0);
    double[] shares = new double[2];
    double[] rates = new double[2];
    for (int k = 0; k < 2; k++) {
      Ball at = Ball.of(Box.coordinate(own[0], k));
      shares[k] = UNIT.clamp(scale(k).share(at).toDouble());
      rates[k] = scale(k).rate(at).toDouble() * Box.coordinate(own[1], k);
    }
    Point[] jet = grid.net(bounds.patch()).jet(shares[0], shares[1]);
    return new Point[] {
      jet[0], jet[1].times(rates[0]).plus(jet[2].times(rates[1])), new Point(0, 0, 0)
    };
  }
}
