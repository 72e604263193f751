package dev.locus.models;

import dev.locus.geometry.Point;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The true intersection graph of a case.
 *
 * @param about the case in a sentence
 * @param tolerance the tolerance at which it is to be intersected
 * @param exact whether the inputs' doubles are the intended numbers, without rounding
 * @param radius how far a result may lie from this graph: the width of the zone of contact, which
 *     is far more than the tolerance where the inputs are tangent
 * @param overlaps the number of shared regions
 * @param vertices the vertices
 * @param edges the edges
 */
public record Truth(
    String about,
    double tolerance,
    boolean exact,
    double radius,
    int overlaps,
    List<Point> vertices,
    List<Branch> edges) {

  /** An edge between the vertices with these indices, as a polyline. */
  public record Branch(int from, int to, boolean tangential, List<Point> points) {}

  /** Checks that the numbers make a graph. */
  public Truth {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
    if (!(tolerance > 0 && radius > 0 && Double.isFinite(tolerance + radius))) {
      throw new IllegalArgumentException("the tolerance and the radius must be positive");
    }
    for (Branch edge : edges) {
      boolean joined =
          Math.min(edge.from, edge.to) >= 0 && Math.max(edge.from, edge.to) < vertices.size();
      if (!joined || edge.points.size() < 2) {
        throw new IllegalArgumentException("an edge needs two of the vertices, and two points");
      }
    }
  }

  /** Returns the image of this graph under a map that stretches lengths by about a factor. */
  public Truth map(UnaryOperator<Point> map, double stretch) {
    return new Truth(
        about,
        tolerance * stretch,
        false,
        radius * stretch,
        overlaps,
        vertices.stream().map(map).toList(),
        edges.stream()
            .map(e -> new Branch(e.from, e.to, e.tangential, e.points.stream().map(map).toList()))
            .toList());
  }
}
