package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Track;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the vertex of a node on the rims and sides that pass through it. */
final class Rims {
  /** Rims whose directions have a smaller cosine than this form a corner. */
  private static final double STRAIGHT = 0.99;

  private Rims() {}

  /** Returns the point where two rims or sides meet at an angle, which leaves no choice. */
  static double @Nullable [] corner(Zone zone, Node node) {
    List<Node.End> ends = node.ends.stream().filter(end -> end.piece().isOnSide()).toList();
    for (int i = 0; i < ends.size(); i++) {
      Point place = Track.position(ends.get(i).point());
      for (Node.End other : ends.subList(0, i)) {
        if (Track.position(other.point()).distance(place) <= Levels.APART * zone.tolerance()
            && other.outward().dot(ends.get(i).outward()) > -STRAIGHT) {
          return other.point();
        }
      }
    }
    return null;
  }

  /**
   * A rim or a side is straight on through a node, so the vertex comes to it, and not it to the
   * vertex.
   */
  static double[] nearest(Node node, double[] best) {
    Point placed = Track.position(best);
    boolean hasRim = node.ends.stream().anyMatch(end -> end.piece().isRim());
    if (node.ends.stream().noneMatch(end -> end.piece().isOnSide())) {
      return best;
    }
    return Stream.concat(
            node.spine.stream(), node.ends.stream().flatMap(e -> e.chain().pieces.stream()))
        .filter(hasRim ? Piece::isRim : Piece::isOnSide)
        .map(piece -> piece.track().at(piece.track().foot(placed)))
        .min(Comparator.comparingDouble(point -> Track.position(point).distance(placed)))
        .orElse(best);
  }
}
