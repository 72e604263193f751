package dev.locus.surface.assemble;

import dev.locus.surface.spine.Piece;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that each cycle of the graph is one of the zone. A link is a gate if some {@link Transect}
 * of it meets nothing else of the graph. A cycle through a gate crosses that cut once, so it parts
 * the cut's two ends and cannot shrink within the zone. The other links must form a forest.
 */
final class Cycles {
  /** Where a link is cut, as shares of its length. None is where pieces are likely to meet. */
  static final double[] SHARES = {0.493, 0.257, 0.741, 0.127, 0.871, 0.379, 0.619, 0.061, 0.937};

  private final Zone zone;
  private final List<Piece> pieces = new ArrayList<>();
  private final PieceTree tree;
  private final Job job;

  private Cycles(Zone zone, List<Link> links, Job job) {
    this.zone = zone;
    this.job = job;
    links.forEach(link -> pieces.addAll(link.chain.pieces));
    tree = new PieceTree(pieces, zone.tolerance);
  }

  /** Returns one link of each cycle that has no gate. The rim of an overlap needs none. */
  static List<Link> unproved(Zone zone, List<Node> nodes, List<Link> links, Job job) {
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    List<Link> left = new ArrayList<>(links);
    left.removeIf(link -> link.chain.isRim());
    List<Link> closing = closing(left, numbers);
    if (closing.isEmpty()) {
      return closing;
    }
    Cycles cycles = new Cycles(zone, links, job);
    if (closing.stream().allMatch(cycles::isGate)) {
      return List.of();
    }
    left.removeIf(cycles::isGate);
    return closing(left, numbers);
  }

  /** Returns the links that close a cycle with those before them. */
  private static List<Link> closing(List<Link> links, Map<Node, Integer> numbers) {
    Clusters trees = new Clusters(numbers.size());
    List<Link> closing = new ArrayList<>();
    for (Link link : links) {
      int from = trees.find(numbers.getOrDefault(link.nodes[0], 0));
      int to = trees.find(numbers.getOrDefault(link.nodes[1], 0));
      if (from == to) {
        closing.add(link);
      }
      trees.join(from, to);
    }
    return closing;
  }

  private boolean isGate(Link link) {
    job.checkpoint();
    for (double share : SHARES) {
      Transect cut = new Transect(zone, link.chain, share);
      int crossings = 0;
      for (int near : tree.near(cut.centre(), cut.radius())) {
        crossings += cut.crossings(pieces.get(near).track());
      }
      if (crossings == 1) {
        return true;
      }
    }
    return false;
  }
}
