package dev.locus.models.check;

import static dev.locus.models.check.Shortfall.require;
import static dev.locus.models.check.Shortfall.text;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Overlap;
import dev.locus.result.Vertex;
import java.util.List;

/** What can be checked without the answer: a sound graph, on both inputs where it says it is. */
final class Validity {
  /** A fitted parameter curve may stray past the domain by this share of it. */
  private static final double DOMAIN_SLACK = 1e-7;

  private final Geometry a;
  private final Geometry b;
  private final double tolerance;

  Validity(List<Geometry> inputs, double tolerance) {
    this.a = inputs.get(0);
    this.b = inputs.get(inputs.size() - 1);
    this.tolerance = tolerance;
  }

  static void checkIndices(Intersection result) {
    for (Edge edge : result.edges()) {
      require(
          Math.min(edge.from(), edge.to()) >= 0
              && Math.max(edge.from(), edge.to()) < result.vertices().size(),
          () -> "an edge ends at a vertex that does not exist");
    }
    for (Overlap overlap : result.overlaps()) {
      for (int i : overlap.edges()) {
        require(
            i >= 0
                && i < result.edges().size()
                && result.edges().get(i).contact() == Contact.TANGENTIAL,
            () -> "an overlap is bounded by edge " + i + ", which is no tangential edge");
      }
    }
  }

  void check(Intersection result) {
    for (int i = 0; i < result.vertices().size(); i++) {
      Vertex vertex = result.vertices().get(i);
      checkOn(a, vertex.a(), vertex.point(), "vertex " + i + " on a");
      checkOn(b, vertex.b(), vertex.point(), "vertex " + i + " on b");
    }
    for (int i = 0; i < result.edges().size(); i++) {
      checkEdge(result.edges().get(i), result.vertices(), "edge " + i);
    }
  }

  private void checkEdge(Edge edge, List<Vertex> vertices, String name) {
    NurbsCurve curve = edge.curve();
    double gap =
        Math.max(
            curve.point(curve.domain().low()).distance(vertices.get(edge.from()).point()),
            curve.point(curve.domain().high()).distance(vertices.get(edge.to()).point()));
    require(gap <= tolerance, () -> name + " ends " + text(gap) + " from its vertex");
    String onA = name + " on a";
    String onB = name + " on b";
    for (double t : Polylines.samples(curve)) {
      Point point = curve.point(t);
      checkOn(a, location(edge.partA(), edge.a(), t), point, onA);
      checkOn(b, location(edge.partB(), edge.b(), t), point, onB);
    }
  }

  private static Location location(int part, NurbsCurve parameters, double t) {
    Point p = parameters.point(t);
    return new Location(part, List.of(p.x(), p.y(), p.z()).subList(0, parameters.dimension()));
  }

  private void checkOn(Geometry input, Location location, Point point, String name) {
    Geometry part = input instanceof Compound all ? all.parts().get(location.part()) : input;
    List<Double> at = location.parameters();
    require(
        at.size() == (part instanceof Curve ? 1 : 2),
        () -> name + " has " + at.size() + " parameters");
    Point stated;
    if (part instanceof Curve curve) {
      stated = curve.point(within(curve.domain(), at.get(0), name));
    } else {
      Surface surface = part instanceof Face face ? face.surface() : (Surface) part;
      stated =
          surface.point(
              within(surface.domainU(), at.get(0), name),
              within(surface.domainV(), at.get(1), name));
    }
    double error = stated.distance(point);
    require(error <= tolerance, () -> name + " is off by " + text(error) + " at " + text(point));
  }

  private static double within(Interval domain, double parameter, String name) {
    require(
        Math.abs(parameter - domain.clamp(parameter)) <= DOMAIN_SLACK * domain.length(),
        () -> name + " leaves the domain");
    return parameter;
  }
}
