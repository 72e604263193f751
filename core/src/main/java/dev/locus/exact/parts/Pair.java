package dev.locus.exact.parts;

import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import java.util.List;
import java.util.stream.IntStream;

/** Two parts and their intersection. */
record Pair(Part a, Part b, Intersection graph) {
  /** A border that is crossed at a shallow angle moves an end by up to this many tolerances. */
  private static final double SHALLOW = 32;

  /** Writes the numbers of the parts into their graph. */
  static Pair of(Part a, Part b, Intersection graph) {
    return new Pair(
        a,
        b,
        new Intersection(
            graph.guarantee(),
            graph.vertices().stream()
                .map(v -> new Vertex(v.point(), v.kind(), on(a, v.a()), on(b, v.b())))
                .toList(),
            graph.edges().stream()
                .map(
                    e ->
                        new Edge(
                            e.from(),
                            e.to(),
                            e.contact(),
                            e.curve(),
                            e.a(),
                            e.b(),
                            a.index(),
                            b.index(),
                            e.error()))
                .toList(),
            graph.overlaps(),
            graph.unresolved().stream()
                .map(u -> new Unresolved(on(a, u.a()), on(b, u.b()), u.reason()))
                .toList()));
  }

  private static Location on(Part part, Location location) {
    return new Location(part.index(), location.parameters());
  }

  private static Region on(Part part, Region region) {
    return new Region(part.index(), region.ranges());
  }

  /** Returns the vertices, each with how far the faces' own tolerances leave it uncertain. */
  List<Node> nodes(double tolerance) {
    return graph.vertices().stream()
        .map(
            vertex -> {
              double loose = Math.max(a.toleranceAt(vertex.a()), b.toleranceAt(vertex.b()));
              double radius = Math.max(tolerance, loose);
              return vertex.kind() == VertexKind.BOUNDARY
                  ? new Node(vertex, radius, SHALLOW * radius)
                  : new Node(vertex, tolerance);
            })
        .toList();
  }

  /** Returns the number of edges' ends at each vertex. */
  int[] degrees() {
    int[] degrees = new int[graph.vertices().size()];
    for (Edge edge : graph.edges()) {
      degrees[edge.from()]++;
      degrees[edge.to()]++;
    }
    return degrees;
  }

  /** Returns the graph as the weld takes it. */
  Piece piece(double tolerance) {
    List<Node> nodes = nodes(tolerance);
    List<Strand> strands =
        graph.edges().stream()
            .map(edge -> new Strand(edge, nodes.get(edge.from()), nodes.get(edge.to()), tolerance))
            .toList();
    int[] degrees = degrees();
    List<Node> points =
        IntStream.range(0, nodes.size()).filter(k -> degrees[k] == 0).mapToObj(nodes::get).toList();
    return new Piece(points, strands, graph.overlaps(), graph.unresolved(), true);
  }
}
