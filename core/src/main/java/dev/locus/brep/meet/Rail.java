package dev.locus.brep.meet;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.CurveMap;
import java.util.ArrayList;
import java.util.List;

/** An edge of an operand, with the nodes on it. */
public final class Rail {
  /** A node at a parameter. */
  record Stop(double t, Node first) {
    Node node() {
      return first.root();
    }
  }

  private final BrepEdge edge;
  private final int operand;

  /** The faces that the edge bounds, each once. */
  final List<Sheet> sheets = new ArrayList<>(2);

  /** In order; the first and the last are the edge's own vertices. */
  final List<Stop> stops = new ArrayList<>(2);

  List<Segment> segments = List.of();

  /** How far the true edge may be from the curve. */
  double radius;

  /** Set if the whole edge runs along one of the other operand, which then speaks for it. */
  boolean covered;

  Rail(BrepEdge edge, int operand, Node from, Node to) {
    this.edge = edge;
    this.operand = operand;
    stops.add(new Stop(edge.curve().start(), from));
    stops.add(new Stop(edge.curve().end(), to));
    link(from);
    link(to);
  }

  /** Returns the edge. */
  public BrepEdge edge() {
    return edge;
  }

  /** Returns 0 or 1. */
  public int operand() {
    return operand;
  }

  /** Returns the faces that the edge bounds. */
  public List<Sheet> sheets() {
    return sheets;
  }

  /** Returns the parts between the nodes, in order. One that a node swallows is left out. */
  public List<Segment> segments() {
    return segments;
  }

  CurveMap curve() {
    return edge.curve();
  }

  boolean endsAt(Node node) {
    return stops.get(0).node() == node || stops.get(stops.size() - 1).node() == node;
  }

  boolean stopsAt(Node node) {
    return node.root().rails.contains(this);
  }

  /** Puts a node on the edge. If another is at the same place along it, the two become one. */
  void add(double t, Node node, double resolution) {
    int at = 1;
    while (at < stops.size() - 1 && stops.get(at).t <= t) {
      at++;
    }
    double speed = curve().slope(t).length();
    for (Stop neighbour : List.of(stops.get(at - 1), stops.get(at))) {
      double along =
          Math.max(
              speed * Math.abs(neighbour.t - t),
              curve().point(t).distance(curve().point(neighbour.t)));
      if (along <= resolution) {
        Node.merge(neighbour.node(), node);
        return;
      }
    }
    stops.add(at, new Stop(t, node));
    link(node.root());
  }

  private void link(Node node) {
    node.owners |= 1 << operand;
    if (!node.rails.contains(this)) {
      node.rails.add(this);
    }
  }
}
