package dev.locus.brep.meet;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where loose edges pass through a face close together, the surface of the small face between them
 * may meet it elsewhere, or not at all. The nodes decide: a plain section that stops at one goes on
 * to the next, along a line that is as near to both faces as those nodes are.
 */
final class Bridges {
  private record Way(FacePair pair, Node to) {}

  private final Map<Node, List<Segment>> ends = new LinkedHashMap<>();
  private final Map<Node, List<FacePair>> pairsAt = new LinkedHashMap<>();

  private final List<FacePair> pairs;

  private Bridges(List<FacePair> pairs) {
    this.pairs = pairs;
  }

  /** Returns the segments that lead the loose ends of a network's sections on. */
  static List<Segment> of(Network network, List<FacePair> pairs) {
    Bridges bridges = new Bridges(pairs);
    network.segments().stream().filter(s -> s.leader() == s && s.isShared()).forEach(bridges::note);
    for (FacePair pair : pairs) {
      pair.nodes.forEach(
          node -> bridges.pairsAt.computeIfAbsent(node.root(), n -> new ArrayList<>()).add(pair));
    }
    return bridges.build();
  }

  private void note(Segment segment) {
    ends.computeIfAbsent(segment.from(), node -> new ArrayList<>(2)).add(segment);
    ends.computeIfAbsent(segment.to(), node -> new ArrayList<>(2)).add(segment);
  }

  private List<Segment> at(Node node) {
    return ends.getOrDefault(node, List.of());
  }

  private List<Segment> build() {
    List<Segment> bridges = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>();
    ends.forEach(
        (node, own) -> {
          if (own.size() == 1 && own.get(0).isPlainSection()) {
            waiting.add(node);
          }
        });
    while (!waiting.isEmpty()) {
      Node from = waiting.pop();
      ways(from).stream()
          .min(Comparator.comparingDouble(way -> way.to.point().distance(from.point())))
          .ifPresent(
              way -> {
                Segment bridge = way.pair.line(from, way.to);
                bridges.add(bridge);
                note(bridge);
                waiting.push(way.to);
              });
    }
    return bridges;
  }

  private List<Way> ways(Node from) {
    List<Way> ways = new ArrayList<>();
    for (FacePair pair : pairsAt.getOrDefault(from, List.of())) {
      for (Node node : at(from).size() == 1 && isOpen(from, pair) ? pair.nodes : List.<Node>of()) {
        Node to = node.root();
        if (to != from && at(to).size() < 2 && isOpen(to, pair) && staysNear(pair, from, to)) {
          ways.add(new Way(pair, to));
        }
      }
    }
    return ways.isEmpty() && at(from).size() == 1 ? waysFromCorner(from) : ways;
  }

  /** Where surfaces become tangent, a branch may stop short of the node that it runs into. */
  private List<Way> waysFromCorner(Node from) {
    Segment section = at(from).get(0);
    List<Way> ways = new ArrayList<>();
    for (FacePair pair : pairsAt.containsKey(from) ? List.<FacePair>of() : pairs) {
      for (Node node : isOpen(from, pair) ? List.<Node>of() : pair.nodes) {
        Node to = node.root();
        if (to != section.from() && to != section.to() && staysNear(pair, from, to)) {
          ways.add(new Way(pair, to));
        }
      }
    }
    return ways;
  }

  private boolean isOpen(Node node, FacePair pair) {
    return at(node).stream()
        .map(Segment::sheets)
        .noneMatch(on -> on.contains(pair.first) && on.contains(pair.second));
  }

  private static boolean staysNear(FacePair pair, Node from, Node to) {
    double width = Math.max(pair.width(from), pair.width(to));
    for (double share : Segment.SHARES) {
      Point p = Vectors.between(from.point(), to.point(), share);
      if (!pair.first.isWithin(p, width) || !pair.second.isWithin(p, width)) {
        return false;
      }
    }
    return from.point().distance(to.point()) > 0;
  }
}
