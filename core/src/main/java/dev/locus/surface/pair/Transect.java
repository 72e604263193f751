package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.result.Flank;
import dev.locus.tool.cull.Probe;
import java.util.stream.Stream;

/**
 * A cut across a piece on the first surface, which goes on each side until the surfaces part or one
 * of them ends. It measures the zone, and finds the sign of the gap beyond it.
 */
public final class Transect {
  /** The surfaces have parted where the gap is this share of the tolerance over the piece's own. */
  private static final double RISE = 0.25;

  /** Steps double, so these cross any surface at any tolerance that rounding allows. */
  private static final int MAX_STEPS = 50;

  private final Flank[] flanks = {Flank.NONE, Flank.NONE};
  private final double[] reaches = new double[2];
  private final Zone zone;
  private final Point ahead;
  private final double sine;

  /** Cuts a piece at a value of its parameter, out to a gap of some tolerances. */
  public Transect(Zone zone, Piece piece, double t, double parted) {
    this.zone = zone;
    double[] point = piece.track().at(t);
    Point velocity = piece.track().velocity(t);
    ahead = velocity.times(1 / velocity.length());
    double level = Math.max(parted * zone.tolerance(), zone.gap(point) + RISE * zone.tolerance());
    sine = zone.sine(point);
    for (int side = 0; side < 2; side++) {
      if (piece.isRim() && side == 0) {
        flanks[side] = Flank.SHARED;
      } else {
        zone.moveTo(point);
        walk(side, level);
      }
    }
  }

  /** Returns what was found on the left for side 0, on the right for side 1. */
  public Flank flank(int side) {
    return flanks[side];
  }

  /** Returns how far from the piece the zone reaches, on the side where that is farther. */
  public double radius() {
    return Math.max(reaches[0], reaches[1]);
  }

  /** Returns whether the sign changes across the piece, and as soon as the angle foretells. */
  public boolean isTransversal() {
    return flanks[0] != flanks[1]
        && Stream.of(flanks).allMatch(flank -> flank == Flank.ABOVE || flank == Flank.BELOW)
        && sine * Math.min(reaches[0], reaches[1]) >= 0.5 * zone.tolerance();
  }

  private void walk(int side, double level) {
    Probe first = zone.probe(0);
    Probe second = zone.probe(1);
    double step = zone.contact();
    double before = 0;
    for (int i = 0; i < MAX_STEPS; i++, step = reaches[side]) {
      Point way = first.normal().cross(ahead).times(side == 0 ? step : -step);
      if (!reach(0, first.point().plus(way), 0.5 * step)
          || !reach(1, first.point(), zone.tolerance())) {
        reaches[side] += 0.5 * step;
        return;
      }
      double height = first.point().minus(second.point()).dot(second.normal());
      if (Math.abs(height) > level) {
        flanks[side] = height > 0 ? Flank.ABOVE : Flank.BELOW;
        // The gap is taken to grow like a power over the last step.
        double share = StrictMath.log(level / before) / StrictMath.log(Math.abs(height) / before);
        reaches[side] = share > 0 ? step * StrictMath.pow(2, share) : reaches[side] + step;
        return;
      }
      reaches[side] += step;
      before = Math.abs(height);
    }
  }

  /** Moves a cursor to the foot of a target, across a seam too, unless its surface ends first. */
  private boolean reach(int surface, Point target, double aside) {
    Probe probe = zone.probe(surface);
    probe.project(target);
    for (int axis = 0; axis < 2 && isBeside(probe, target, aside); axis++) {
      double value = axis == 0 ? probe.u : probe.v;
      int end = value == probe.limit(axis, 0) ? 0 : 1;
      if (value == probe.limit(axis, end) && zone.isSeam(2 * surface + axis)) {
        double across = probe.limit(axis, 1 - end);
        probe.evaluate(axis == 0 ? across : probe.u, axis == 0 ? probe.v : across);
        probe.project(target);
      }
    }
    return !isBeside(probe, target, aside);
  }

  private static boolean isBeside(Probe probe, Point target, double aside) {
    return target.minus(probe.point()).cross(probe.normal()).length() > aside;
  }
}
