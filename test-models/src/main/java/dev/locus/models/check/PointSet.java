package dev.locus.models.check;

import dev.locus.geometry.Point;
import dev.locus.models.Truth;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.ArrayList;
import java.util.List;

/** An intersection as mere points and polylines, which is all that some intersectors promise. */
public record PointSet(List<Point> points, List<List<Point>> lines) {

  /** Returns the vertices and edges of a result. */
  public static PointSet of(Intersection result) {
    return new PointSet(
        result.vertices().stream().map(Vertex::point).toList(),
        result.edges().stream().map(edge -> Polylines.of(edge.curve())).toList());
  }

  /** Returns the vertices and edges of an answer. */
  public static PointSet of(Truth truth) {
    return new PointSet(
        truth.vertices(), truth.edges().stream().map(Truth.Branch::points).toList());
  }

  /** Returns the length of all lines. */
  public double length() {
    return lines.stream().mapToDouble(Polylines::length).sum();
  }

  /** Returns whether there is nothing. */
  public boolean isEmpty() {
    return points.isEmpty() && lines.isEmpty();
  }

  /**
   * Returns the parts of this set that lie farther than a radius from another. Lines are taken at
   * points half a radius apart.
   */
  public PointSet beyond(PointSet other, double radius) {
    PointGrid grid = new PointGrid(radius);
    other.points.forEach(grid::add);
    other.lines.forEach(line -> Polylines.evenly(line, radius / 2).forEach(grid::add));
    List<List<Point>> runs = new ArrayList<>();
    for (List<Point> line : lines) {
      List<Point> run = new ArrayList<>();
      for (Point point : Polylines.evenly(line, radius / 2)) {
        if (!grid.hasNear(point)) {
          if (run.isEmpty()) {
            runs.add(run);
          }
          run.add(point);
        } else if (!run.isEmpty()) {
          run = new ArrayList<>();
        }
      }
    }
    return new PointSet(points.stream().filter(p -> !grid.hasNear(p)).toList(), runs);
  }

  /** Returns a point of this set, which must not be empty. */
  public Point example() {
    return lines.isEmpty() ? points.get(0) : lines.get(0).get(lines.get(0).size() / 2);
  }
}
