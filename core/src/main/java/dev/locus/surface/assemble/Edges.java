package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rearranges continuous links so that each is one smooth edge: nodes that a branch only passes
 * through are removed, and new ones are made at seams, poles, kinks and changes of contact.
 */
final class Edges {
  /** A turn whose sine is above this is a kink. Bending leaves far smaller ones. */
  private static final double KINK = 0.02;

  /** Pieces under this many tolerances long have no direction to speak of. */
  private static final double DIRECTED = 20;

  /** A fit follows its tracks to about this share of the tolerance, so it can bridge no more. */
  private static final double JUMP = 0.3;

  /** Between two breaks contact is tangential if it is so along this share; the rest is fringe. */
  private static final double MOST = 0.9;

  private final Zone zone;
  private final List<Node> nodes;

  private Edges(Zone zone, List<Node> nodes) {
    this.zone = zone;
    this.nodes = nodes;
  }

  /** Changes the list of nodes, and returns the links. */
  static List<Link> of(Zone zone, List<Node> nodes) {
    Edges edges = new Edges(zone, nodes);
    links(nodes).forEach(edges::cut);
    nodes.forEach(edges::dissolve);
    nodes.removeIf(node -> node.gone);
    links(nodes).forEach(edges::orient);
    return links(nodes);
  }

  static List<Link> links(List<Node> nodes) {
    return nodes.stream()
        .flatMap(node -> node.ends.stream())
        .filter(end -> end.end() == 0)
        .map(Node.End::link)
        .toList();
  }

  /** Turns a transversal link to run along n₁ × n₂. */
  private void orient(Link link) {
    Track track = link.chain.piece(link.chain.placeAt(0.5 * link.chain.length())).track();
    zone.moveTo(track.at(0.5));
    Point ahead = zone.probe(0).normal().cross(zone.probe(1).normal());
    if (!link.chain.isTangential() && ahead.dot(track.velocity(0.5)) < 0) {
      link.detach();
      Link.between(link.nodes[1], link.chain.reversed(), link.nodes[0], link.overlap);
    }
  }

  private void cut(Link link) {
    List<Piece> pieces = new ArrayList<>(link.chain.pieces);
    // Between two seams that all but coincide, a crumb would become an edge of no length.
    pieces.removeIf(piece -> piece.track().length() <= Tracer.ACCURACY * zone.tolerance());
    Chain chain = pieces.isEmpty() ? link.chain : new Chain(pieces);
    link.detach();
    Node from = link.nodes[0];
    int first = 0;
    Set<Integer> changes = changesOfContact(chain);
    for (int i = 1; i < chain.size(); i++) {
      if (breaks(chain.pieces.get(i - 1), chain.pieces.get(i)) || changes.contains(i)) {
        Node joint = new Node(chain.at(i));
        nodes.add(joint);
        Link.between(from, chain.part(first, i), joint, link.overlap);
        from = joint;
        first = i;
      }
    }
    Link.between(from, chain.part(first, chain.size()), link.nodes[1], link.overlap);
  }

  private boolean breaks(Piece before, Piece after) {
    if (!zone.sharesChart(before.track().at(1), after.track().at(0))) {
      return true;
    }
    // Pieces near the size of the tolerance have no direction to speak of.
    boolean directed =
        Math.min(before.track().length(), after.track().length()) > DIRECTED * zone.tolerance();
    if (directed && before.isOnSide() != after.isOnSide()) {
      return true;
    }
    double cosine = -Chain.outward(before.track(), 1).dot(Chain.outward(after.track(), 0));
    return cosine < (directed ? Math.sqrt(1 - KINK * KINK) : 0.5);
  }

  /** Across a wide gap two links can reach one point from different points of the surfaces. */
  private boolean jumps(double[] end, double[] start) {
    zone.moveTo(end);
    Point first = zone.probe(0).point();
    Point second = zone.probe(1).point();
    zone.moveTo(start);
    return Math.max(first.distance(zone.probe(0).point()), second.distance(zone.probe(1).point()))
        > JUMP * zone.tolerance();
  }

  /** Returns the pieces before which a break lies at which the contact changes for good. */
  private Set<Integer> changesOfContact(Chain chain) {
    Set<Integer> changes = new HashSet<>();
    double tangential = chain.length(Piece::isTangential);
    if (tangential == 0 || tangential == chain.length()) {
      return changes;
    }
    int first = 0;
    boolean before = false;
    for (int i = 1; i <= chain.size(); i++) {
      if (i == chain.size() || passesBreak(chain.pieces.get(i - 1), chain.pieces.get(i))) {
        Chain run = chain.part(first, i);
        boolean now = run.length(Piece::isTangential) > MOST * run.length();
        if (first > 0 && now != before) {
          changes.add(first);
        }
        before = now;
        first = i;
      }
    }
    return changes;
  }

  private boolean passesBreak(Piece before, Piece after) {
    for (int k = 0; k < 4; k++) {
      Tile from = k < 2 ? before.tiles().a() : before.tiles().b();
      int step = (k < 2 ? after.tiles().a() : after.tiles().b()).span(k % 2) - from.span(k % 2);
      if (step != 0 && zone.breaks(k / 2).isAt(from, k % 2, step > 0 ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }

  private void dissolve(Node node) {
    if (node.ends.size() != 2 || node.ends.get(0).link() == node.ends.get(1).link()) {
      return;
    }
    int arriving = node.ends.get(0).end() == 1 ? 0 : 1;
    Node.End in = node.ends.get(arriving);
    Node.End out = node.ends.get(1 - arriving);
    Chain before = in.end() == 1 ? in.chain() : in.chain().reversed();
    Chain after = out.end() == 0 ? out.chain() : out.chain().reversed();
    Chain both = before.followedBy(after);
    if (before.endPiece(1).isRim() == after.endPiece(0).isRim()
        && !breaks(before.endPiece(1), after.endPiece(0))
        && !jumps(before.end(1), after.end(0))
        && !changesOfContact(both).contains(before.size())) {
      in.link().detach();
      out.link().detach();
      node.gone = true;
      Link.between(in.far(), both, out.far(), in.link().overlap);
    }
  }
}
