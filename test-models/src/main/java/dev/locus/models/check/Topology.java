package dev.locus.models.check;

import dev.locus.models.Truth;
import dev.locus.result.Intersection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The degrees and components of a graph. */
public final class Topology {
  private final int[] degrees;
  private final int[] parents;

  /** Starts with vertices and no edges. */
  public Topology(int vertices) {
    degrees = new int[vertices];
    parents = IntStream.range(0, vertices).toArray();
  }

  /** Returns the topology of a result. */
  public static Topology of(Intersection result) {
    Topology graph = new Topology(result.vertices().size());
    result.edges().forEach(edge -> graph.join(edge.from(), edge.to()));
    return graph;
  }

  /** Returns the topology of an answer. */
  public static Topology of(Truth truth) {
    Topology graph = new Topology(truth.vertices().size());
    truth.edges().forEach(edge -> graph.join(edge.from(), edge.to()));
    return graph;
  }

  /** Adds an edge. */
  public void join(int from, int to) {
    degrees[from]++;
    degrees[to]++;
    parents[root(from)] = root(to);
  }

  /** Returns how many ends of edges meet at a vertex. */
  public int degree(int vertex) {
    return degrees[vertex];
  }

  /** Returns the degrees other than 2, in order. */
  public List<Integer> nodeDegrees() {
    return Arrays.stream(degrees).filter(degree -> degree != 2).sorted().boxed().toList();
  }

  /** Returns the number of connected components. */
  public int components() {
    return (int) IntStream.range(0, parents.length).filter(i -> parents[i] == i).count();
  }

  private int root(int vertex) {
    int at = vertex;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
