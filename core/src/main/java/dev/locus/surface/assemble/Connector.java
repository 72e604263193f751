package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Meeting;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Lays a curve in space onto the zone: each point goes midway between its feet on the surfaces. */
final class Connector {
  /** A curve may cross a seam of each surface, and one of them twice. */
  private static final int MAX_SEAMS = 3;

  /** These find a seam to twelve digits of the guide's length. */
  private static final int MAX_HALVINGS = 40;

  private final Zone zone;
  private final DoubleFunction<Point> guide;

  /** The tracks, which start at the given point. Their parameters jump where they cross a seam. */
  final List<Track> tracks = new ArrayList<>();

  /** The largest gap that was seen along the curve. */
  double widestGap;

  /** Whether a boundary has kept the curve from its guide, or should have. */
  boolean blocked;

  /** Lays a guide over [0, 1] that starts at a point of the zone. */
  Connector(Zone zone, double[] start, DoubleFunction<Point> guide) {
    this(zone, start, guide, null);
  }

  /** Lays a guide that also ends at a given point, if there is one, with no seam between. */
  Connector(Zone zone, double[] start, DoubleFunction<Point> guide, double @Nullable [] goal) {
    this.zone = zone;
    this.guide = guide;
    double[] from = start;
    double begin = 0;
    for (int seams = 0; seams <= MAX_SEAMS; seams++) {
      double[] to = goal == null ? arrive(zone, from, guide.apply(1)) : goal;
      int k =
          goal == null && seams < MAX_SEAMS && zone.gap(to) + offset(to, 1) > zone.contact()
              ? seamAt(to)
              : -1;
      double end = k < 0 ? 1 : reach(from, k, to[Track.PARAMETERS + k], begin);
      if (k >= 0) {
        double limit = to[Track.PARAMETERS + k];
        zone.approach(from, guide.apply(end));
        to = zone.read();
        to[Track.PARAMETERS + k] = limit;
      }
      if (Track.position(from).distance(Track.position(to)) > Levels.SAME * zone.tolerance()) {
        tracks.addAll(Tracer.trace(arc(from, to, begin, end), zone, zone.tolerance()));
      }
      if (k < 0) {
        blocked |= !tracks.stream().allMatch(zone::isInDomain);
        return;
      }
      from = to.clone();
      from[Track.PARAMETERS + k] = zone.limit(k, 1 - zone.nearerEnd(to, k));
      begin = end;
    }
  }

  /** Returns a target with the parameters that it has when it is approached from a point. */
  static double[] arrive(Zone zone, double[] from, Point target) {
    zone.approach(from, target);
    double[] to = zone.read();
    for (int k = 0; k < 4; k++) {
      if (zone.isCollapsed(to, k)) {
        to[Track.PARAMETERS + k] = from[Track.PARAMETERS + k];
      }
    }
    return to;
  }

  private double offset(double[] point, double t) {
    return Track.position(point).distance(guide.apply(t));
  }

  /** Returns the parameter whose seam has stopped a point, or −1. */
  private int seamAt(double[] point) {
    for (int k = 0; k < 4; k++) {
      if (point[Track.PARAMETERS + k] == zone.limit(k, zone.nearerEnd(point, k))
          && zone.isSeam(k)) {
        zone.moveTo(point);
        if (zone.probe(k / 2).point().distance(guide.apply(1)) > zone.tolerance()) {
          return k;
        }
      }
    }
    return -1;
  }

  /** Returns where the guide reaches a limit of parameter k. */
  private double reach(double[] from, int k, double limit, double begin) {
    double before = begin;
    double after = 1;
    for (int step = 0; step < MAX_HALVINGS; step++) {
      double middle = 0.5 * (before + after);
      zone.approach(from, guide.apply(middle));
      if (zone.read()[Track.PARAMETERS + k] == limit) {
        after = middle;
      } else {
        before = middle;
      }
    }
    return after;
  }

  private Point[] offsets(double[] point, double t) {
    Point middle = guide.apply(t);
    zone.moveTo(point);
    return new Point[] {zone.probe(0).point().minus(middle), zone.probe(1).point().minus(middle)};
  }

  private Arc arc(double[] from, double[] to, double begin, double end) {
    boolean[] poles = new boolean[2];
    for (int k = 0; k < 4; k++) {
      poles[k / 2] |= zone.isCollapsed(to, k);
    }
    // Beside a side the two points of a pair differ sideways too, and are not their midpoint's
    // feet.
    Point[] first = offsets(from, begin);
    Point[] last = offsets(to, end);
    return (t, point) -> {
      for (int c = 0; c < Track.WIDTH; c++) {
        point[c] = t == 1 ? to[c] : from[c] + t * (to[c] - from[c]);
      }
      zone.moveTo(point);
      // A pole is approached along a parameter line, since its angle cannot be found by projection.
      Point target =
          poles[0] || poles[1]
              ? zone.probe(poles[0] ? 0 : 1).point()
              : guide.apply(begin + t * (end - begin));
      for (int side = 0; side < 2 && t > 0 && t < 1; side++) {
        if (!poles[side]) {
          Point aside = first[side].times(1 - t).plus(last[side].times(t));
          zone.probe(side).project(poles[0] || poles[1] ? target : target.plus(aside));
        }
      }
      for (int k = 0; k < 4 && t > 0 && t < 1; k++) {
        double value = k % 2 == 0 ? zone.probe(k / 2).u : zone.probe(k / 2).v;
        blocked |=
            value == zone.limit(k, zone.nearerEnd(point, k)) && value != from[Track.PARAMETERS + k];
      }
      widestGap = Math.max(widestGap, Meeting.read(zone.probe(0), zone.probe(1), point));
    };
  }
}
