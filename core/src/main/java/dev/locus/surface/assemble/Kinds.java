package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.result.VertexKind;
import dev.locus.surface.pair.Zone;
import java.util.List;

/** Names the kind of a vertex from the edges that meet there. */
final class Kinds {
  /** Branches whose directions have a greater cosine than this touch rather than cross. */
  private static final double PARALLEL = 0.995;

  /** Surfaces whose normals differ by a smaller sine are tangent at an isolated point. */
  static final double TANGENT = 1e-3;

  /** Two edges that leave a vertex with a greater cosine than this form a cusp. */
  private static final double TURNS_BACK = 0.9;

  private Kinds() {}

  private static boolean isOneSheet(Zone zone, Node node) {
    return node.ends.stream().allMatch(end -> zone.sharesChart(node.point, end.point()));
  }

  static VertexKind of(Zone zone, Node node) {
    if (node.pinch) {
      return VertexKind.PINCH;
    }
    List<Point> ways = node.ends.stream().map(end -> end.outward()).toList();
    return switch (ways.size()) {
      case 0 ->
          zone.sine(node.point) > TANGENT && zone.isOnBoundary(node.point)
              ? VertexKind.BOUNDARY
              : VertexKind.ISOLATED;
      case 1 -> zone.isOnBoundary(node.point) ? VertexKind.BOUNDARY : VertexKind.JOINT;
      case 2 ->
          node.isTangent(zone) && ways.get(0).dot(ways.get(1)) > TURNS_BACK
              ? VertexKind.CUSP
              : VertexKind.JOINT;
      case 4 -> {
        if (!node.isTangent(zone) && !zone.isOnBoundary(node.point) && !isOneSheet(zone, node)) {
          yield VertexKind.SPATIAL;
        }
        boolean parallel = ways.stream().allMatch(way -> Math.abs(way.dot(ways.get(0))) > PARALLEL);
        yield parallel ? VertexKind.TACNODE : VertexKind.CROSSING;
      }
      default -> VertexKind.MULTIPLE;
    };
  }
}
