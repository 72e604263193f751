package dev.locus.models.check;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Curves as lists of points. */
public final class Polylines {
  private static final int SAMPLES_PER_CURVE = 400;
  private static final int SAMPLES_PER_SPAN = 8;

  /** Keeps the cloud of a runaway curve within memory. */
  private static final int MOST_POINTS_PER_LINE = 200_000;

  private Polylines() {}

  /** Returns the points of a curve at its {@link #samples}. */
  public static List<Point> of(NurbsCurve curve) {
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

  /** Returns points along a polyline, its ends included, at most about this far apart. */
  public static List<Point> evenly(List<Point> line, double spacing) {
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

  /** Returns the point of a segment that is nearest to a given one. */
  public static Point foot(Point point, Point from, Point to) {
    Point chord = to.minus(from);
    double share = chord.dot(point.minus(from)) / chord.dot(chord);
    return share > 0 ? from.plus(chord.times(Math.min(1, share))) : from;
  }

  /** Drops the points that a polyline can do without, within an error. */
  public static List<Point> simplify(List<Point> line, double error) {
    List<Point> kept = new ArrayList<>(List.of(line.get(0)));
    if (line.size() > 1) {
      simplify(line, error, kept);
    }
    return kept;
  }

  private static void simplify(List<Point> line, double error, List<Point> kept) {
    Point start = line.get(0);
    Point end = last(line);
    if (line.size() == 2 || line.stream().allMatch(p -> foot(p, start, end).distance(p) <= error)) {
      kept.add(end);
    } else {
      simplify(line.subList(0, line.size() / 2 + 1), error, kept);
      simplify(line.subList(line.size() / 2, line.size()), error, kept);
    }
  }

  /** Returns the pieces of a loop, which come in order, each turned to follow the one before. */
  public static List<List<Point>> oriented(List<List<Point>> pieces) {
    List<List<Point>> chain = new ArrayList<>();
    for (List<Point> given : pieces) {
      List<Point> piece = new ArrayList<>(given);
      List<Point> second = pieces.get(1 % pieces.size());
      boolean backwards =
          chain.isEmpty()
              ? toEnds(piece.get(0), second) < toEnds(last(piece), second)
              : last(piece).distance(last(last(chain))) < piece.get(0).distance(last(last(chain)));
      if (backwards) {
        Collections.reverse(piece);
      }
      chain.add(piece);
    }
    return chain;
  }

  /** Joins the pieces of a loop into a polygon that ends at its first point. */
  public static List<Point> loop(List<List<Point>> pieces) {
    List<Point> polygon = new ArrayList<>();
    oriented(pieces).forEach(polygon::addAll);
    polygon.add(polygon.get(0));
    return polygon;
  }

  /** Returns whether a {@link #loop} in the plane z = 0 encloses a point. */
  public static boolean encloses(List<Point> polygon, Point point) {
    boolean inside = false;
    for (int i = 1; i < polygon.size(); i++) {
      Point from = polygon.get(i - 1);
      Point to = polygon.get(i);
      if ((from.y() > point.y()) != (to.y() > point.y())) {
        inside ^= to.minus(from).cross(point.minus(from)).z() * (to.y() - from.y()) > 0;
      }
    }
    return inside;
  }

  /** Returns the last item of a list. */
  public static <T> T last(List<T> list) {
    return list.get(list.size() - 1);
  }

  private static double toEnds(Point point, List<Point> line) {
    return Math.min(point.distance(line.get(0)), point.distance(last(line)));
  }
}
