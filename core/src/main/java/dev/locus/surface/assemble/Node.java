package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.surface.wireframe.Skeleton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected part of the zone that becomes one vertex. */
final class Node {
  /** End 0 or 1 of a link. */
  record End(Link link, int end) {
    double[] point() {
      return link.chain.end(end);
    }

    Chain chain() {
      return link.chain;
    }

    /** Returns the unit vector in which the link would go on past this end. */
    Point outward() {
      return link.chain.outward(end);
    }

    Piece piece() {
      return link.chain.endPiece(end);
    }

    /** Returns the node at the link's other end. */
    Node far() {
      return link.nodes[1 - end];
    }
  }

  final List<End> ends = new ArrayList<>();

  /** Points all over the node, and the valleys and branches within it. */
  final List<double[]> points;

  final List<Piece> spine;

  /** The two ends of each wire within it, in turn. */
  final List<double[]> wires;

  /** Where a break holds the node, if one does. */
  final double @Nullable [] anchor;

  /** Whether it has an odd degree with no break to account for that. */
  final boolean loose;

  /** Where the vertex is, once it has been placed. */
  double[] point;

  /** Whether two sheets of one surface become one here. */
  boolean pinch;

  /** Whether the node has been dissolved in an edge. */
  boolean gone;

  Node(Skeleton.Hub hub) {
    points = hub.points();
    spine = hub.spine();
    wires = hub.wires();
    anchor = hub.anchors().isEmpty() ? null : hub.anchors().get(0);
    loose = hub.loose();
    point = points.get(0);
  }

  /** Creates a node at a point of an edge. */
  Node(double[] point) {
    this(new Skeleton.Hub(List.of(point), List.of(), List.of(), List.of(), false));
  }

  /** Returns whether the surfaces are tangent at the node, or so nearly that branches meet. */
  boolean isTangent(Zone zone) {
    return spine.stream().anyMatch(Piece::isTangential)
        || ends.stream().anyMatch(end -> end.piece().isTangential())
        || (ends.size() != 1 && zone.sine(point) < Kinds.TANGENT);
  }
}
