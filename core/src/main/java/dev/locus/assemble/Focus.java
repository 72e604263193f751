package dev.locus.assemble;

import dev.locus.cull.Axis;
import dev.locus.geometry.Point;
import dev.locus.spine.Meeting;
import dev.locus.spine.Piece;
import dev.locus.trace.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places the vertex of a node: where its branches point to, moved to where the surfaces are tangent
 * if they are, and onto any pole, seam or boundary that its branches reach within the zone.
 */
final class Focus {
  /** Keeps the meeting point of branches that are all but parallel near the middle of the node. */
  private static final double PULL = 1e-2;

  /** An isolated point at which the normals differ by a smaller sine may be near a tangency. */
  private static final double SHALLOW = 1e-2;

  /** Among points with the same gap, the distance from the middle decides. */
  private static final double TIE = 1e-6;

  /**
   * A zone this many times as long as it is wide is searched along its floor, at so many points.
   */
  private static final double LONG = 8;

  private static final int SAMPLES = 256;

  /** Rims whose directions have a smaller cosine than this form a corner. */
  private static final double STRAIGHT = 0.99;

  /** Bounds the search for a corner in a node that has swallowed much. */
  private static final int MAX_CORNER_ENDS = 32;

  /** Newton's method has converged if it has shrunk the angle between the normals to this share. */
  private static final double CONVERGED = 1e-3;

  private final Zone zone;
  private final Node node;
  private final List<double[]> points = new ArrayList<>();
  private final double[][] limits;
  private double extent;
  private double[] best;

  private Focus(Zone zone, Node node) {
    this.zone = zone;
    this.node = node;
    node.sites.forEach(site -> points.add(site.point));
    for (Chain chain : node.swallowed) {
      chain.pieces.forEach(piece -> points.add(piece.track().at(0.5)));
    }
    best = points.get(0);
    for (double[] point : points) {
      extent = Math.max(extent, Track.position(point).distance(Track.position(best)));
    }
    limits = new double[][] {zone.probe(0).atlas().limits(), zone.probe(1).atlas().limits()};
  }

  static double[] of(Zone zone, Node node) {
    double[] corner = corner(zone, node);
    if (corner != null) {
      return corner;
    }
    Focus focus = new Focus(zone, node);
    boolean settled =
        focus.extent <= Shade.SAME * zone.tolerance
            && !node.ends.isEmpty()
            && !node.has(Site.Role.CRITICAL)
            && (node.ends.size() > 1 || zone.isOnBoundary(focus.best));
    return settled ? focus.best : focus.place();
  }

  /** Returns the point where two rims meet at an angle, which leaves no choice. */
  private static double @Nullable [] corner(Zone zone, Node node) {
    List<Chain> chains = new ArrayList<>(node.swallowed);
    node.ends.forEach(end -> chains.add(end.link().chain));
    List<double[]> places = new ArrayList<>();
    List<Point> ways = new ArrayList<>();
    for (int i = 0; i < 2 * chains.size() && places.size() < MAX_CORNER_ENDS; i++) {
      Chain chain = chains.get(chains.size() - 1 - i / 2);
      double[] place = chain.end(i % 2);
      boolean here =
          node.sites.stream()
              .anyMatch(site -> site.position.distance(Track.position(place)) <= zone.contact);
      if (here && Cover.isRim(chain.endPiece(i % 2)) && chain.length() > zone.contact) {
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

  private double[] place() {
    boolean tangent = node.isTangent() || (node.ends.isEmpty() && zone.sine(best) < SHALLOW);
    for (Site site : node.sites) {
      extent = Math.max(extent, tangent || node.ends.size() == 1 ? site.reach : 2 * zone.contact);
    }
    Point flattest = flattest();
    Point aim = flattest == null ? aim() : flattest;
    best =
        Collections.min(
            points,
            Comparator.comparingDouble(
                point ->
                    tangent || !node.ends.isEmpty()
                        ? Track.position(point).distance(aim)
                        : zone.gap(point) + TIE * Track.position(point).distance(aim)));
    if (flattest == null && (tangent || !node.ends.isEmpty())) {
      zone.approach(best, aim);
      Meeting.settle(zone.probe(0), limits[0], zone.probe(1), limits[1]);
      accept();
    }
    if (tangent) {
      double[] before = best;
      seek(0);
      // On a flat floor Newton's method wanders, and counts only if it has clearly converged.
      best = flattest == null || zone.sine(best) < CONVERGED * zone.sine(before) ? best : before;
    }
    for (int k = 0; k < 4; k++) {
      double knot = nearestKnot(k);
      double[] there = best.clone();
      there[Track.PARAMETERS + k] = knot;
      if (zone.distanceWith(best, k, knot) <= 2 * extent && zone.isCollapsed(there, k ^ 1)) {
        pin(k, knot);
      } else if (isDrawnToLimit(k) && pin(k, zone.limit(k, zone.nearerEnd(best, k))) && tangent) {
        seek(k / 2);
      }
    }
    return onRim();
  }

  /** A rim is straight on through a node, so the vertex comes to it, and not it to the vertex. */
  private double[] onRim() {
    List<Chain> chains = new ArrayList<>(node.swallowed);
    node.ends.forEach(end -> chains.add(end.link().chain));
    Point placed = Track.position(best);
    return chains.stream()
        .flatMap(chain -> chain.pieces.stream())
        .filter(Cover::isRim)
        .map(piece -> piece.track().at(piece.track().foot(placed)))
        .min(Comparator.comparingDouble(point -> Track.position(point).distance(placed)))
        .orElse(best);
  }

  /**
   * Returns the middle of the flattest part of a long zone that fades out, if the node is one. The
   * gap is too flat there for Newton's method, but its slope rises alike on both sides.
   */
  private @Nullable Point flattest() {
    List<Track> floor = new ArrayList<>();
    double length = 0;
    double widest = 0;
    for (Chain chain : node.swallowed) {
      for (Piece piece : chain.pieces) {
        if (piece.form().isTangential()) {
          floor.add(piece.track());
          length += piece.track().length();
          widest = Math.max(widest, piece.form().radius());
        }
      }
    }
    if (!(length > LONG * widest)
        || node.ends.stream().anyMatch(end -> end.link().chain.isTangential())) {
      return null;
    }
    List<double[]> samples = new ArrayList<>();
    for (Track track : floor) {
      int count = (int) Math.round(SAMPLES * track.length() / length);
      for (int i = 0; i < count; i++) {
        samples.add(track.at((i + 0.5) / count));
      }
    }
    DoubleSummaryStatistics sines = samples.stream().mapToDouble(zone::sine).summaryStatistics();
    double low = sines.getMin() + 0.02 * (sines.getMax() - sines.getMin());
    Point origin = Track.position(best);
    Point sum = new Point(0, 0, 0);
    double total = 0;
    for (double[] sample : samples) {
      double weight = Math.max(0, low - zone.sine(sample));
      sum = sum.plus(Track.position(sample).minus(origin).times(weight));
      total += weight;
    }
    if (!(total > 0)) {
      return null;
    }
    Point middle = origin.plus(sum.times(1 / total));
    floor.forEach(track -> points.add(track.at(track.foot(middle))));
    return middle;
  }

  /** Returns the point nearest to the tangents of all ends, in the sense of least squares. */
  private Point aim() {
    Point middle = new Point(0, 0, 0);
    Point origin = Track.position(best);
    for (double[] point : points) {
      middle = middle.plus(Track.position(point).minus(origin).times(1.0 / points.size()));
    }
    double diagonal = PULL + node.ends.size();
    Point[] rows = {
      new Point(diagonal, 0, 0), new Point(0, diagonal, 0), new Point(0, 0, diagonal)
    };
    Point right = middle.times(PULL);
    for (Node.End end : node.ends) {
      Point t = end.link().chain.outward(end.end());
      Point p = Track.position(end.point()).minus(origin);
      rows[0] = rows[0].minus(t.times(t.x()));
      rows[1] = rows[1].minus(t.times(t.y()));
      rows[2] = rows[2].minus(t.times(t.z()));
      right = right.plus(p.minus(t.times(t.dot(p))));
    }
    Point solution =
        rows[1]
            .cross(rows[2])
            .times(right.x())
            .plus(rows[2].cross(rows[0]).times(right.y()))
            .plus(rows[0].cross(rows[1]).times(right.z()))
            .times(1 / rows[0].dot(rows[1].cross(rows[2])));
    return origin.plus(solution.distance(middle) <= extent ? solution : middle);
  }

  private void seek(int side) {
    zone.moveTo(best);
    Tangency.seek(zone, side, limits[side], extent);
    double[] pins = limits[1 - side];
    zone.probe(1 - side).project(zone.probe(side).point(), pins);
    accept();
  }

  /**
   * Takes the point at the cursors if it is a point of contact within the node's part of the zone.
   */
  private boolean accept() {
    double[] point = zone.read();
    if (zone.gap() <= zone.contact
        && Track.position(point).distance(Track.position(best)) <= 1.5 * extent
        && zone.connects(best, point)
        && hidden(point) <= hidden(best)) {
      best = point;
      return true;
    }
    return false;
  }

  /** Returns how many ends cannot be led straight to a point without leaving the zone. */
  private long hidden(double[] point) {
    return node.ends.stream().filter(end -> !zone.connects(end.point(), point)).count();
  }

  /** Returns whether the vertex belongs at the nearer end of parameter k. */
  private boolean isDrawnToLimit(int k) {
    int end = zone.nearerEnd(best, k);

    if (zone.distanceWith(best, k, zone.limit(k, end)) > 2 * extent || zone.isCollapsed(best, k)) {
      return false;
    }
    return (node.ends.size() == 1 && !zone.isSeam(k))
        || node.ends.stream()
            .map(Node.End::point)
            .anyMatch(
                point ->
                    zone.nearerEnd(point, k) == end ? zone.isAtLimit(point, k) : zone.isSeam(k));
  }

  /** A pole lies on a knot line, though not always at an end: a cone has two nappes. */
  private double nearestKnot(int k) {
    Axis axis = zone.probe(k / 2).atlas().axis(k % 2);
    double value = best[Track.PARAMETERS + k];
    int span = axis.locate(value);
    return axis.start(value < axis.at(span, 0.5) ? span : span + 1);
  }

  private boolean pin(int k, double value) {
    int side = k / 2;
    double[] free = limits[side].clone();
    limits[side][2 * (k % 2)] = value;
    limits[side][2 * (k % 2) + 1] = value;
    zone.moveTo(best);
    zone.probe(side).project(Track.position(best), limits[side]);
    Meeting.settle(zone.probe(side), limits[side], zone.probe(1 - side), limits[1 - side]);
    if (zone.gap() > zone.contact && node.isTangent()) {
      Tangency.seek(zone, side, limits[side], extent);
    }
    boolean pinned = accept();
    limits[side] = pinned ? limits[side] : free;
    return pinned;
  }
}
