package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Probe;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where the zone meets a break: a boundary, or a knot line at which a polynomial changes.
 * Inside one pair of polynomials true contact cannot stop, so an edge can end only at such a place.
 */
final class Anchors {
  /** A step through a node goes this many times as far as its farthest site. */
  private static final double PAST = 1.5;

  /** The line on which parameter k has the value of a knot, and where a chain meets it. */
  private record Anchor(int k, int knot, double place) {}

  private final Zone zone;

  Anchors(Zone zone) {
    this.zone = zone;
  }

  /**
   * Returns the first place, seen from an end, at which its link is held; NaN if there is none. A
   * break that stays in the zone as far as the next holds nothing: both are one anchor.
   */
  double firstHold(Node node, Node.End end) {
    Chain chain = end.inward();
    List<Anchor> anchors = within(node, end);
    for (int i = 1; i < chain.size(); i++) {
      addCrossed(chain.pieces.get(i - 1), chain.pieces.get(i), i, anchors);
    }
    double hold = chain.size();
    for (int i = anchors.size() - 1; i >= 0; i--) {
      Anchor anchor = anchors.get(i);
      Chain between = chain.part(anchor.place, hold);
      if (between.size() > 0
          && !(isBeside(anchor, between, between.size())
              && isBeside(anchor, between, between.placeAt(0.5 * between.length())))) {
        hold = anchor.place;
      }
    }
    return hold < chain.size() ? hold : Double.NaN;
  }

  /** Returns whether a link and its two nodes lie inside one pair of polynomials. */
  boolean isClear(Node.End end) {
    Chain chain = end.chain();
    List<Anchor> crossed = new ArrayList<>();
    for (int i = 1; i < chain.size(); i++) {
      addCrossed(chain.pieces.get(i - 1), chain.pieces.get(i), i, crossed);
    }
    return crossed.isEmpty() && !reach(end.link().nodes[0]) && !reach(end.link().nodes[1]);
  }

  /** Returns whether a node's part of the zone meets a break. */
  boolean reach(Node node) {
    return node.ends.stream().anyMatch(end -> !within(node, end).isEmpty());
  }

  private boolean isBeside(Anchor anchor, Chain chain, double place) {
    return distance(chain.at(place), anchor.k, anchor.knot) <= width(chain.piece(place));
  }

  private double width(Piece piece) {
    return piece.form().radius() + zone.contact;
  }

  private double distance(double[] point, int k, int knot) {
    Probe probe = zone.probe(k / 2);
    double[] line = probe.atlas().limits();
    line[2 * (k % 2)] = axis(k).start(knot);
    line[2 * (k % 2) + 1] = axis(k).start(knot);
    zone.moveTo(point);
    return probe.project(Track.position(point), line);
  }

  /** Returns the breaks beside an end, and those between it and the far side of its node. */
  private List<Anchor> within(Node node, Node.End end) {
    double[] point = end.point();
    Point start = Track.position(point);
    double depth = 2 * width(end.piece());
    for (Site site : node.sites) {
      depth = Math.max(depth, PAST * site.position.minus(start).dot(end.outward()));
    }
    zone.approach(point, start.plus(end.outward().times(depth)));
    double[] ahead = zone.read();
    List<Anchor> anchors = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      Tile tile = tile(end.piece(), k);
      double reached = ahead[Track.PARAMETERS + k];
      for (int way = -1; way <= 1; way += 2) {
        for (int knot = tile.span(k % 2) + (way + 1) / 2;
            knot >= 0
                && knot <= axis(k).count()
                && (way * (reached - axis(k).start(knot)) >= 0
                    || distance(point, k, knot) <= width(end.piece()));
            knot += way) {
          addIfBreak(tile, k, knot, 0, anchors);
        }
      }
    }
    return anchors;
  }

  private void addCrossed(Piece before, Piece after, int place, List<Anchor> anchors) {
    for (int k = 0; k < 4; k++) {
      Tile tile = tile(before, k);
      int from = tile.span(k % 2);
      int to = tile(after, k).span(k % 2);
      int c = Track.PARAMETERS + k;
      double jump = after.track().control(0, c) - before.track().at(1)[c];
      if (Math.abs(jump) > 0.5 * zone.width(k)) {
        addIfBreak(tile, k, jump > 0 ? 0 : axis(k).count(), place, anchors);
      } else {
        for (int knot = Math.min(from, to) + 1; knot <= Math.max(from, to); knot++) {
          addIfBreak(tile, k, knot, place, anchors);
        }
      }
    }
  }

  private void addIfBreak(Tile tile, int k, int knot, int place, List<Anchor> anchors) {
    if (zone.breaks(k / 2).isAt(k % 2, tile.span(1 - k % 2), knot)) {
      anchors.add(new Anchor(k, knot, place));
    }
  }

  private Axis axis(int k) {
    return zone.probe(k / 2).atlas().axis(k % 2);
  }

  private static Tile tile(Piece piece, int k) {
    return k < 2 ? piece.tiles().a() : piece.tiles().b();
  }
}
