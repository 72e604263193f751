package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the vertex of a node on the rims of an overlap, if any pass through it. */
final class Rims {
  /** Rims whose directions have a smaller cosine than this form a corner. */
  private static final double STRAIGHT = 0.99;

  /** Bounds the search for a corner in a node that has swallowed much. */
  private static final int MAX_CORNER_ENDS = 32;

  private Rims() {}

  /** Returns the point where two rims meet at an angle, which leaves no choice. */
  static double @Nullable [] corner(Zone zone, Node node) {
    List<Chain> chains = chains(node);
    List<double[]> places = new ArrayList<>();
    List<Point> ways = new ArrayList<>();
    for (int i = 0; i < 2 * chains.size() && places.size() < MAX_CORNER_ENDS; i++) {
      Chain chain = chains.get(chains.size() - 1 - i / 2);
      double[] place = chain.end(i % 2);
      boolean here =
          node.sites.stream()
              .anyMatch(site -> site.position.distance(Track.position(place)) <= zone.contact);
      if (here && chain.endPiece(i % 2).isRim() && chain.length() > zone.contact) {
        for (int j = 0; j < places.size(); j++) {
          if (Track.position(places.get(j)).distance(Track.position(place)) <= zone.contact
              && ways.get(j).dot(chain.outward(i % 2)) > -STRAIGHT) {
            return place;
          }
        }
        places.add(place);
        ways.add(chain.outward(i % 2));
      }
    }
    return null;
  }

  /** A rim is straight on through a node, so the vertex comes to it, and not it to the vertex. */
  static double[] nearest(Node node, double[] best) {
    Point placed = Track.position(best);
    return chains(node).stream()
        .flatMap(chain -> chain.pieces.stream())
        .filter(Piece::isRim)
        .map(piece -> piece.track().at(piece.track().foot(placed)))
        .min(Comparator.comparingDouble(point -> Track.position(point).distance(placed)))
        .orElse(best);
  }

  private static List<Chain> chains(Node node) {
    List<Chain> chains = new ArrayList<>(node.swallowed);
    node.ends.forEach(end -> chains.add(end.chain()));
    return chains;
  }
}
