package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Track;
import java.util.stream.DoubleStream;

/**
 * Finds zones that fade out. True contact along a curve cannot stop inside a pair of polynomial
 * patches, so a tangential link that neither leaves the surfaces nor goes on in another is the zone
 * about one point, such as a tacnode or a cusp. Only at a knot can true contact stop.
 */
final class Fading {
  /** A gap under this share of the tolerance is rounding, and shows no fading. */
  private static final double NO_GAP = 1e-4;

  /** A valley that fades ends with a gap of about the tolerance, far above this share of it. */
  private static final double CLOSED = 0.05;

  /** A link goes on from another if their directions have at least this cosine. */
  private static final double ONWARD = 0.95;

  /** A link runs along a knot line if it moves across it by less than this share of its way. */
  private static final double ALONG_KNOT = 0.05;

  /** A side has stopped a step if more than this share of it is left. */
  private static final double STOPPED = 0.01;

  /** A step through a node goes this many times as far as its farthest site. */
  private static final double PAST = 1.5;

  private final Zone zone;

  Fading(Zone zone) {
    this.zone = zone;
  }

  /** Returns whether a link between two nodes is a zone that fades out at one of them. */
  boolean fadesAt(Node node, Node.End end) {
    if (end.far() == node) {
      return false;
    }
    Chain inward = end.end() == 0 ? end.chain() : end.chain().reversed();
    if (!inward.isTangential()) {
      return node.ends.size() == 1
          && grazes(inward, isAtKnot(node, end))
          && !leavesSurfaces(node, end);
    }
    return node.ends.stream().filter(other -> other.chain().isTangential()).count() == 1
        && !meetsSideArc(node, end)
        && !leavesSurfaces(node, end)
        && fades(inward, isAtKnot(node, end));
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

  /** Returns whether a chain is the zone about a point where a branch touches a side. */
  private boolean grazes(Chain chain, boolean atKnot) {
    if (chain.pieces.stream().allMatch(piece -> piece.form().kind() == Piece.Kind.SIDE)
        && !atKnot
        && staysInOnePair(chain)) {
      return true;
    }
    return chain.length() <= zone.grazingReach()
        && DoubleStream.of(0.5, 0.25, 0.75)
            .allMatch(share -> zone.touchesBoundary(chain.atShare(share)));
  }

  /** Returns whether the contact fades towards the start of a chain, over much of its length. */
  private boolean fades(Chain chain, boolean atKnot) {
    Girth girth = new Girth(zone, chain);
    if (chain.length() <= Girth.STUBBY * girth.radius() || (!atKnot && staysInOnePair(chain))) {
      return true;
    }
    double gap = zone.gap(chain.end(0));
    return gap > NO_GAP * zone.tolerance
        ? zone.gap(chain.atShare(1 / Girth.FADES_WITHIN)) > 0.5 * gap
        : girth.isShort() && !atKnot;
  }

  private static boolean staysInOnePair(Chain chain) {
    return chain.pieces.stream().allMatch(piece -> piece.tiles().equals(chain.endPiece(0).tiles()));
  }

  /** Returns the step from an end, straight on, to a little past its node's part of the zone. */
  private Point stepThrough(Node node, Node.End end) {
    Point start = Track.position(end.point());
    double depth = 2 * end.piece().form().radius() + 4 * zone.contact;
    for (Site site : node.sites) {
      depth = Math.max(depth, PAST * site.position.minus(start).dot(end.outward()));
    }
    return end.outward().times(depth);
  }

  /** Returns whether a link, carried straight on through its node, would leave its tiles. */
  private boolean isAtKnot(Node node, Node.End end) {
    Point step = stepThrough(node, end);
    double[] point = end.point();
    zone.approach(point, Track.position(point).plus(step));
    double[] ahead = zone.read();
    double[] speeds = new double[Track.WIDTH];
    zone.speeds(ahead, speeds);
    Track track = end.piece().track();
    for (int k = 0; k < 4; k++) {
      int c = Track.PARAMETERS + k;
      Tile tile = k < 2 ? end.piece().tiles().a() : end.piece().tiles().b();
      double ownChange = track.control(track.degree(), c) - track.control(0, c);
      boolean across =
          Math.abs(ahead[c] - point[c]) * speeds[c] > ALONG_KNOT * step.length()
              || Math.abs(ownChange) * speeds[c] > ALONG_KNOT * track.length();
      if (across
          && (ahead[c] <= tile.toSurface(k % 2, 0) || ahead[c] >= tile.toSurface(k % 2, 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a link, carried straight on through its node, would leave a surface. */
  private boolean leavesSurfaces(Node node, Node.End end) {
    Point step = stepThrough(node, end);
    Point ahead = Track.position(end.point()).plus(step);
    zone.approach(end.point(), ahead);
    double[] reached = zone.read();
    for (int k = 0; k < 4; k++) {
      zone.moveTo(reached);
      double left = ahead.minus(zone.probe(k / 2).point()).dot(end.outward());
      // Anything but a valley may run along the side that it has reached.
      boolean stopped =
          end.piece().form().kind() == Piece.Kind.VALLEY || left > STOPPED * step.length();
      if (reached[Track.PARAMETERS + k] == zone.limit(k, zone.nearerEnd(reached, k))
          && stopped
          && !zone.isSeam(k)) {
        return true;
      }
    }
    return false;
  }
}
