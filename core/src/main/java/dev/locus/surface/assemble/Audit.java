package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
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
    if (audit.sprawls()) {
      return Optional.of("the surfaces are in contact over an area that is no overlap");
    }
    return audit.surroundsWitness()
        ? Optional.of("a small loop could not be told from a vertex")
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

  /** Returns whether the surfaces are apart in the middle of what the node has swallowed. */
  private boolean surroundsWitness() {
    List<Point> points = new ArrayList<>();
    Point origin = Track.position(node.point);
    Point sum = new Point(0, 0, 0);
    double total = 0;
    for (Chain chain : node.swallowed) {
      for (Piece piece : chain.pieces) {
        points.addAll(
            List.of(piece.track().end(0), piece.track().position(0.5), piece.track().end(1)));
        sum = sum.plus(piece.track().position(0.5).minus(origin).times(piece.track().length()));
        total += piece.track().length();
      }
    }
    if (!(total > 0) || !zone.isWitness(node.point, origin.plus(sum.times(1 / total)))) {
      return false;
    }
    Point middle = zone.probe(0).point();
    Point first = points.get(0).minus(middle);
    Point second = zone.probe(0).normal().cross(first);
    double[] angles =
        points.stream()
            .map(point -> point.minus(middle))
            .mapToDouble(way -> StrictMath.atan2(way.dot(second), way.dot(first)))
            .sorted()
            .toArray();
    double opening = angles[0] + 2 * Math.PI - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      opening = Math.max(opening, angles[i] - angles[i - 1]);
    }
    return opening < Math.PI / 2;
  }
}
