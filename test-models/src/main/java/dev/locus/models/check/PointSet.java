package dev.locus.models.check;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.models.Truth;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An intersection as mere points and polylines, which is all that some intersectors promise. */
public record PointSet(List<Point> points, List<List<Point>> lines) {
  private static final int SAMPLES_PER_CURVE = 400;
  private static final int SAMPLES_PER_SPAN = 8;

  /** Keeps the cloud of a runaway curve within memory. */
  private static final int MOST_POINTS_PER_LINE = 200_000;

  /** Returns the vertices and edges of a result. */
  public static PointSet of(Intersection result) {
    return new PointSet(
        result.vertices().stream().map(Vertex::point).toList(),
        result.edges().stream().map(edge -> polyline(edge.curve())).toList());
  }

  /** Returns the vertices and edges of an answer. */
  public static PointSet of(Truth truth) {
    return new PointSet(
        truth.vertices(), truth.edges().stream().map(Truth.Branch::points).toList());
  }

  /** Returns the points of a curve at its {@link #samples}. */
  public static List<Point> polyline(NurbsCurve curve) {
    return Arrays.stream(samples(curve)).mapToObj(curve::point).toList();
  }

  /** Returns a curve's knots, and several parameters between each pair. */
  public static double[] samples(NurbsCurve curve) {
    double[] knots = Arrays.stream(curve.knots()).map(curve.domain()::clamp).distinct().toArray();
    int steps = Math.max(SAMPLES_PER_SPAN, SAMPLES_PER_CURVE / knots.length);
    double[] samples = new double[(knots.length - 1) * steps + 1];
    for (int span = 0; span + 1 < knots.length; span++) {
      Interval range = new Interval(knots[span], knots[span + 1]);
      for (int i = 0; i <= steps; i++) {
        samples[span * steps + i] = range.at((double) i / steps);
      }
    }
    return samples;
  }

  /** Returns the length of a polyline. */
  public static double length(List<Point> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += line.get(i).distance(line.get(i - 1));
    }
    return length;
  }

  /** Returns the length of all lines. */
  public double length() {
    return lines.stream().mapToDouble(PointSet::length).sum();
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
    other.lines.forEach(line -> evenly(line, radius / 2).forEach(grid::add));
    List<List<Point>> runs = new ArrayList<>();
    for (List<Point> line : lines) {
      List<Point> run = new ArrayList<>();
      for (Point point : evenly(line, radius / 2)) {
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
  Point example() {
    return lines.isEmpty() ? points.get(0) : lines.get(0).get(lines.get(0).size() / 2);
  }

  private static List<Point> evenly(List<Point> line, double spacing) {
    double length = length(line);
    int steps = (int) Math.min(length / spacing, MOST_POINTS_PER_LINE) + 1;
    List<Point> even = new ArrayList<>(List.of(line.get(0)));
    double passed = 0;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point chord = line.get(i).minus(from);
      double reached = passed + chord.length();
      while (even.size() < steps && even.size() * length / steps < reached) {
        even.add(from.plus(chord.times((even.size() * length / steps - passed) / chord.length())));
      }
      passed = reached;
    }
    even.add(line.get(line.size() - 1));
    return even;
  }
}
