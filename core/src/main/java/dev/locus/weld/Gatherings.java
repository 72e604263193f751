package dev.locus.weld;

import dev.locus.geometry.Point;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/** Gathers the nodes that are one point, and makes a vertex of each gathering. */
final class Gatherings {
  /** So few nodes are compared pair by pair sooner than a hierarchy is built. */
  private static final int FEW = 48;

  private record Link(int one, int other, double length) {}

  private final List<Node> nodes;
  private final IdentityHashMap<Node, Integer> indices = new IdentityHashMap<>();
  private final Clusters clusters;
  private final int[] vertexOfCluster;
  private final List<Node> merged = new ArrayList<>();

  /**
   * Gathers nodes. The surest lead, and each other one joins the nearest leader that it meets, so a
   * chain of short edges does not collapse and a loose node does not draw two sure ones together.
   */
  Gatherings(List<Node> unsorted) {
    nodes = new ArrayList<>(unsorted);
    nodes.sort(Comparator.comparingDouble(Node::radius));
    clusters = new Clusters(nodes.size());
    vertexOfCluster = new int[nodes.size()];
    BoxTree tree =
        nodes.size() <= FEW ? null : BoxTree.of(nodes.stream().map(Gatherings::box).toList());
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      indices.put(node, i);
      List<Integer> near = tree == null ? null : tree.meeting(box(node));
      int leader = i;
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k < (near == null ? i : near.size()); k++) {
        int other = near == null ? k : near.get(k);
        if (other < i && clusters.find(other) == other && node.meets(nodes.get(other))) {
          double distance = node.point().distance(nodes.get(other).point());
          leader = distance < least ? other : leader;
          least = Math.min(least, distance);
        }
      }
      clusters.join(i, leader);
    }
  }

  private static double[] box(Node node) {
    return Boxes.around(node.point(), node.radius());
  }

  /** Returns a number that is the same for all nodes at one point. */
  int of(Node node) {
    return clusters.find(indices.getOrDefault(node, -1));
  }

  /** Closes the gaps between dangling ends of the strands, and then makes the vertices. */
  void connect(List<Strand> strands) {
    if (!strands.isEmpty()) {
      closeGaps(strands);
    }
    int[] degrees = degrees(strands);
    int[] best = new int[nodes.size()];
    Arrays.setAll(best, i -> i);
    int[] farthest = best.clone();
    double[] radii = new double[nodes.size()];
    double[] reaches = new double[nodes.size()];
    for (int i = 0; i < nodes.size(); i++) {
      int cluster = clusters.find(i);
      radii[cluster] = Math.max(radii[cluster], nodes.get(i).radius());
      reaches[cluster] = Math.max(reaches[cluster], nodes.get(i).reach());
      best[cluster] = outranks(nodes.get(i), nodes.get(best[cluster])) ? i : best[cluster];
    }
    for (int i = 0; i < nodes.size(); i++) {
      int cluster = clusters.find(i);
      if (excess(best[cluster], i) > excess(best[cluster], farthest[cluster])) {
        farthest[cluster] = i;
      }
    }
    for (int i = 0; i < nodes.size(); i++) {
      if (clusters.find(i) == i) {
        Vertex vertex = nodes.get(best[i]).vertex();
        Point point = position(best[i], farthest[i]);
        vertexOfCluster[i] = merged.size();
        VertexKind kind = kind(vertex.kind(), degrees[i]);
        merged.add(new Node(new Vertex(point, kind, vertex.a(), vertex.b()), radii[i], reaches[i]));
      }
    }
  }

  /** Returns by how much one node lies outside the ball of another. */
  private double excess(int node, int other) {
    return nodes.get(node).point().distance(nodes.get(other).point()) - nodes.get(other).radius();
  }

  /** Returns the best node's point, moved within its own ball to reach that of the farthest. */
  private Point position(int best, int farthest) {
    Node one = nodes.get(best);
    Node other = nodes.get(farthest);
    if (excess(best, farthest) <= 0 || !one.meets(other)) {
      return one.point();
    }
    double share = one.radius() / (one.radius() + other.radius());
    return one.point().plus(other.point().minus(one.point()).times(share));
  }

  private int[] degrees(List<Strand> strands) {
    int[] degrees = new int[nodes.size()];
    for (Strand strand : strands) {
      degrees[of(strand.start())]++;
      degrees[of(strand.end())]++;
    }
    return degrees;
  }

  /** Joins each dangling end to the nearest other within reach, or else to any end within reach. */
  private void closeGaps(List<Strand> strands) {
    int[] degrees = degrees(strands);
    List<Node> ends = new ArrayList<>();
    strands.forEach(strand -> ends.addAll(List.of(strand.start(), strand.end())));
    List<double[]> boxes =
        ends.stream().map(end -> Boxes.around(end.point(), end.reach())).toList();
    BoxTree tree = BoxTree.of(boxes);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      Node end = ends.get(i);
      for (int j : degrees[of(end)] == 1 ? tree.meeting(boxes.get(i)) : List.<Integer>of()) {
        Node other = ends.get(j);
        if (end.reaches(other) && of(other) != of(end) && of(other) != of(ends.get(i ^ 1))) {
          links.add(new Link(of(end), of(other), end.point().distance(other.point())));
        }
      }
    }
    links.sort(Comparator.comparingDouble(Link::length));
    for (boolean both : new boolean[] {true, false}) {
      for (Link link : links) {
        if (degrees[link.one] == 1 && (degrees[link.other] == 1 || !both)) {
          degrees[link.one]++;
          degrees[link.other]++;
          clusters.join(link.one, link.other);
        }
      }
    }
  }

  /** A singular point says more than a plain one, and a sure position more than a loose one. */
  private static boolean outranks(Node one, Node other) {
    boolean plain = isPlain(one.vertex().kind());
    return plain == isPlain(other.vertex().kind()) ? one.radius() < other.radius() : !plain;
  }

  private static boolean isPlain(VertexKind kind) {
    return switch (kind) {
      case JOINT, BOUNDARY, PIERCING, ISOLATED -> true;
      default -> false;
    };
  }

  private static VertexKind kind(VertexKind found, int degree) {
    if (degree == 0) {
      return found == VertexKind.JOINT ? VertexKind.BOUNDARY : found;
    }
    if (degree == 1) {
      return found == VertexKind.PINCH ? found : VertexKind.BOUNDARY;
    }
    if (degree == 2) {
      return isPlain(found) || found == VertexKind.SPATIAL ? VertexKind.JOINT : found;
    }
    return !isPlain(found) ? found : degree == 4 ? VertexKind.CROSSING : VertexKind.MULTIPLE;
  }

  /** Returns one node for each gathering. */
  List<Node> merged() {
    return merged;
  }

  /** Returns the place of a node's gathering in {@link #merged}. */
  int indexOf(Node node) {
    return vertexOfCluster[of(node)];
  }
}
