package dev.locus.surface.assemble;

import dev.locus.surface.spine.Piece;
import java.util.stream.DoubleStream;

/**
 * Shrinks zones that fade out. True contact along a curve cannot stop inside a pair of polynomials,
 * so a tangential link that goes on in no other is drawn back to its first anchor. If it has none,
 * it is the zone about one point, such as a tacnode or a cusp. No length enters into that.
 */
final class Fading {
  /** A valley that fades ends with a gap of about the tolerance, far above this share of it. */
  private static final double CLOSED = 0.05;

  /** A link goes on from another if their directions have at least this cosine. */
  private static final double ONWARD = 0.95;

  private final Zone zone;
  private final Anchors anchors;

  Fading(Zone zone) {
    this.zone = zone;
    anchors = new Anchors(zone);
  }

  /** Draws a link back from one end as far as it fades there, and returns whether it did. */
  boolean drawBack(Node node, Node.End end) {
    if (end.far() == node || node.isMoored() || !isLoose(node, end)) {
      return false;
    }
    double hold = anchors.firstHold(node, end);
    if (hold != 0 && isCutShort(node, end)) {
      node.stray = true;
      return false;
    }
    if (Double.isNaN(hold)) {
      node.swallow(end);
    } else if (hold > 0) {
      node.swallowUpTo(end, hold);
    }
    return hold != 0;
  }

  /**
   * A valley fades where its gap reaches the tolerance. One that ends with none has lost its way.
   */
  private boolean isCutShort(Node node, Node.End end) {
    return node.ends.size() == 1
        && end.piece().form().kind() == Piece.Kind.VALLEY
        && end.chain().length() > Girth.FADES_WITHIN * end.piece().form().radius()
        && node.swallowed.isEmpty()
        && node.sites.stream().allMatch(site -> zone.gap(site.point) <= CLOSED * zone.tolerance);
  }

  /** Returns whether contact along a link goes on in nothing else at a node. */
  private boolean isLoose(Node node, Node.End end) {
    if (!end.chain().isTangential()) {
      return node.ends.size() == 1 && grazes(end.chain());
    }
    return node.ends.stream().filter(other -> other.chain().isTangential()).count() == 1
        && !meetsSideArc(node, end);
  }

  /**
   * A side that lies on the other surface may turn from tangent to transversal, and not fade. And a
   * valley that meets such a side with no gap has only been cut short by its zone.
   */
  private boolean meetsSideArc(Node node, Node.End end) {
    Girth girth = new Girth(zone, end.chain());
    boolean cutShort =
        end.piece().form().kind() == Piece.Kind.VALLEY
            && !girth.isShort()
            && zone.gap(end.point()) <= CLOSED * zone.tolerance;
    return node.ends.stream()
        .filter(other -> other.piece().form().kind() == Piece.Kind.SIDE)
        .anyMatch(
            side -> cutShort || (!girth.isStubby() && side.outward().dot(end.outward()) < -ONWARD));
  }

  /** Returns whether a regular chain stays in contact with a side. */
  private boolean grazes(Chain chain) {
    return chain.pieces.stream().allMatch(piece -> piece.form().kind() == Piece.Kind.SIDE)
        || (chain.length() <= zone.grazingReach()
            && DoubleStream.of(0.5, 0.25, 0.75)
                .allMatch(share -> zone.touchesBoundary(chain.atShare(share))));
  }
}
