package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.trace.Track;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Ties the rest of the graph to the rims of overlaps. A rim is where it is, whatever the zone that
 * tapers away beside it. So the rest is reduced first, and then each node takes one place on a rim,
 * which can neither pinch an overlap nor add a cycle.
 */
final class Moorings {
  /** A link is compared with the rims at so many steps. */
  private static final int STEPS = 8;

  /** The nearest place on a rim. */
  private record Berth(Link rim, double place, double distance) {}

  private final Zone zone;
  private final List<Node> nodes;

  Moorings(Zone zone, List<Node> nodes) {
    this.zone = zone;
    this.nodes = nodes;
  }

  /**
   * Returns whether a link only runs along in the zone beside a rim: it is in contact straight
   * across to it, and no farther off than its zone is wide, or tied to one stretch at both ends.
   */
  boolean shadowsRim(Node.End end) {
    Node[] ends = end.link().nodes;
    if (!ends[0].isMoored() && !ends[1].isMoored()) {
      return false;
    }
    Chain chain = end.chain();
    boolean beside = true;
    boolean tied = ends[0].isMoored() && ends[1].isMoored();
    Point last = null;
    for (int i = 0; i <= STEPS; i++) {
      double place = chain.placeAt(chain.length() * i / STEPS);
      double[] point = chain.at(place);
      Berth berth = nearest(Track.position(point));
      if (berth == null || zone.partsBetween(point, berth.rim.chain.at(berth.place))) {
        return false;
      }
      Point foot = Track.position(berth.rim.chain.at(berth.place));
      beside &= berth.distance <= 2 * chain.piece(place).form().radius() + zone.contact;
      tied &= last == null || last.distance(foot) <= 0.5 * chain.length();
      last = foot;
    }
    return beside || tied;
  }

  /** Joins each node that is beside a rim to it, or drops the node if it has no links. */
  void tie() {
    for (Node node : List.copyOf(nodes)) {
      if (node.isMoored() && node.ends.isEmpty()) {
        node.gone = true;
      } else if (node.isMoored()) {
        tie(node);
      }
    }
    nodes.removeIf(node -> node.gone);
  }

  private void tie(Node node) {
    Site best =
        node.sites.stream()
            .filter(site -> site.role == Site.Role.MOORING)
            .min(Comparator.comparingDouble(site -> site.reach))
            .orElseThrow();
    node.sites.removeIf(site -> site.role == Site.Role.MOORING && site != best);
    node.anchor = null;
    Berth berth = nearest(best.position);
    if (berth == null) {
      return;
    }
    Link rim = berth.rim;
    Chain[] parts = {rim.chain.part(0, berth.place), rim.chain.part(berth.place, rim.chain.size())};
    for (int end = 0; end < 2; end++) {
      if (parts[end].length() <= Couple.APART * zone.tolerance) {
        rim.nodes[end].merge(node);
        return;
      }
    }
    rim.detach();
    Link.between(rim.nodes[0], parts[0], node);
    Link.between(node, parts[1], rim.nodes[1]);
  }

  private @Nullable Berth nearest(Point point) {
    Berth nearest = null;
    for (Link link : Edges.links(nodes)) {
      for (int i = 0; i < link.chain.size() && link.chain.isRim(); i++) {
        Track track = link.chain.pieces.get(i).track();
        double foot = track.foot(point);
        double distance = track.position(foot).distance(point);
        if (nearest == null || distance < nearest.distance) {
          nearest = new Berth(link, i + foot, distance);
        }
      }
    }
    return nearest;
  }
}
