package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.result.Flank;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Track;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A cut across a chain on the first surface, which goes on each side until the surfaces part or one
 * of them ends. A point at which they have parted is a witness: it proves a face, and its sign.
 */
final class Transect {
  /** A witness has a gap over the tolerance, and over the chain's own by this share of it. */
  private static final double RISE = 0.25;

  /** A cut that is wider than this share of its chain may have met a junction. */
  private static final double THIN = 0.02;

  /** Steps double, so these cross any surface at any tolerance that rounding allows. */
  private static final int MAX_STEPS = 50;

  /** What was found on the left, and on the right. */
  final Flank[] flanks = {Flank.NONE, Flank.NONE};

  private final Zone zone;
  private final Point centre;
  private final Point ahead;
  private final Point left;
  private final double sine;

  /** How far the cut reaches on each side. */
  private final double[] reaches = new double[2];

  /** Cuts a chain at a share of its length. */
  Transect(Zone zone, Chain chain, double share) {
    this.zone = zone;
    double place = chain.placeAt(share * chain.length());
    double[] point = chain.at(place);
    Point velocity = chain.piece(place).track().velocity(place % 1);
    centre = Track.position(point);
    ahead = velocity.times(1 / velocity.length());
    double level = Math.max(zone.tolerance, zone.gap(point) + RISE * zone.tolerance);
    sine = zone.sine(point);
    left = zone.probe(0).normal().cross(ahead);
    int shared = chain.isRim() ? sharedSide(chain.piece(place), point) : -1;
    for (int side = 0; side < 2; side++) {
      if (side == shared) {
        flanks[side] = Flank.SHARED;
      } else {
        zone.moveTo(point);
        walk(side, level);
      }
    }
  }

  /** Returns the side of a rim on which both its tiles go on. */
  private int sharedSide(Piece rim, double[] point) {
    double[] misses = new double[2];
    for (int i = 0; i < 4; i++) {
      Tile tile = i < 2 ? rim.tiles().a() : rim.tiles().b();
      double[] limits = {
        tile.toSurface(0, 0), tile.toSurface(0, 1), tile.toSurface(1, 0), tile.toSurface(1, 1)
      };
      Point step = left.times((i % 2 == 0 ? 1 : -1) * Couple.APART * zone.tolerance);
      zone.moveTo(point);
      misses[i % 2] += zone.probe(i / 2).project(centre.plus(step), limits);
    }
    return misses[0] <= misses[1] ? 0 : 1;
  }

  /**
   * Returns whether the sign changes across the chain, as the angle foretells, within a thin zone.
   */
  boolean isTransversal(double length) {
    return radius() <= THIN * length
        && flanks[0] != flanks[1]
        && Stream.of(flanks).allMatch(flank -> flank == Flank.ABOVE || flank == Flank.BELOW)
        && sine * Math.min(reaches[0], reaches[1]) >= 0.5 * zone.tolerance;
  }

  private void walk(int side, double level) {
    Probe first = zone.probe(0);
    Probe second = zone.probe(1);
    double step = zone.contact;
    for (int i = 0; i < MAX_STEPS; i++, step = reaches[side]) {
      Point way = first.normal().cross(ahead).times(side == 0 ? step : -step);
      if (!reach(0, first.point().plus(way), 0.5 * step)
          || !reach(1, first.point(), zone.tolerance)) {
        reaches[side] += step;
        return;
      }
      reaches[side] += step;
      double height = first.point().minus(second.point()).dot(second.normal());
      if (Math.abs(height) > level) {
        flanks[side] = height > 0 ? Flank.ABOVE : Flank.BELOW;
        return;
      }
    }
  }

  /** Moves a cursor to the foot of a target, across a seam too, unless its surface ends first. */
  private boolean reach(int surface, Point target, double aside) {
    Probe probe = zone.probe(surface);
    probe.project(target);
    for (int axis = 0; axis < 2 && isBeside(probe, target, aside); axis++) {
      double value = axis == 0 ? probe.u : probe.v;
      int end = value == probe.limit(axis, 0) ? 0 : 1;
      double u = axis == 0 ? probe.limit(0, 1 - end) : probe.u;
      double v = axis == 0 ? probe.v : probe.limit(1, 1 - end);
      double[] here = zone.read();
      boolean wraps = value == probe.limit(axis, end) && zone.isSeam(2 * surface + axis);
      zone.moveTo(here);
      if (wraps) {
        probe.evaluate(u, v);
        probe.project(target);
      }
    }
    return !isBeside(probe, target, aside);
  }

  private static boolean isBeside(Probe probe, Point target, double aside) {
    return target.minus(probe.point()).cross(probe.normal()).length() > aside;
  }

  /** Returns how far from its centre the cut reaches at most. */
  double radius() {
    return Math.max(reaches[0], reaches[1]);
  }

  Point centre() {
    return centre;
  }

  /** Returns how often a track passes through the cut. */
  int crossings(Track track) {
    double[] along = new double[track.degree() + 1];
    Arrays.setAll(
        along,
        i ->
            new Point(track.control(i, 0), track.control(i, 1), track.control(i, 2))
                .minus(centre)
                .dot(ahead));
    int count = 0;
    for (double t : Bernstein.crossings(along, 0)) {
      Point offset = track.position(t).minus(centre);
      count += offset.length() <= reaches[offset.dot(left) > 0 ? 0 : 1] ? 1 : 0;
    }
    return count;
  }
}
