package dev.locus.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.exact.graph.Partition;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the topology of results. */
public final class Graphs {
  private Graphs() {}

  /** Returns the degrees other than 2, the components and the overlaps, as "[1, 1] 1 0". */
  public static String shape(Intersection result) {
    Partition<Integer> components = new Partition<>();
    result.edges().forEach(edge -> components.merge(edge.from(), edge.to()));
    List<Integer> all = IntStream.range(0, result.vertices().size()).boxed().toList();
    return all.stream().map(v -> degree(result, v)).filter(d -> d != 2).sorted().toList()
        + " "
        + all.stream().map(components::find).distinct().count()
        + " "
        + result.overlaps().size();
  }

  /** Checks that a result is proved and has a shape. */
  public static void assertProved(String shape, Intersection result) {
    assertEquals(Guarantee.EXACT, result.guarantee(), result.unresolved().toString());
    assertEquals(shape, shape(result));
  }

  /** Returns the vertex at a point. */
  public static Vertex vertexAt(Intersection result, double x, double y, double z) {
    return result.vertices().stream()
        .filter(v -> v.point().distance(new Point(x, y, z)) < 1e-8)
        .findFirst()
        .orElseThrow();
  }

  /** Returns the length of the edges that have one kind of contact. */
  public static double length(Intersection result, Contact contact) {
    double length = 0;
    for (Edge edge : result.edges()) {
      Interval range = edge.curve().domain();
      for (int k = 0; edge.contact() == contact && k < 500; k++) {
        length +=
            edge.curve()
                .point(range.at(k / 500.0))
                .distance(edge.curve().point(range.at((k + 1) / 500.0)));
      }
    }
    return length;
  }

  private static int degree(Intersection result, int vertex) {
    return result.edges().stream()
        .mapToInt(e -> (e.from() == vertex ? 1 : 0) + (e.to() == vertex ? 1 : 0))
        .sum();
  }
}
