package dev.locus.brep.meet;

import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.tool.index.Boxes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts the vertices of each operand on the vertices and edges of the other. */
final class VertexMeetings {
  private VertexMeetings() {}

  static void find(Network network, Candidates candidates) {
    List<Node> first = network.nodes.stream().filter(node -> node.isOwnedBy(0)).toList();
    List<Node> second = network.nodes.stream().filter(node -> node.isOwnedBy(1)).toList();
    Map<Node, Node> nearest = new LinkedHashMap<>();
    for (Pair<Node, Node> pair : near(first, second)) {
      offer(nearest, pair.first(), pair.second());
      offer(nearest, pair.second(), pair.first());
    }
    nearest.forEach(Node::merge);
    Map<Node, Rail> hosts = new LinkedHashMap<>();
    for (Pair<Rail, Rail> pair : candidates.edges) {
      offerEnds(hosts, pair.first(), pair.second());
      offerEnds(hosts, pair.second(), pair.first());
    }
    candidates.pointsAndEdges.forEach(pair -> offer(hosts, pair.first().root(), pair.second()));
    hosts.forEach(
        (node, rail) -> rail.add(rail.curve().nearest(node.point()), node, network.radii.least()));
  }

  /** Does the same within one operand, among the edges that bound only one face. */
  static void findAmongFree(Network network) {
    List<Rail> free = network.rails.stream().filter(rail -> rail.sheets.size() == 1).toList();
    List<Node> ends =
        free.stream().flatMap(rail -> rail.stops.stream()).map(Rail.Stop::node).distinct().toList();
    ends.forEach(node -> node.radius = Math.max(node.radius, node.vertices.get(0).tolerance()));
    near(ends, ends).forEach(pair -> Node.merge(pair.first(), pair.second()));
    List<Node> roots = ends.stream().map(Node::root).distinct().toList();
    for (Pair<Node, Rail> pair :
        Candidates.pairs(
            roots,
            VertexMeetings::box,
            free,
            rail -> Boxes.widened(rail.curve().box(), rail.radius))) {
      Node node = pair.first().root();
      Rail rail = pair.second();
      if (!rail.stopsAt(node)
          && !rail.edge().isDegenerate()
          && rail.curve().isWithin(node.point(), node.radius + rail.radius)) {
        rail.add(rail.curve().nearest(node.point()), node, network.radii.least());
      }
    }
  }

  private static List<Pair<Node, Node>> near(List<Node> first, List<Node> second) {
    return Candidates.pairs(first, VertexMeetings::box, second, VertexMeetings::box).stream()
        .filter(
            pair ->
                distance(pair.first(), pair.second()) <= pair.first().radius + pair.second().radius)
        .toList();
  }

  private static double[] box(Node node) {
    return Boxes.around(node.point(), node.radius);
  }

  private static double distance(Node a, Node b) {
    return a.point().distance(b.point());
  }

  /** Each takes only its nearest, so that a tiny edge and its copy stay edges. */
  private static void offer(Map<Node, Node> nearest, Node node, Node other) {
    nearest.merge(node, other, (a, b) -> distance(node, a) <= distance(node, b) ? a : b);
  }

  private static void offerEnds(Map<Node, Rail> hosts, Rail ends, Rail host) {
    ends.stops.forEach(stop -> offer(hosts, stop.node(), host));
  }

  private static void offer(Map<Node, Rail> hosts, Node node, Rail host) {
    if (!node.isOwnedBy(host.operand())
        && host.curve().isWithin(node.point(), node.radius + host.radius)) {
      hosts.merge(
          node,
          host,
          (a, b) -> a.curve().distance(node.point()) <= b.curve().distance(node.point()) ? a : b);
    }
  }
}
