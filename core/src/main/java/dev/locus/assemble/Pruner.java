package dev.locus.assemble;

import dev.locus.cull.Probe;
import dev.locus.cull.Tile;
import dev.locus.geometry.Point;
import dev.locus.job.Job;
import dev.locus.spine.Piece;
import dev.locus.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Shrinks zones that fade out. True contact along a curve cannot stop inside a pair of polynomial
 * patches, so a tangential link that neither leaves the surfaces nor goes on in another is the zone
 * about one point, such as a tacnode or a cusp. Only at a knot can true contact stop.
 */
final class Pruner {
  /** A gap like xᵏ halves within 1/50 of its zone's length from the end, for k up to 16. */
  private static final double FADES_WITHIN = 50;

  /** A link no longer than this many radii of its zone has no direction of its own. */
  private static final double STUBBY = 4;

  /** A gap under this share of the tolerance is rounding, and shows no fading. */
  private static final double NO_GAP = 1e-4;

  /** A valley that fades ends with a gap of about the tolerance, far above this share of it. */
  private static final double CLOSED = 0.05;

  /** A link goes on from another if their directions have at least this cosine. */
  private static final double ONWARD = 0.95;

  /**
   * The most that a zone's radius, and the length of one about a point, count for: of a surface.
   */
  private static final double WIDEST = 0.02;

  private static final double LONGEST = 0.15;

  private final Zone zone;

  private Pruner(Zone zone) {
    this.zone = zone;
  }

  static void prune(Zone zone, List<Node> nodes, Job job) {
    Pruner pruner = new Pruner(zone);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Node node : nodes) {
        for (Node.End end : List.copyOf(node.ends)) {
          job.checkpoint();
          if (end.isAt(node) && pruner.shrinks(node, end)) {
            node.swallow(end);
            changed = true;
          }
        }
      }
      for (Node node : nodes) {
        for (Node.End end : List.copyOf(node.ends)) {
          if (!changed && end.far() != node && pruner.splitsJunction(node, end)) {
            node.swallow(end);
            changed = true;
          }
        }
      }
    }
    nodes.removeIf(node -> node.gone);
    pruner.absorbLonePoints(nodes);
  }

  /** Drops each node without links that lies in the zone of a link, or of another such node. */
  private void absorbLonePoints(List<Node> nodes) {
    List<Node> lone = nodes.stream().filter(node -> node.ends.isEmpty()).toList();
    if (lone.isEmpty() || nodes.size() == 1) {
      return;
    }
    List<Piece> pieces = new ArrayList<>();
    Edges.links(nodes).forEach(link -> pieces.addAll(link.chain.pieces));
    nodes.stream()
        .filter(node -> !node.ends.isEmpty())
        .flatMap(node -> node.swallowed.stream())
        .forEach(chain -> pieces.addAll(chain.pieces));
    PieceTree tree = new PieceTree(pieces, zone.tolerance);
    for (int i = 0; i < lone.size(); i++) {
      Site site = lone.get(i).sites.get(0);
      List<double[]> others = new ArrayList<>();
      for (int near : tree.near(site.position, zone.grazingReach())) {
        Track track = pieces.get(near).track();
        others.add(track.at(track.foot(site.position)));
      }
      lone.subList(0, i).forEach(earlier -> others.add(earlier.sites.get(0).point));
      lone.get(i).gone =
          others.stream()
              .anyMatch(
                  other ->
                      Track.position(other).distance(site.position) <= zone.grazingReach()
                          && zone.connectsNearby(site.point, other));
    }
    nodes.removeIf(node -> node.gone);
  }

  private boolean shrinks(Node node, Node.End end) {
    Chain chain = end.link().chain;
    if (Cover.isRim(chain.endPiece(0))) {
      return false;
    }
    if (end.far() == node) {
      return (chain.isTangential() && chain.length() <= 2 * STUBBY * scale(chain))
          || node.holds(zone, chain);
    }
    if (hasTwin(node, end)) {
      return true;
    }
    Chain inward = end.end() == 0 ? chain : chain.reversed();
    if (!chain.isTangential()) {
      return node.ends.size() == 1
          && grazes(inward, isAtKnot(node, end))
          && !leavesSurfaces(node, end);
    }
    return node.ends.stream().filter(other -> other.link().chain.isTangential()).count() == 1
        && !goesOnAlongSide(node, end)
        && !runsIntoSide(node, end)
        && !leavesSurfaces(node, end)
        && fades(inward, isAtKnot(node, end));
  }

  /**
   * Returns whether a short link and another with the same two nodes lie in one part of the zone.
   */
  private boolean hasTwin(Node node, Node.End end) {
    Chain chain = end.link().chain;
    if (chain.length() > zone.grazingReach()) {
      return false;
    }
    return node.ends.stream()
        .filter(other -> other.link() != end.link() && other.far() == end.far())
        .map(other -> other.link().chain)
        .anyMatch(
            other ->
                other.length() <= zone.grazingReach()
                    && !Cover.isRim(other.endPiece(0))
                    && zone.connects(chain.middle(), other.middle()));
  }

  /** A valley that meets a side with no gap has been cut short by that side's zone, not faded. */
  private boolean runsIntoSide(Node node, Node.End end) {
    Chain chain = end.link().chain;
    return chain.endPiece(end.end()).form().kind() == Piece.Kind.VALLEY
        && !isShort(chain)
        && zone.gap(end.point()) <= CLOSED * zone.tolerance
        && node.ends.stream()
            .anyMatch(
                other -> other.link().chain.endPiece(other.end()).form().kind() == Piece.Kind.SIDE);
  }

  /** A side that lies on the other surface may turn from tangent to transversal, and not fade. */
  private boolean goesOnAlongSide(Node node, Node.End end) {
    Chain chain = end.link().chain;
    return chain.length() > STUBBY * scale(chain)
        && node.ends.stream()
            .filter(
                other -> other.link().chain.endPiece(other.end()).form().kind() == Piece.Kind.SIDE)
            .map(other -> other.link().chain.outward(other.end()))
            .anyMatch(way -> way.dot(chain.outward(end.end())) < -ONWARD);
  }

  /** Returns whether a chain is the zone about a point where a branch touches a side. */
  private boolean grazes(Chain chain, boolean atKnot) {
    if (chain.pieces.stream().allMatch(piece -> piece.form().kind() == Piece.Kind.SIDE)
        && !atKnot
        && staysInOnePair(chain)) {
      return true;
    }
    double length = chain.length();
    return length <= zone.grazingReach()
        && DoubleStream.of(0.5, 0.25, 0.75)
            .allMatch(share -> zone.touchesBoundary(chain.at(chain.placeAt(share * length))));
  }

  /** Returns whether the contact fades towards the start of a chain, over much of its length. */
  private boolean fades(Chain chain, boolean atKnot) {
    double length = chain.length();
    if (length <= STUBBY * widest(chain) || (!atKnot && staysInOnePair(chain))) {
      return true;
    }
    double gap = zone.gap(chain.end(0));
    return gap > NO_GAP * zone.tolerance
        ? zone.gap(chain.at(chain.placeAt(length / FADES_WITHIN))) > 0.5 * gap
        : isShort(chain) && !atKnot;
  }

  private static boolean staysInOnePair(Chain chain) {
    return chain.pieces.stream().allMatch(piece -> piece.tiles().equals(chain.endPiece(0).tiles()));
  }

  /** Returns how far ahead of an end its node's part of the zone stops, or a little more. */
  private double depth(Node node, Node.End end) {
    Chain chain = end.link().chain;
    Point start = Track.position(end.point());
    double depth = 2 * chain.endPiece(end.end()).form().radius() + 4 * zone.contact;
    for (Site site : node.sites) {
      depth = Math.max(depth, 1.5 * site.position.minus(start).dot(chain.outward(end.end())));
    }
    return depth;
  }

  /**
   * Returns whether a link, carried straight on through its node, would leave its pair of tiles.
   */
  private boolean isAtKnot(Node node, Node.End end) {
    Chain chain = end.link().chain;
    Piece piece = chain.endPiece(end.end());
    double[] point = end.point();
    zone.approach(
        point, Track.position(point).plus(chain.outward(end.end()).times(depth(node, end))));
    double[] ahead = zone.read();
    double[] speeds = new double[Track.WIDTH];
    zone.speeds(ahead, speeds);
    for (int k = 0; k < 4; k++) {
      Tile tile = k < 2 ? piece.tiles().a() : piece.tiles().b();
      double value = ahead[Track.PARAMETERS + k];
      double moved = Math.abs(value - point[Track.PARAMETERS + k]) * speeds[Track.PARAMETERS + k];
      // A link that runs along a knot line does not leave its tile by that.
      boolean across =
          moved > 0.05 * depth(node, end)
              || Math.abs(piece.track().control(0, 3 + k) - piece.track().at(1)[3 + k])
                      * speeds[3 + k]
                  > 0.05 * piece.track().length();
      if (across && (value <= tile.toSurface(k % 2, 0) || value >= tile.toSurface(k % 2, 1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a link, carried straight on through its node, would leave a surface. */
  private boolean leavesSurfaces(Node node, Node.End end) {
    Chain chain = end.link().chain;
    double[] point = end.point();
    Point start = Track.position(point);
    double step = depth(node, end);
    Point ahead = start.plus(chain.outward(end.end()).times(step));
    zone.approach(point, ahead);
    double[] reached = zone.read();
    for (int k = 0; k < 4; k++) {
      Probe probe = zone.probe(k / 2);
      boolean along = chain.endPiece(end.end()).form().kind() != Piece.Kind.VALLEY;
      zone.moveTo(reached);
      Point left = ahead.minus(probe.point());
      if (reached[Track.PARAMETERS + k] == zone.limit(k, zone.nearerEnd(reached, k))
          && (!along || left.dot(chain.outward(end.end())) > 0.01 * step)
          && !zone.isSeam(k)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a link on a curve of contact only joins two halves of one junction: it is
   * stubby, or it is the shortest at a node of odd degree. A real algebraic curve has none of
   * those.
   */
  private boolean splitsJunction(Node node, Node.End end) {
    Chain chain = end.link().chain;
    if (node.ends.size() < 2 || !chain.isTangential() || Cover.isRim(chain.endPiece(0))) {

      return false;
    }
    if (end.far().ends.size() == 1) {
      return node.ends.size() > 2 && chain.length() <= widest(chain);
    }
    if (isWhole(node) && isWhole(end.far()) && isOnlyValleyBetween(node, end)) {
      return chain.length() <= widest(chain);
    }
    double length = chain.length();
    return length <= STUBBY * scale(chain)
        || (node.ends.size() % 2 == 1
            && isShort(chain)
            && node.ends.stream()
                .map(other -> other.link().chain)
                .allMatch(other -> !other.isTangential() || other.length() >= length)
            && node.sites.stream().noneMatch(site -> zone.isOnBoundary(site.point)));
  }

  /** Returns whether a node has the degree of a junction that lacks nothing. */
  private static boolean isWhole(Node node) {
    return node.ends.size() >= 4 && node.ends.size() % 2 == 0;
  }

  private static boolean isOnlyValleyBetween(Node node, Node.End end) {
    return node.ends.stream()
            .filter(other -> other.far() == end.far() && other.link().chain.isTangential())
            .count()
        == 1;
  }

  /** Returns whether a chain is no longer than the zone about a point can be. */
  private boolean isShort(Chain chain) {
    return chain.length() <= Math.min(FADES_WITHIN * widest(chain), LONGEST * zone.size());
  }

  /** Returns the size of the zone about a point of a chain; a boundary may have cut its radius. */
  private double scale(Chain chain) {
    return Math.max(widest(chain), 0.5 * Math.sqrt(zone.tolerance * zone.size()));
  }

  /** Returns the radius of a chain's zone, though not so large that a long edge looks stubby. */
  private double widest(Chain chain) {
    return Math.min(
        WIDEST * zone.size(),
        chain.pieces.stream().mapToDouble(piece -> piece.form().radius()).max().orElse(0));
  }
}
