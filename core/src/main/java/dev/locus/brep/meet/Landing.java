package dev.locus.brep.meet;

import dev.locus.brep.meet.Rail.Stop;
import dev.locus.geometry.Point;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Makes a node of a corner that a section ends in. One in the zone of an edge goes onto that edge.
 */
final class Landing {

  private final FacePair pair;

  Landing(FacePair pair) {
    this.pair = pair;
  }

  /** Adds a corner to the network, and returns whether any edge has got a node. */
  boolean place(Node corner, Zone.Place place, Network network) {
    Set<Rail> rails = new LinkedHashSet<>();
    Segment shared = pair.sharedAt(place);
    for (Segment member : shared == null ? List.<Segment>of() : shared.bundle()) {
      rails.add(member.rail());
    }
    if (shared == null) {
      rails.add(pair.first.borderAt(place.point(), pair.tolerance));
      rails.add(pair.second.borderAt(place.point(), pair.tolerance));
    }
    rails.remove(null);
    Node node = corner;
    for (Rail rail : rails) {
      node = node == corner ? onRail(rail, place, shared != null, network) : node;
      if (!rail.stopsAt(node)) {
        rail.add(rail.curve().nearest(node.point()), node, network.radii.least());
      }
    }
    node = node == corner ? network.add(corner) : corner.become(node);
    Set<Sheet> hosts = new LinkedHashSet<>(List.of(pair.first, pair.second));
    (shared == null ? List.<Imprint>of() : shared.imprints)
        .forEach(imprint -> hosts.add(imprint.sheet()));
    for (Sheet host : hosts) {
      if (!node.isOn(host)) {
        node.within.add(host);
      }
    }
    return !rails.isEmpty();
  }

  /** Another pair may have put a node for the same junction on the edge already. */
  private Node onRail(Rail rail, Zone.Place place, boolean shared, Network network) {
    double t = rail.curve().nearest(place.point());
    for (Stop stop : rail.stops) {
      Node node = stop.node();
      if (pair.zone.joins(place, node.point(), pair.width(node))
          || (!shared && pair.nodes.contains(node) && staysInZone(rail, t, stop, place))) {
        return node;
      }
    }
    return network.add(new Node(rail.curve().point(t), Math.max(rail.radius, pair.tolerance)));
  }

  private boolean staysInZone(Rail rail, double t, Stop stop, Zone.Place place) {
    for (double share : Segment.SHARES) {
      Point p = rail.curve().point(t + share * (stop.t() - t));
      Sheet other = rail.operand() == 0 ? pair.second : pair.first;
      Point foot =
          other.surface().foot(p, rail.operand() == 0 ? place.onSecond() : place.onFirst());
      if (other.surface().point(foot).distance(p) > pair.width(stop.node())) {
        return false;
      }
    }
    return true;
  }
}
