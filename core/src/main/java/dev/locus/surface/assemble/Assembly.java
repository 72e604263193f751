package dev.locus.surface.assemble;

import dev.locus.result.Intersection;
import dev.locus.surface.bricks.Census;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.Doubt;
import dev.locus.surface.spine.Faults;
import dev.locus.surface.spine.Piece;
import dev.locus.surface.spine.Spot;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the steps of this package. */
public final class Assembly {
  private static final Logger LOG = LoggerFactory.getLogger(Assembly.class);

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
    Pruner.uniteTwins(zone, nodes);
    Joiner joiner = new Joiner(zone, cover);
    for (Link link : Edges.links(nodes)) {
      job.checkpoint();
      Faults.contain(() -> link.chain = joiner.join(link), reason -> doubt(link.nodes[0], reason));
    }
    links = Edges.of(zone, nodes);
    LOG.debug(
        "{} chains reduce to {} nodes and {} links", chains.size(), nodes.size(), links.size());
    links.forEach(link -> cover.unite(link.chain));
    for (Link link : Cycles.unproved(zone, nodes, links, job)) {
      doubts.add(new Doubt(link.chain.points(), "a cycle could not be told from an edge"));
    }
  }

  private void place(Node node, boolean self) {
    node.point = Focus.of(zone, node);
    if (self && node.ends.size() == 1 && !zone.isOnBoundary(node.point)) {
      Pinch.reach(zone, node);
    }
    Audit.of(zone, node).ifPresent(reason -> doubt(node, reason));
  }

  private void doubt(Node node, String reason) {
    doubts.add(new Doubt(node.sites.stream().map(site -> site.point).toList(), reason));
  }

  /** Enters the graph in a census, and returns the places at which the two disagree. */
  public List<Doubt> check(Census census) {
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    ToIntFunction<Node> number = node -> numbers.getOrDefault(node, 0);
    Clusters components = new Clusters(nodes.size());
    Map<Integer, Integer> overlaps = new HashMap<>();
    for (Link link : links) {
      int start = number.applyAsInt(link.nodes[0]);
      components.join(start, number.applyAsInt(link.nodes[1]));
      if (link.chain.isRim()) {
        components.join(
            start, overlaps.computeIfAbsent(cover.overlapOf(link.chain.endPiece(0)), key -> start));
      }
    }
    for (Node node : nodes) {
      census.addVertex(
          Track.position(node.point), node.ends.size(), components.find(number.applyAsInt(node)));
    }
    for (Link link : links) {
      int component = components.find(number.applyAsInt(link.nodes[0]));
      link.chain.pieces.forEach(piece -> census.addTrack(piece.track(), component));
    }
    return census.check();
  }

  /** Fits the edges, and returns the result with the given doubts added to those of the graph. */
  public Intersection finish(List<Doubt> earlier, Job job) {
    List<Doubt> all = new ArrayList<>(earlier);
    all.addAll(doubts);
    return new Output(zone, cover, nodes, links).build(all, job);
  }
}
