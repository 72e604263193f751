package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.Doubt;
import dev.locus.surface.spine.Faults;
import dev.locus.surface.spine.Piece;
import dev.locus.surface.spine.Spot;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Runs the steps of this package. */
public final class Assembly {
  /** A node that spans more than this share of a surface is no point. */
  private static final double SPRAWLING = 0.35;

  private final Zone zone;
  private final Cover cover;
  private final List<Node> nodes;
  private final List<Link> links;
  private final List<Doubt> doubts = new ArrayList<>();

  /**
   * Builds the graph of what the pairs of tiles have found.
   *
   * @param breaks those of the two surfaces
   * @param self whether the two surfaces are sheets of one
   */
  public Assembly(Breaks[] breaks, boolean self, List<Piece> pieces, List<Spot> spots, Job job) {
    zone = new Zone(breaks, job.tolerance());
    cover = new Cover(zone, pieces, job);
    Linker linker = new Linker(zone, cover.kept, self);
    List<Chain> chains = new ArrayList<>(linker.open);
    chains.addAll(linker.closed);
    List<Spot> alone = spots.stream().filter(spot -> !cover.absorbs(spot)).toList();
    Junctions junctions = new Junctions(zone, chains, linker.open.size(), alone, job);
    nodes = Graph.of(zone, chains, linker.open.size(), junctions.groups());
    Pruner.prune(zone, nodes, job);

    for (Node node : nodes) {
      job.checkpoint();
      node.point = node.sites.get(0).point;
      Faults.contain(() -> place(node, self), reason -> doubt(node, reason));
    }
    Joiner joiner = new Joiner(zone, cover);
    for (Link link : Edges.links(nodes)) {
      job.checkpoint();
      Faults.contain(() -> link.chain = joiner.join(link), reason -> doubt(link.nodes[0], reason));
    }
    links = Edges.of(zone, nodes);
    links.forEach(link -> cover.unite(link.chain));
  }

  private void place(Node node, boolean self) {
    node.point = Focus.of(zone, node);
    if (self && node.ends.size() == 1 && !zone.isOnBoundary(node.point)) {
      Pinch.reach(zone, node);
    }
    check(node);
  }

  private void doubt(Node node, String reason) {
    doubts.add(new Doubt(node.sites.stream().map(site -> site.point).toList(), reason));
  }

  /** Reports what no true spine has. */
  private void check(Node node) {
    List<Piece> pieces = node.ends.stream().map(end -> end.piece()).toList();
    if (pieces.stream().filter(Piece::isRim).count() % 2 == 1) {
      doubt(node, "the outline of an overlap does not close");
    }
    // Branches can end, or meet in an odd number, only where a surface ends or changes polynomial.
    if (node.stray
        || (pieces.size() % 2 == 1
            && pieces.stream().noneMatch(Piece::isOnSide)
            && !node.pinch
            && !zone.isOnBoundary(node.point)
            && !new Anchors(zone).reach(node))) {
      doubt(node, "a branch ends inside both surfaces");
    }

    if (sprawls(node)) {
      doubt(node, "the surfaces are in contact over an area that is no overlap");
    }
  }

  /**
   * A large node is a point only if it is slender, and too short for its zone to have a direction.
   */
  private boolean sprawls(Node node) {
    Point centre = Track.position(node.point);
    List<Point> offsets = node.sites.stream().map(site -> site.position.minus(centre)).toList();
    Point longest = Collections.max(offsets, Comparator.comparingDouble(Point::length));
    double length = longest.length();
    double width =
        node.swallowed.stream()
            .mapToDouble(chain -> chain.endPiece(0).form().radius())
            .min()
            .orElse(0);
    return length > SPRAWLING * zone.size() + 4 * zone.contact
        && (length > 2 * Girth.STUBBY * width
            || offsets.stream()
                .anyMatch(
                    offset -> Girth.STUBBY * offset.cross(longest).length() > length * length));
  }

  /** Fits the edges, and returns the result with the given doubts added to those of the graph. */
  public Intersection finish(List<Doubt> earlier, Job job) {
    List<Doubt> all = new ArrayList<>(earlier);
    all.addAll(doubts);
    return new Output(zone, cover, nodes, links).build(all, job);
  }
}
