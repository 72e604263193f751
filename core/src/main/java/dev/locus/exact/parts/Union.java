package dev.locus.exact.parts;

import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lists several graphs as one. Nothing is merged by distance. */
final class Union {
  private Union() {}

  /**
   * Returns the union.
   *
   * @param twins for an end that is an earlier end too, the number of that. Both are counted
   *     through all the graphs
   */
  static Intersection of(
      List<Intersection> graphs, Map<Integer, Integer> twins, Guarantee promise) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    List<Overlap> overlaps = new ArrayList<>();
    List<Unresolved> unresolved = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (Intersection graph : graphs) {
      int firstVertex = places.size();
      int firstEdge = edges.size();
      for (Vertex vertex : graph.vertices()) {
        Integer twin = twins.get(places.size());
        if (twin == null) {
          places.add(vertices.size());
          vertices.add(vertex);
        } else {
          places.add(places.get(twin));
          vertices.set(
              places.get(twin),
              new Vertex(vertex.point(), VertexKind.JOINT, vertex.a(), vertex.b()));
        }
      }
      for (Edge e : graph.edges()) {
        int from = places.get(firstVertex + e.from());
        int to = places.get(firstVertex + e.to());
        edges.add(
            new Edge(
                from, to, e.contact(), e.curve(), e.a(), e.b(), e.partA(), e.partB(), e.error()));
      }
      for (Overlap overlap : graph.overlaps()) {
        List<Integer> bounding = overlap.edges().stream().map(edge -> firstEdge + edge).toList();
        overlaps.add(new Overlap(bounding, overlap.sameSense()));
      }
      unresolved.addAll(graph.unresolved());
    }
    return new Intersection(promise, vertices, edges, overlaps, unresolved);
  }
}
