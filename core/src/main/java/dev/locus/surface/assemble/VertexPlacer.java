package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Meeting;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Places the vertex of a node: where its branches point to, moved to where the surfaces are tangent
 * if they are, and onto any pole, seam or boundary that its branches reach within the zone.
 */
final class VertexPlacer {
  /** Keeps the meeting point of branches that are all but parallel near the middle of the node. */
  private static final double PULL = 1e-2;

  /** An isolated point at which the normals differ by a smaller sine may be near a tangency. */
  private static final double SHALLOW = 1e-2;

  /** Among points with the same gap, the distance from the middle decides. */
  private static final double TIE = 1e-6;

  /** Newton's method has converged if it has shrunk the angle between the normals to this share. */
  private static final double CONVERGED = 1e-3;

  /** Where the gap is under this share of the tolerance, all branches can reach a moved vertex. */
  private static final double AT_SEAM = 0.25;

  /** The extent is only an estimate, so a vertex may move this many times as far. */
  private static final double LEEWAY = 1.5;

  /** A seam may take a vertex from this many times its extent away, if it all but touches there. */
  private static final double SEAM_REACH = 10;

  private final Zone zone;
  private final Node node;
  private final List<double[]> points = new ArrayList<>();
  private final double[][] limits;
  private double extent;
  private double[] best;

  private VertexPlacer(Zone zone, Node node) {
    this.zone = zone;
    this.node = node;
    points.addAll(node.points);
    node.spine.forEach(piece -> points.add(piece.track().at(0.5)));
    best = points.get(0);
    for (double[] point : points) {
      extent = Math.max(extent, Track.position(point).distance(Track.position(best)));
    }
    limits = new double[][] {zone.probe(0).atlas().limits(), zone.probe(1).atlas().limits()};
  }

  static double[] of(Zone zone, Node node) {
    VertexPlacer placer = new VertexPlacer(zone, node);
    double[] pole =
        node.ends.size() == 1 && node.anchor == null ? null : Poles.among(zone, node.points);
    if (pole != null) {
      return pole;
    }
    double[] start = node.ends.size() == 1 ? placer.tangentEnd() : null;
    if (start != null) {
      return placer.inside(start);
    }
    double[] corner = Rims.corner(zone, node);
    if (corner != null) {
      return placer.inside(corner);
    }
    if (node.anchor != null) {
      return placer.inside(Rims.nearest(node, node.anchor));
    }
    if (node.ends.size() == 1) {
      return placer.inside(node.ends.get(0).point());
    }
    if (node.ends.size() == 2 && goesOn(zone, node.ends.get(0), node.ends.get(1))) {
      return placer.inside(node.ends.get(0).point());
    }
    if (node.ends.size() == 2
        && node.ends.stream().allMatch(end -> end.piece().kind() == Piece.Kind.REGULAR)) {
      double[] tip = FlatPlaces.crossing(zone, node);
      if (tip != null) {
        return placer.inside(tip);
      }
    }
    boolean settled = placer.extent <= Levels.SAME * zone.tolerance() && !node.ends.isEmpty();
    double[] placed = settled ? placer.best : placer.place();
    return placer.inside(node.ends.size() == 2 ? placer.betweenEnds(placed) : placed);
  }

  /**
   * A branch that goes on through a node has its vertex between the two ends. The node's part of
   * the zone may reach much further, beside one of them, and the branch would double back there.
   */
  private double[] betweenEnds(double[] point) {
    for (int i = 0; i < 2; i++) {
      Node.End end = node.ends.get(i);
      Node.End other = node.ends.get(1 - i);
      Point here = Track.position(end.point());
      double leap = here.distance(Track.position(other.point()));
      double beyond = Track.position(point).minus(here).dot(end.outward());
      if (end.outward().dot(other.outward()) < 0 && beyond > leap + zone.contact()) {
        return end.point();
      }
    }
    return point;
  }

  private static boolean goesOn(Zone zone, Node.End one, Node.End other) {
    return Track.position(one.point()).distance(Track.position(other.point())) <= zone.contact()
        && one.outward().dot(other.outward()) < 0;
  }

  /** Returns the point of a boundary at which a lone branch starts from a tangency, if it does. */
  private double @Nullable [] tangentEnd() {
    Node.End end = node.ends.get(0);
    double sine = zone.sine(end.point());
    if (sine > SHALLOW || end.piece().kind() != Piece.Kind.REGULAR) {
      return null;
    }
    return node.points.stream()
        .filter(point -> zone.sine(point) < SHALLOW * sine && zone.isOnBoundary(point))
        .filter(point -> zone.gap(point) <= Levels.SAME * zone.tolerance())
        .min(Comparator.comparingDouble(zone::sine))
        .orElse(null);
  }

  /** A piece may overhang a side by the width of its zone, but a vertex lies on both surfaces. */
  private double[] inside(double[] point) {
    for (int k = 0; k < 4; k++) {
      double value = point[Track.PARAMETERS + k];
      double within = Math.max(zone.limit(k, 0), Math.min(zone.limit(k, 1), value));
      if (within != value && zone.distanceWith(point, k, within) > Levels.SAME * zone.tolerance()) {
        zone.moveTo(point);
        Meeting.settle(zone.probe(0), limits[0], zone.probe(1), limits[1]);
        return zone.read();
      }
    }
    return point;
  }

  private double[] place() {
    boolean tangent = node.isTangent(zone) || (node.ends.isEmpty() && zone.sine(best) < SHALLOW);
    extent = Math.max(extent, 2 * zone.contact());
    if (points.stream().anyMatch(point -> zone.gap(point) <= zone.tolerance())) {
      points.removeIf(point -> zone.gap(point) > zone.tolerance());
    }
    Point flattest = FlatPlaces.flattest(zone, node, points);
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
    if (tangent && !isOnCurveOfContact()) {
      double[] before = best;
      seek(0);
      // On a flat floor Newton's method wanders, and counts only if it has clearly converged.
      boolean wandered = zone.gap(best) > Math.max(zone.tolerance(), zone.gap(before));
      best = wandered ? before : best;
      best = flattest == null || zone.sine(best) < CONVERGED * zone.sine(before) ? best : before;
    }
    for (int k = 0; k < 4; k++) {
      if (Poles.isNear(zone, best, k, 2 * extent)) {
        pin(k, Poles.nearestKnot(zone, best, k));
      } else if (tangent && zone.isSeam(k) && !zone.isCollapsed(best, k)) {
        moveToSeam(k);
      } else if (isDrawnToLimit(k)
          && pin(k, zone.limit(k, zone.nearerEnd(best, k)))
          && tangent
          && !isOnSideArc()
          && !isOnCurveOfContact()) {
        seek(k / 2);
      }
    }
    return Rims.nearest(node, best);
  }

  /** On a curve of contact every point is tangent, so only the other branches place a junction. */
  private boolean isOnCurveOfContact() {
    boolean turnsBack =
        node.ends.size() == 2 && node.ends.get(0).outward().dot(node.ends.get(1).outward()) > 0;
    return !turnsBack && node.ends.stream().filter(end -> end.chain().isTangential()).count() >= 2;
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
      Point t = end.outward();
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

  /**
   * A seam takes a tangent vertex if it all but touches the other surface there. If not, it meets
   * each branch at a point of its own.
   */
  private void moveToSeam(int k) {
    double seam = zone.limit(k, zone.nearerEnd(best, k));
    boolean drawn = isDrawnToLimit(k);
    if (!drawn
        && (node.ends.size() < 3 || zone.distanceWith(best, k, seam) > SEAM_REACH * extent)) {
      return;
    }
    double[] before = best;
    double[] free = limits[k / 2].clone();
    double own = extent;
    extent = drawn ? own : Math.max(own, SEAM_REACH * extent);
    if (pin(k, seam) && seek(k / 2) > AT_SEAM * zone.tolerance() + zone.gap(before)) {
      best = before;
      limits[k / 2] = free;
    }
    extent = own;
  }

  /** Moves to a tangency if it can, and returns the gap that it found there. */
  private double seek(int side) {
    zone.moveTo(best);
    Tangency.seek(zone, side, limits[side], extent);
    double gap = zone.probe(1 - side).project(zone.probe(side).point(), limits[1 - side]);
    accept();
    return gap;
  }

  /**
   * Takes the point at the cursors if it is a point of contact within the node's part of the zone.
   */
  private boolean accept() {
    double[] point = zone.read();
    if (zone.gap() <= Math.max(zone.tolerance(), zone.gap(best))
        && Track.position(point).distance(Track.position(best)) <= LEEWAY * extent
        && zone.connects(best, point)
        && hidden(point) <= hidden(best)) {
      best = point;
      return true;
    }
    return false;
  }

  /** Along a side that lies on the other surface, every point is as tangent as any other. */
  private boolean isOnSideArc() {
    return node.ends.stream().anyMatch(end -> end.piece().kind() == Piece.Kind.SIDE);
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
    return node.ends.stream()
        .map(Node.End::point)
        .anyMatch(
            point -> zone.nearerEnd(point, k) == end ? zone.isAtLimit(point, k) : zone.isSeam(k));
  }

  private boolean pin(int k, double value) {
    int side = k / 2;
    double[] free = limits[side].clone();
    limits[side][2 * (k % 2)] = value;
    limits[side][2 * (k % 2) + 1] = value;
    zone.moveTo(best);
    zone.probe(side).project(Track.position(best), limits[side]);
    Meeting.settle(zone.probe(side), limits[side], zone.probe(1 - side), limits[1 - side]);
    if (zone.gap() > zone.contact() && node.isTangent(zone)) {
      Tangency.seek(zone, side, limits[side], extent);
    }
    boolean pinned = accept();
    limits[side] = pinned ? limits[side] : free;
    return pinned;
  }
}
