package dev.locus.surface.assemble;

import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.trace.Track;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the poles that vertices belong on. A pole lies on a knot line, though not always at an end.
 */
final class Poles {
  private Poles() {}

  /** Returns the knot of parameter k that is nearest to a point. */
  static double nearestKnot(Zone zone, double[] point, int k) {
    Axis axis = zone.probe(k / 2).atlas().axis(k % 2);
    double value = point[Track.PARAMETERS + k];
    int span = axis.locate(value);
    return axis.start(value < axis.at(span, 0.5) ? span : span + 1);
  }

  /**
   * Returns whether the nearest knot line of parameter k is a pole, within a distance of a point.
   */
  static boolean isNear(Zone zone, double[] point, int k, double distance) {
    double[] there = point.clone();
    there[Track.PARAMETERS + k] = nearestKnot(zone, point, k);
    return zone.distanceWith(point, k, there[Track.PARAMETERS + k]) <= distance
        && zone.isCollapsed(there, k ^ 1);
  }

  /** Returns the pole that one of some points lies at, if the surfaces are in contact there. */
  static double @Nullable [] among(Zone zone, List<double[]> points) {
    for (int k = 0; k < 4; k++) {
      double[] there = nearest(zone, points, k).clone();
      if (isNear(zone, there, k, Levels.APART * zone.tolerance())) {
        there[Track.PARAMETERS + k] = nearestKnot(zone, there, k);
        zone.moveTo(there);
        if (zone.probe(1 - k / 2).project(zone.probe(k / 2).point()) <= zone.tolerance()) {
          return zone.read();
        }
      }
    }
    return null;
  }

  private static double[] nearest(Zone zone, List<double[]> points, int k) {
    return Collections.min(
        points,
        Comparator.comparingDouble(
            p -> Math.abs(p[Track.PARAMETERS + k] - nearestKnot(zone, p, k))));
  }
}
