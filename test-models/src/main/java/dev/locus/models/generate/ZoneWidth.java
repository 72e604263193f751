package dev.locus.models.generate;

import static dev.locus.models.generate.SmoothFigures.point;

import dev.locus.geometry.Point;
import dev.locus.models.Truth.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Measures how far a right result may lie from the zero set. Any spine of the zone of contact is
 * right, and that zone is wide at a tangent curve and long at a tacnode.
 */
final class ZoneWidth {
  /** The radius of a case whose zone is thin. It is far above the error of the polylines. */
  static final double LEAST = 0.003;

  /** A wider zone would leave the check with little to say. */
  private static final double WIDEST = 0.04;

  /** The zone has surely ended where the gap is this many tolerances. */
  private static final double OUTSIDE = 2;

  private static final int ISOLATION_SAMPLES = 1440;
  private static final int SECTOR_SAMPLES = 8;

  private final Gap gap;
  private final Arrangement graph;

  private ZoneWidth(Gap gap, Arrangement graph) {
    this.gap = gap;
    this.graph = graph;
  }

  /** Returns twice the width of the zone, and rejects a draw whose vertices it would blur. */
  static double radius(Gap gap, Arrangement graph, Polygon domain) {
    ZoneWidth zone = new ZoneWidth(gap, graph);
    double widest = 0;
    for (int i = 0; i < graph.vertices().size(); i++) {
      Point vertex = graph.vertices().get(i);
      List<List<Point>> rays = zone.rays(i);
      double width = least(r -> zone.separates(vertex, rays, r));
      double depth = domain.depth(vertex);
      Unfair.unless(depth < Polygon.ON_SIDE || depth > 3 * width, "a vertex is nearly on a side");
      for (Point other : graph.vertices()) {
        Unfair.unless(
            other.equals(vertex) || other.distance(vertex) > 4 * width, "vertices blur together");
      }
      widest = Math.max(widest, width);
    }
    for (Branch edge : graph.edges()) {
      widest = Math.max(widest, zone.across(edge.points()));
    }
    return Math.max(LEAST, 2 * widest);
  }

  private static double least(DoublePredicate isOutside) {
    double width = LEAST / 16;
    while (!isOutside.test(width)) {
      width *= 1.2;
      Unfair.unless(width <= WIDEST, "the zone of contact is too wide");
    }
    return width;
  }

  /** Returns the half width of the zone at the middle of an edge. */
  private double across(List<Point> line) {
    Point from = line.get(line.size() / 2 - 1);
    Point chord = line.get(line.size() / 2).minus(from);
    Point normal = point(-chord.y(), chord.x()).times(1 / chord.length());
    return least(
        r ->
            Math.min(gap.at(from.plus(normal.times(r))), gap.at(from.minus(normal.times(r))))
                > OUTSIDE);
  }

  /** Returns the edges at a vertex, each running away from it. */
  private List<List<Point>> rays(int vertex) {
    List<List<Point>> rays = new ArrayList<>();
    for (Branch edge : graph.edges()) {
      if (edge.from() == vertex) {
        rays.add(edge.points());
      }
      if (edge.to() == vertex) {
        List<Point> reversed = new ArrayList<>(edge.points());
        Collections.reverse(reversed);
        rays.add(reversed);
      }
    }
    return rays;
  }

  /** Returns whether a circle leaves the zone between each two rays, or all round without any. */
  private boolean separates(Point centre, List<List<Point>> rays, double radius) {
    if (rays.isEmpty()) {
      for (int i = 0; i < ISOLATION_SAMPLES; i++) {
        if (gapAt(centre, radius, 2 * Math.PI * i / ISOLATION_SAMPLES) <= OUTSIDE) {
          return false;
        }
      }
      return true;
    }
    double[] angles = rays.stream().mapToDouble(ray -> angle(ray, radius)).sorted().toArray();
    for (int i = 0; i < angles.length; i++) {
      double sector = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
      double highest = 0;
      for (int k = 1; k < SECTOR_SAMPLES; k++) {
        highest = Math.max(highest, gapAt(centre, radius, angles[i] + sector * k / SECTOR_SAMPLES));
      }
      if (highest <= OUTSIDE) {
        return false;
      }
    }
    return true;
  }

  private double gapAt(Point centre, double radius, double angle) {
    return gap.at(centre.plus(point(Math.cos(angle), Math.sin(angle)).times(radius)));
  }

  /** Returns the direction in which a ray first gets this far from its start. */
  private static double angle(List<Point> ray, double radius) {
    Point centre = ray.get(0);
    for (int i = 1; i < ray.size(); i++) {
      double near = ray.get(i - 1).distance(centre);
      double far = ray.get(i).distance(centre);
      if (far >= radius) {
        Point p = Polygon.between(ray.get(i - 1), ray.get(i), (radius - near) / (far - near));
        return Math.atan2(p.y() - centre.y(), p.x() - centre.x());
      }
    }
    return Double.NaN;
  }
}
