package dev.locus.surface.assemble;

import dev.locus.surface.spine.Piece;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * Removes from a graph what is no part of the spine: links that are {@link Fading} zones or {@link
 * Doubles}, and points that lie in the zone of something else.
 */
final class Pruner {
  private final Zone zone;
  private final List<Node> nodes;
  private final Job job;
  private final Fading fading;
  private final Doubles doubles;
  private final Moorings moorings;

  private Pruner(Zone zone, List<Node> nodes, Job job) {
    this.zone = zone;
    this.nodes = nodes;
    this.job = job;
    fading = new Fading(zone);
    doubles = new Doubles(zone);
    moorings = new Moorings(zone, nodes);
  }

  /** Changes the list of nodes, and their links. */
  static void prune(Zone zone, List<Node> nodes, Job job) {
    Pruner pruner = new Pruner(zone, nodes, job);
    // The degree of a junction says something only once all its spurs are gone.
    boolean changed = true;
    while (changed) {
      changed = pruner.removeLinks() || pruner.joinOneJunction();
    }
    nodes.removeIf(node -> node.gone);
    pruner.moorings.tie();
    pruner.absorbLonePoints();
  }

  /** Makes one node of those that have been placed at one point. */
  static void uniteTwins(Zone zone, List<Node> nodes) {
    if (nodes.size() < 2) {
      return;
    }
    List<double[]> boxes =
        nodes.stream()
            .map(node -> Boxes.around(Track.position(node.point), 0.25 * zone.tolerance))
            .toList();
    BoxTree tree = BoxTree.of(boxes);
    Doubles doubles = new Doubles(zone);
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      for (int twin : tree.meeting(boxes.get(i))) {
        // A branch that only passes through both is the same with them apart.
        boolean passes = node.ends.size() == 2 && nodes.get(twin).ends.size() == 2;
        if (twin > i && !passes && !node.gone && !nodes.get(twin).gone) {
          node.merge(nodes.get(twin));
          for (Node.End end : List.copyOf(node.ends)) {
            if (end.isAt(node)
                && end.far() == node
                && !end.chain().isRim()
                && doubles.isWithinNodes(node, end)) {
              node.swallow(end);
            }
          }
        }
      }
    }
    nodes.removeIf(node -> node.gone);
  }

  private boolean removeLinks() {
    boolean changed = false;
    for (Node node : nodes) {
      for (Node.End end : List.copyOf(node.ends)) {
        job.checkpoint();
        if (!end.isAt(node) || end.chain().isRim()) {
          continue;
        }
        if (doubles.shadowsSide(node, end) || moorings.shadowsRim(end)) {
          // Only a link that has another way round it may go; any other is contracted.
          if (node.isMoored() == end.far().isMoored() || !moorings.shadowsRim(end)) {
            end.link().detach();
          } else {
            node.swallow(end);
          }
          changed = true;

        } else if (doubles.isWithinNodes(node, end)) {
          node.swallow(end);
          changed = true;
        } else {
          changed |= fading.drawBack(node, end);
        }
      }
    }
    return changed;
  }

  /**
   * The shortest link goes first, since what is left of a junction may be whole without the next.
   */
  private boolean joinOneJunction() {
    Node.End shortest = null;
    for (Node node : nodes) {
      for (Node.End end : node.ends) {
        if (!end.chain().isRim()
            && (shortest == null || end.chain().length() < shortest.chain().length())
            && doubles.splitsJunction(node, end)) {
          shortest = end;
        }
      }
    }
    if (shortest != null) {
      shortest.link().nodes[shortest.end()].swallow(shortest);
    }
    return shortest != null;
  }

  /** Drops each node without links that lies in the zone of a link, or of another node. */
  private void absorbLonePoints() {
    List<Node> lone = nodes.stream().filter(node -> node.ends.isEmpty()).toList();
    if (lone.isEmpty() || nodes.size() == 1) {
      return;
    }
    List<Piece> pieces = new ArrayList<>();
    Edges.links(nodes).forEach(link -> pieces.addAll(link.chain.pieces));
    nodes.stream()
        .filter(node -> !node.ends.isEmpty())
        .flatMap(node -> node.swallowed.stream())
        .forEach(chain -> pieces.addAll(chain.pieces));
    PieceTree tree = new PieceTree(pieces, zone.tolerance);
    for (int i = 0; i < lone.size(); i++) {
      job.checkpoint();
      Site site = lone.get(i).sites.get(0);
      boolean absorbed = false;
      for (int near : tree.near(site.position, zone.grazingReach())) {
        Track track = pieces.get(near).track();
        double radius = PieceTree.zoneRadius(pieces.get(near));
        absorbed = absorbed || sharesZone(site, track.at(track.foot(site.position)), 2 * radius);
      }
      for (Node earlier : lone.subList(0, i)) {
        absorbed = absorbed || sharesZone(site, earlier.sites.get(0).point, 0);
      }
      lone.get(i).gone = absorbed;
    }
    nodes.removeIf(node -> node.gone);
  }

  private boolean sharesZone(Site site, double[] other, double width) {
    return Track.position(other).distance(site.position) <= zone.grazingReach() + width
        && zone.connectsNearby(site.point, other);
  }
}
