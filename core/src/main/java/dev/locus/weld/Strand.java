package dev.locus.weld;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Location;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.List;

/**
 * An edge before welding.
 *
 * @param edge its curves; the indices of its vertices are not read
 * @param tolerance how far it may be from the true branch
 */
public record Strand(Edge edge, Node start, Node end, double tolerance) {

  /** Returns a strand that ends where its curves do. */
  public static Strand of(Edge edge, double tolerance) {
    Interval domain = edge.curve().domain();
    return new Strand(
        edge,
        new Node(vertex(edge, domain.low(), VertexKind.BOUNDARY), tolerance),
        new Node(vertex(edge, domain.high(), VertexKind.BOUNDARY), tolerance),
        tolerance);
  }

  /** Returns the vertex at a parameter of an edge. */
  public static Vertex vertex(Edge edge, double t, VertexKind kind) {
    return new Vertex(
        edge.curve().point(t),
        kind,
        location(edge.partA(), edge.a(), t),
        location(edge.partB(), edge.b(), t));
  }

  private static Location location(int part, NurbsCurve path, double t) {
    Point at = path.point(t);
    return new Location(part, path.dimension() == 1 ? List.of(at.x()) : List.of(at.x(), at.y()));
  }

  /** Returns the part between two parameters, with the nodes there. */
  public Strand between(double from, Node first, double to, Node last) {
    Edge part =
        new Edge(
            0,
            0,
            edge.contact(),
            Subcurves.between(edge.curve(), from, to),
            Subcurves.between(edge.a(), from, to),
            Subcurves.between(edge.b(), from, to),
            edge.partA(),
            edge.partB(),
            edge.error(),
            edge.left(),
            edge.right());
    return new Strand(part, first, last, tolerance);
  }

  /** Returns this strand with another tolerance. */
  public Strand withTolerance(double other) {
    return new Strand(edge, start, end, other);
  }

  Edge toEdge(int from, int to, Contact contact) {
    return new Edge(
        from,
        to,
        contact,
        edge.curve(),
        edge.a(),
        edge.b(),
        edge.partA(),
        edge.partB(),
        edge.error(),
        edge.left(),
        edge.right());
  }
}
