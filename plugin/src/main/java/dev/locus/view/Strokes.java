package dev.locus.view;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.models.check.Polylines;
import dev.locus.models.check.Sheet;
import dev.locus.models.check.Topology;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.view.Stroke.Kind;
import dev.locus.view.Stroke.Trace;
import java.util.ArrayList;
import java.util.List;

/** Draws an intersection graph. */
public final class Strokes {
  private static final int STEPS_PER_SIDE = 16;

  private Strokes() {}

  /** Returns the edges, the vertices and the outlines of the unresolved regions. */
  public static List<Stroke> of(Intersection result, List<Sheet> a, List<Sheet> b) {
    List<Stroke> strokes = new ArrayList<>();
    for (Edge edge : result.edges()) {
      strokes.add(
          new Stroke(
              edge.contact() == Contact.TANGENTIAL ? Kind.TANGENTIAL : Kind.CURVE,
              Polylines.of(edge.curve()),
              List.of(
                  new Trace(edge.partA(), Polylines.of(edge.a())),
                  new Trace(edge.partB(), Polylines.of(edge.b())))));
    }
    Topology graph = Topology.of(result);
    for (int i = 0; i < result.vertices().size(); i++) {
      Vertex vertex = result.vertices().get(i);
      strokes.add(
          new Stroke(
              kind(vertex, graph.degree(i)),
              List.of(vertex.point()),
              List.of(trace(vertex.a()), trace(vertex.b()))));
    }
    for (Unresolved place : result.unresolved()) {
      Sheet sheet = a.get(place.a().part());
      Trace onA = outline(place.a(), sheet);
      List<Point> points = onA.parameters().stream().map(sheet::place).map(sheet::point).toList();
      Trace onB = outline(place.b(), b.get(place.b().part()));
      strokes.add(new Stroke(Kind.UNRESOLVED, points, List.of(onA, onB)));
    }
    return strokes;
  }

  private static Kind kind(Vertex vertex, int degree) {
    return switch (vertex.kind()) {
      case JOINT, BOUNDARY, PIERCING, ISOLATED -> kind(degree);
      default -> degree == 0 ? Kind.ISOLATED : Kind.SINGULAR;
    };
  }

  /** Returns the kind of a vertex of which only the number of edges is known. */
  public static Kind kind(int degree) {
    return degree == 0 ? Kind.ISOLATED : degree > 2 ? Kind.SINGULAR : Kind.VERTEX;
  }

  private static Trace trace(Location location) {
    List<Double> at = location.parameters();
    return new Trace(
        location.part(), List.of(new Point(at.get(0), at.size() > 1 ? at.get(1) : 0, 0)));
  }

  /** A region without ranges is the whole part. */
  private static Trace outline(Region region, Sheet sheet) {
    List<Interval> ranges = region.ranges();
    Interval u = ranges.isEmpty() ? sheet.rangeS() : ranges.get(0);
    Interval v = ranges.size() < 2 ? sheet.rangeT() : ranges.get(1);
    int[][] corners = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
    List<Point> outline = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      for (int i = 0; i <= STEPS_PER_SIDE; i++) {
        double share = (double) i / STEPS_PER_SIDE;
        double s = corners[side][0] + share * (corners[side + 1][0] - corners[side][0]);
        double t = corners[side][1] + share * (corners[side + 1][1] - corners[side][1]);
        outline.add(new Point(u.at(s), v.at(t), 0));
      }
    }
    return new Trace(region.part(), outline);
  }
}
