package dev.locus.brep.meet;

import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.brep.meet.Rail.Stop;
import dev.locus.geometry.Point;
import java.util.List;

/**
 * Where two edges run along each other, a node on one is on both. The meetings alone do not see to
 * that: a loose vertex may be put on an edge of the other operand, beside an edge of its own.
 */
final class Overlays {
  private Overlays() {}

  static void share(Network network, Candidates candidates) {
    for (Pair<Rail, Rail> pair : candidates.edges) {
      share(pair.first(), pair.second(), network.radii.least());
      share(pair.second(), pair.first(), network.radii.least());
    }
  }

  private static void share(Rail giver, Rail taker, double resolution) {
    List<Stop> stops = giver.stops;
    for (int i = 0, before = -1; i < stops.size(); i++) {
      if (taker.stopsAt(stops.get(i).node())) {
        if (before >= 0 && i > before + 1 && runsAlong(giver, before, i, taker)) {
          for (Stop stop : stops.subList(before + 1, i)) {
            if (!taker.stopsAt(stop.node())) {
              Point p = giver.curve().point(stop.t());
              taker.add(taker.curve().nearest(p), stop.node(), resolution);
            }
          }
        }
        before = i;
      }
    }
  }

  private static boolean runsAlong(Rail rail, int first, int last, Rail other) {
    double reach = EdgeMeetings.LENIENCE * (rail.radius + other.radius);
    for (int i = first; i < last; i++) {
      if (!EdgeMeetings.staysNear(
          rail, rail.stops.get(i).t(), rail.stops.get(i + 1).t(), other, reach)) {
        return false;
      }
    }
    return true;
  }
}
