package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.trace.Track;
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

    /** Returns the point at a share of the way from this end to the other. */
    double[] atShare(double share) {
      return link.chain.atShare(end == 0 ? share : 1 - share);
    }

    Chain chain() {
      return link.chain;
    }

    /** Returns the chain, run from this end. */
    Chain inward() {
      return end == 0 ? link.chain : link.chain.reversed();
    }

    /** Returns the unit vector in which the link would go on past this end. */
    Point outward() {
      return link.chain.outward(end);
    }

    Piece piece() {
      return link.chain.endPiece(end);
    }

    /** Returns whether the link is still in the graph, with this end at a node. */
    boolean isAt(Node node) {
      return link.nodes[end] == node && !link.detached;
    }

    /** Returns the node at the link's other end. */
    Node far() {
      return link.nodes[1 - end];
    }
  }

  final List<Site> sites = new ArrayList<>();
  final List<End> ends = new ArrayList<>();

  /** The chains that lay within the node, and are no links any more. */
  final List<Chain> swallowed = new ArrayList<>();

  /** Where the vertex is, once it has been placed. */
  double[] point = new double[Track.WIDTH];

  /** Where a curve of contact stops at a break, if the node has been drawn back to one. */
  double @Nullable [] anchor;

  /** Whether a curve of contact ends here with no reason to. */
  boolean stray;

  /** Whether two sheets of one surface become one here. */
  boolean pinch;

  /** Whether the node has become a part of another. */
  boolean gone;

  boolean has(Site.Role role) {
    return sites.stream().anyMatch(site -> site.role == role);
  }

  boolean isMoored() {
    return has(Site.Role.MOORING) && ends.stream().noneMatch(end -> end.chain().isRim());
  }

  /** Returns whether the surfaces are tangent at the node. */
  boolean isTangent() {
    return has(Site.Role.CRITICAL)
        || swallowed.stream().anyMatch(Chain::isTangential)
        || ends.stream().anyMatch(end -> end.piece().form().isTangential());
  }

  /** Takes in a link of this node as far as a place, counted from this end. */
  void swallowUpTo(End end, double place) {
    Chain inward = end.inward();
    Chain rest = inward.part(place, inward.size());
    swallowed.add(inward.part(0, place));
    anchor = rest.end(0);
    sites.add(new Site(Site.Role.END, anchor, rest.endPiece(0).form().radius(), -1, 0));
    end.link.chain = end.end == 0 ? rest : rest.reversed();
  }

  /** Takes in a link of this node, and the node at its other end. */
  void swallow(End end) {
    Node far = end.far();
    end.link.detach();
    swallowed.add(end.link.chain);
    if (far != this) {
      anchor =
          far.ends.stream().anyMatch(other -> other.chain().isTangential()) ? far.anchor : null;
      merge(far);
    }
  }

  /** Takes in another node, with its links. */
  void merge(Node other) {
    sites.addAll(other.sites);
    swallowed.addAll(other.swallowed);
    for (End moved : other.ends) {
      moved.link.nodes[moved.end] = this;
      ends.add(moved);
    }
    other.ends.clear();
    other.gone = true;
  }
}
