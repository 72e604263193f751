package dev.locus.surface.assemble;

import dev.locus.result.Intersection;
import dev.locus.surface.pair.Doubt;
import dev.locus.surface.pair.Faults;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.surface.wireframe.Skeleton;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;

/** Runs the steps of this package. */
public final class Assembly {
  private final Zone zone;
  private final List<Boolean> senses;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links;
  private final List<Doubt> doubts = new ArrayList<>();

  /**
   * Places the vertices and edges of a skeleton.
   *
   * @param self whether the two surfaces are sheets of one
   */
  public Assembly(Zone zone, Skeleton skeleton, boolean self, Job job) {
    this.zone = zone;
    senses = skeleton.senses();
    skeleton.hubs().forEach(hub -> nodes.add(new Node(hub)));
    for (Skeleton.Branch branch : skeleton.branches()) {
      Chain chain = new Chain(self ? onOneSheet(branch.pieces()) : branch.pieces());
      Link.between(nodes.get(branch.from()), chain, nodes.get(branch.to()), branch.overlap());
    }
    if (!skeleton.lost().isEmpty()) {
      doubts.add(new Doubt(skeleton.lost(), "a branch ends inside both surfaces"));
    }
    for (Node node : nodes) {
      job.checkpoint();
      Faults.contain(() -> place(node, self), reason -> doubt(node, reason));
    }
    Joiner joiner = new Joiner(zone);
    for (Link link : Edges.links(nodes)) {
      job.checkpoint();
      Faults.contain(() -> link.chain = joiner.join(link), reason -> doubt(link.nodes[0], reason));
    }
    links = Edges.of(zone, nodes);
  }

  /** Either sheet of a self-intersection may have been found first. */
  private List<Piece> onOneSheet(List<Piece> pieces) {
    List<Piece> turned = new ArrayList<>();
    for (Piece piece : pieces) {
      double[] start = piece.track().at(0);
      double[] last = turned.isEmpty() ? start : turned.get(turned.size() - 1).track().at(1);
      turned.add(zone.sharesChart(last, start) ? piece : piece.swapped());
    }
    return turned;
  }

  private void place(Node node, boolean self) {
    node.point = VertexPlacer.of(zone, node);
    if (self && node.ends.size() == 1 && !zone.isOnBoundary(node.point)) {
      Pinch.reach(zone, node);
    }
    if (node.ends.stream().filter(end -> end.piece().isRim()).count() % 2 == 1) {
      doubt(node, "the outline of an overlap does not close");
    } else if (node.loose && !node.pinch && !zone.isOnBoundary(node.point)) {
      doubt(node, "a branch ends inside both surfaces");
    }
  }

  private void doubt(Node node, String reason) {
    doubts.add(new Doubt(node.points, reason));
  }

  /** Fits the edges, and returns the result with the given doubts added to those of the graph. */
  public Intersection finish(List<Doubt> earlier, Job job) {
    List<Doubt> all = new ArrayList<>(earlier);
    all.addAll(doubts);
    return new Output(zone, senses, nodes, links).build(all, job);
  }
}
