package dev.locus.surface.assemble;

import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Piece;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds links that make two of what is one part of the zone: one arc, or one junction. They arise
 * because each cell has its own say about a zone that spans several.
 */
final class Doubles {
  private final Zone zone;

  Doubles(Zone zone) {
    this.zone = zone;
  }

  /** Returns whether a link only repeats an arc on a side, all along which it is in contact. */
  boolean shadowsSide(Node node, Node.End end) {
    return end.chain().pieces.stream().noneMatch(Piece::isOnSide)
        && parallels(node, end)
            .filter(other -> other.piece().form().kind() == Piece.Kind.SIDE)
            .anyMatch(
                side -> DoubleStream.of(0.5, 0.25, 0.75).allMatch(at -> touch(end, side, at)));
  }

  /** Returns whether a link is a loop within its node, or one of two short twins in one zone. */
  boolean isWithinNodes(Node node, Node.End end) {
    Chain chain = end.chain();
    if (end.far() == node) {
      return !enclosesFace(chain);
    }
    return chain.length() <= zone.grazingReach()
        && parallels(node, end)
            .filter(other -> other.chain().length() <= zone.grazingReach())
            .anyMatch(other -> !other.chain().isRim() && touch(end, other, 0.5));
  }

  /** Returns whether a loop has a witness inside it: a point at which the surfaces are apart. */
  private boolean enclosesFace(Chain loop) {
    return loop.length() > Math.PI * Couple.APART * zone.tolerance
        && DoubleStream.of(0, 0.125, 0.25, 0.375)
            .anyMatch(share -> zone.partsBetween(loop.atShare(share), loop.atShare(share + 0.5)));
  }

  /** Returns the ends of the other links that join the same two nodes. */
  private static Stream<Node.End> parallels(Node node, Node.End end) {
    return node.ends.stream()
        .filter(other -> other.link() != end.link() && other.far() == end.far())
        .filter(other -> other.far() != node);
  }

  private boolean touch(Node.End one, Node.End other, double share) {
    return zone.connects(one.atShare(share), other.atShare(share));
  }

  /**
   * Returns whether a link only joins two halves of one junction: it is stubby, or it is short and
   * leaves a node of odd degree inside the surfaces, which a real algebraic curve does not have.
   */
  boolean splitsJunction(Node node, Node.End end) {
    Chain chain = end.chain();
    if (node.ends.size() < 2 || end.far() == node) {
      return false;
    }
    if (!chain.isTangential()) {
      return chain.length() <= zone.grazingReach()
          && isRegularFork(node)
          && isRegularFork(end.far());
    }
    Girth girth = new Girth(zone, chain);
    if (end.far().ends.size() == 1) {
      return node.ends.size() > 2 && chain.length() <= girth.radius();
    }
    if (isOdd(node) && isOdd(end.far()) && new Anchors(zone).isClear(end)) {
      return true;
    }
    if (parallels(node, end)
            .anyMatch(other -> zone.partsBetween(end.atShare(0.5), other.atShare(0.5)))
        && isWhole(node)
        && isWhole(end.far())) {
      return false;
    }
    if (isWhole(node)
        && isWhole(end.far())
        && parallels(node, end).noneMatch(other -> other.chain().isTangential())) {
      return chain.length() <= girth.radius();
    }
    return girth.isStubby() || (girth.isShort() && isShortestValley(node, chain) && isOdd(node));
  }

  private boolean isOdd(Node node) {
    return node.ends.size() % 2 == 1
        && node.sites.stream().noneMatch(site -> zone.isOnBoundary(site.point));
  }

  private boolean isRegularFork(Node node) {
    return node.ends.size() > 1
        && node.ends.stream().allMatch(end -> end.piece().form().kind() == Piece.Kind.REGULAR)
        && isOdd(node);
  }

  /** Returns whether a node has the degree of a junction that lacks nothing. */
  private static boolean isWhole(Node node) {
    return node.ends.size() >= 4 && node.ends.size() % 2 == 0;
  }

  private static boolean isShortestValley(Node node, Chain chain) {
    return node.ends.stream()
        .map(Node.End::chain)
        .allMatch(other -> !other.isTangential() || other.length() >= chain.length());
  }
}
