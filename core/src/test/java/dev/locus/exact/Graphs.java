package dev.locus.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.exact.graph.Partition;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import java.util.Arrays;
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

  /** Checks that the edges keep to the domains of two surfaces, and within 1e-7 of both. */
  public static void assertOnBoth(Intersection result, NurbsSurface a, NurbsSurface b) {
    for (Edge edge : result.edges()) {
      double[] knots = Arrays.stream(edge.curve().knots()).distinct().toArray();
      for (int k = 0; k <= 16 * (knots.length - 1); k++) {
        int span = Math.min(k / 16, knots.length - 2);
        double t = new Interval(knots[span], knots[span + 1]).at(k / 16.0 - span);
        assertOn(a, edge.a().point(t), edge.curve().point(t));
        assertOn(b, edge.b().point(t), edge.curve().point(t));
      }
    }
  }

  private static void assertOn(NurbsSurface surface, Point at, Point point) {
    assertEquals(surface.domainU().clamp(at.x()), at.x(), 1e-7 * surface.domainU().length());
    assertEquals(surface.domainV().clamp(at.y()), at.y(), 1e-7 * surface.domainV().length());
    assertEquals(0, surface.point(at.x(), at.y()).distance(point), 1e-7);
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
