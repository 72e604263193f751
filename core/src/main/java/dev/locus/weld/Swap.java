package dev.locus.weld;

import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;

/** Exchanges the roles of the two inputs in a result. */
public final class Swap {
  private Swap() {}

  /** Returns the intersection of b with a, given that of a with b. */
  public static Intersection of(Intersection result) {
    return new Intersection(
        result.guarantee(),
        result.vertices().stream().map(Swap::of).toList(),
        result.edges().stream().map(Swap::of).toList(),
        result.overlaps(),
        result.unresolved().stream().map(u -> new Unresolved(u.b(), u.a(), u.reason())).toList(),
        result.resolution());
  }

  /** Returns a vertex with its two inputs exchanged. */
  public static Vertex of(Vertex vertex) {
    return new Vertex(vertex.point(), vertex.kind(), vertex.b(), vertex.a());
  }

  private static Edge of(Edge e) {
    return new Edge(
        e.from(), e.to(), e.contact(), e.curve(), e.b(), e.a(), e.partB(), e.partA(), e.error());
  }
}
