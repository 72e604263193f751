package dev.locus.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Vertex;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Checks on results. */
public final class Graphs {
  private Graphs() {}

  /** Runs a property for some seeds; the system property {@code locus.trials} multiplies them. */
  public static void forSeeds(int count, Consumer<Random> property) {
    AssertionError first = null;
    int failures = 0;
    for (int seed = 0; seed < count * Integer.getInteger("locus.trials", 1); seed++) {
      try {
        property.accept(new Random(seed * 0x9E3779B97F4A7C15L));
      } catch (AssertionError | RuntimeException failure) {
        first =
            failures++ == 0 ? new AssertionError("seed " + seed + ": " + failure, failure) : first;
      }
    }
    if (first != null) {
      throw new AssertionError(failures + " seeds fail, first " + first.getMessage(), first);
    }
  }

  /** Asserts that a result is resolved and lies on both inputs at its own parameters. */
  public static Intersection sound(Intersection result, Geometry a, Geometry b, double tolerance) {
    assertEquals(List.of(), result.unresolved());
    for (Vertex vertex : result.vertices()) {
      assertEquals(0, vertex.point().distance(point(a, vertex.a())), tolerance, "vertex on a");
      assertEquals(0, vertex.point().distance(point(b, vertex.b())), tolerance, "vertex on b");
    }
    for (Edge edge : result.edges()) {
      for (int k = 0; k <= 40; k++) {
        double t = edge.curve().domain().at(k / 40.0);
        Point point = edge.curve().point(t);
        assertEquals(
            0, point.distance(point(a, edge.partA(), edge.a().point(t))), tolerance, "on a");
        assertEquals(
            0, point.distance(point(b, edge.partB(), edge.b().point(t))), tolerance, "on b");
        if (k % 40 == 0) {
          Vertex end = result.vertices().get(k == 0 ? edge.from() : edge.to());
          assertEquals(0, point.distance(end.point()), tolerance, "end at its vertex");
        }
      }
    }
    return result;
  }

  private static Point point(Geometry input, Location at) {
    List<Double> p = at.parameters();
    return point(input, at.part(), new Point(p.get(0), p.get(p.size() - 1), 0));
  }

  private static Point point(Geometry input, int part, Point at) {
    Geometry one = input instanceof Compound compound ? compound.parts().get(part) : input;
    if (one instanceof Curve curve) {
      return curve.point(at.x());
    }
    return (one instanceof Face face ? face.surface() : (Surface) one).point(at.x(), at.y());
  }

  /** Returns the degrees of the vertices, other than 2, in order. */
  public static List<Integer> degrees(Intersection result) {
    int[] found = new int[result.vertices().size()];
    for (Edge edge : result.edges()) {
      found[edge.from()]++;
      found[edge.to()]++;
    }
    return Arrays.stream(found).filter(degree -> degree != 2).sorted().boxed().toList();
  }

  /** Asserts the total length and the degrees other than 2. */
  public static void assertGraph(Intersection result, double length, Integer... degrees) {
    assertEquals(List.of(degrees), degrees(result), () -> "degrees of " + result.vertices());
    assertEquals(length, length(result), 1e-3 * length, "length");
  }

  public static double length(Intersection result) {
    return result.edges().stream().mapToDouble(edge -> length(edge.curve())).sum();
  }

  /** Asserts that a result is exactly some points. */
  public static void assertPoints(Intersection result, double radius, List<Point> points) {
    assertEquals(List.of(), result.edges());
    assertEquals(points.size(), result.vertices().size(), result.vertices()::toString);
    points.forEach(point -> assertVertex(result, point, radius));
  }

  public static void assertVertex(Intersection result, Point point, double radius) {
    assertTrue(
        result.vertices().stream().anyMatch(vertex -> vertex.point().distance(point) <= radius),
        () -> "no vertex at " + point + " among " + result.vertices());
  }

  public static double length(NurbsCurve curve) {
    double length = 0;
    for (int k = 0; k < 1000; k++) {
      Point from = curve.point(curve.domain().at(k / 1000.0));
      length += from.distance(curve.point(curve.domain().at((k + 1) / 1000.0)));
    }
    return length;
  }
}
