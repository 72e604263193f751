package dev.locus.models.generate;

import dev.locus.geometry.Point;
import dev.locus.models.Truth.Branch;
import dev.locus.models.check.Polylines;
import dev.locus.models.generate.Polygon.Side;
import java.util.ArrayList;
import java.util.List;

/** The planar graph of some figures within a polygon. */
record Arrangement(List<Point> vertices, List<Branch> edges) {
  /** Ends of arcs that are meant to be one point differ by rounding alone. */
  private static final double SAME_POINT = 1e-8;

  /** Below this sine, the chords do not settle whether or where two curves cross. */
  static final double LEAST_SINE = 0.17;

  static Arrangement of(List<Figure> figures, Polygon domain) {
    List<Arc> arcs = Crossings.split(figures);
    for (Side side : domain.sides()) {
      arcs = arcs.stream().flatMap(arc -> clip(arc, side).stream()).toList();
    }
    List<Point> vertices = new ArrayList<>();
    List<Branch> edges = new ArrayList<>();
    for (Arc arc : arcs) {
      int from = vertex(arc.start(), vertices);
      int to = vertex(arc.end(), vertices);
      if (Polylines.length(arc.points()) > SAME_POINT) {
        edges.add(new Branch(from, to, arc.tangential(), arc.points()));
      }
    }
    return new Arrangement(vertices, edges);
  }

  /** Returns the boundary of a shared region. */
  static Arrangement around(Polygon region) {
    List<Branch> edges = new ArrayList<>();
    for (Side side : region.sides()) {
      Arc arc = Arc.of(t -> Polygon.between(side.from(), side.to(), t), 0, 1);
      int next = (edges.size() + 1) % region.corners().size();
      edges.add(new Branch(edges.size(), next, true, arc.points()));
    }
    return new Arrangement(region.corners(), edges);
  }

  private static int vertex(Point point, List<Point> vertices) {
    for (int i = 0; i < vertices.size(); i++) {
      if (vertices.get(i).distance(point) <= SAME_POINT) {
        return i;
      }
    }
    vertices.add(point);
    return vertices.size() - 1;
  }

  /** Returns the runs of an arc on the inner side of a line; a touch from outside is one point. */
  private static List<Arc> clip(Arc arc, Side side) {
    List<Arc> runs = new ArrayList<>();
    List<Point> run = new ArrayList<>();
    Point previous = arc.start();
    for (Point point : arc.points()) {
      double low = Math.min(side.depth(previous), side.depth(point));
      double high = Math.max(side.depth(previous), side.depth(point));
      if (low < -Polygon.ON_SIDE && high > Polygon.ON_SIDE) {
        Unfair.unless(high - low > LEAST_SINE * point.distance(previous), "a curve grazes a side");
        run.add(side.crossing(previous, point));
      }
      if (side.depth(point) >= -Polygon.ON_SIDE) {
        run.add(point);
      } else if (!run.isEmpty()) {
        runs.add(arc.with(run));
        run = new ArrayList<>();
      }
      previous = point;
    }
    if (!run.isEmpty()) {
      runs.add(arc.with(run));
    }
    return runs;
  }
}
