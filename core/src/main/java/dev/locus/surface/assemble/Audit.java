package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Track;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks in a placed node for what no true spine has, so that a wrong reading is not a silent one.
 */
final class Audit {
  /** A node that spans more than this share of a surface is hardly a point. */
  private static final double SPRAWLING = 0.35;

  private final Zone zone;
  private final Node node;

  private Audit(Zone zone, Node node) {
    this.zone = zone;
    this.node = node;
  }

  /** Returns what is wrong with a node, in words for a user. */
  static Optional<String> of(Zone zone, Node node) {
    Audit audit = new Audit(zone, node);
    if (node.ends.stream().filter(end -> end.piece().isRim()).count() % 2 == 1) {
      return Optional.of("the outline of an overlap does not close");
    }
    if (node.stray || audit.endsFreely()) {
      return Optional.of("a branch ends inside both surfaces");
    }
    return audit.sprawls()
        ? Optional.of("the surfaces are in contact over an area that is no overlap")
        : Optional.empty();
  }

  /**
   * Branches can end, or meet in an odd number, only where a surface ends or changes polynomial.
   */
  private boolean endsFreely() {
    return node.ends.size() % 2 == 1
        && node.ends.stream().noneMatch(end -> end.piece().isOnSide())
        && !node.pinch
        && !zone.isOnBoundary(node.point)
        && !new Anchors(zone).reach(node);
  }

  /**
   * A large node is a point only if it is slender, and too short for its zone to have a direction.
   */
  private boolean sprawls() {
    Point centre = Track.position(node.point);
    List<Point> offsets = node.sites.stream().map(site -> site.position.minus(centre)).toList();
    Point longest = Collections.max(offsets, Comparator.comparingDouble(Point::length));
    double length = longest.length();
    double width =
        node.swallowed.stream()
            .mapToDouble(chain -> chain.endPiece(0).form().radius())
            .min()
            .orElse(0);
    return length > SPRAWLING * zone.size() + 4 * zone.contact
        && (length > 2 * Girth.STUBBY * width
            || offsets.stream()
                .anyMatch(
                    offset -> Girth.STUBBY * offset.cross(longest).length() > length * length));
  }
}
