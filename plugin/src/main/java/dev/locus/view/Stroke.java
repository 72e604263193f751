package dev.locus.view;

import dev.locus.geometry.Point;
import dev.locus.models.check.PointSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A polyline or a single point to draw.
 *
 * @param kind what it stands for
 * @param points where it is in space
 * @param traces where it is on each input; none if that is to be found by projection
 */
public record Stroke(Kind kind, List<Point> points, List<Trace> traces) {

  /** What a stroke stands for. Each kind differs from the others in shape as well as colour. */
  public enum Kind {
    CURVE,
    TANGENTIAL,
    VERTEX,
    SINGULAR,
    ISOLATED,
    MISSED,
    INVENTED,
    UNRESOLVED
  }

  /** Parameters (u, v, 0) or (t, 0, 0) on one part of an input. */
  public record Trace(int part, List<Point> parameters) {}

  /** Returns a stroke for each line and point of a set. */
  public static List<Stroke> of(Kind kind, PointSet set) {
    return Stream.concat(set.lines().stream(), set.points().stream().map(List::of))
        .map(points -> new Stroke(kind, points, List.of()))
        .toList();
  }
}
