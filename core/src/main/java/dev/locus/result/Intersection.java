package dev.locus.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The intersection of two inputs, as a graph. Branches that meet in space share a vertex, a loop is
 * one or more edges that return to their vertex, and an isolated point is a vertex without edges.
 *
 * @param guarantee what is promised; {@link Guarantee#UNRESOLVED} exactly if there are unresolved
 *     regions
 * @param vertices the vertices, which edges refer to by index
 * @param edges the edges, which overlaps refer to by index
 * @param overlaps the regions that two surfaces share
 * @param unresolved the places that could not be decided
 * @param resolution for a method that works on a grid, the size in space below which features may
 *     have merged
 */
public record Intersection(
    Guarantee guarantee,
    List<Vertex> vertices,
    List<Edge> edges,
    List<Overlap> overlaps,
    List<Unresolved> unresolved,
    OptionalDouble resolution) {

  /** Copies the lists, and lowers the guarantee if any region is unresolved. */
  public Intersection {
    vertices = List.copyOf(vertices);
    edges = List.copyOf(edges);
    overlaps = List.copyOf(overlaps);
    unresolved = List.copyOf(unresolved);
    if (!unresolved.isEmpty()) {
      guarantee = Guarantee.UNRESOLVED;
    }
  }

  /** Creates a result that does not depend on a grid. */
  public Intersection(
      Guarantee guarantee,
      List<Vertex> vertices,
      List<Edge> edges,
      List<Overlap> overlaps,
      List<Unresolved> unresolved) {
    this(guarantee, vertices, edges, overlaps, unresolved, OptionalDouble.empty());
  }

  /** Returns whether the inputs are known not to meet. */
  public boolean isEmpty() {
    return vertices.isEmpty() && overlaps.isEmpty() && unresolved.isEmpty();
  }
}
