package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelfIntersectionTest {
  private static final double[] ONE = {-1, 0.9};
  private static final double[] THREE = {-1, -0.3, 0.15, 0.9};

  private static Intersection of(double[] breaks, Graphs.Map map) {
    Intersection result = Locus.selfIntersect(Graphs.of(3, breaks, breaks, map));
    assertEquals(List.of(), result.unresolved());
    return result;
  }

  private static List<Point> pinches(Intersection result) {
    return result.vertices().stream()
        .filter(vertex -> vertex.kind() == VertexKind.PINCH)
        .map(Vertex::point)
        .toList();
  }

  @Test
  void aBranchEndsAtThePinchOfWhitneysUmbrella() {
    for (double[] breaks : List.of(ONE, THREE)) {
      Intersection result = of(breaks, (u, v) -> new Point(u, u * v, v * v));
      assertEquals(List.of(1, 1), Signature.of(result).degrees());
      assertEquals(0.81, Signature.of(result).length(), 1e-6);
      assertEquals(0, pinches(result).get(0).length(), 1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.05})
  void aSmallFoldRunsFromPinchToPinch(double size) {
    Intersection result =
        of(THREE, (u, v) -> new Point(u, v * v, v * (u * u + v * v - size * size)));
    assertEquals(List.of(1, 1), Signature.of(result).degrees());
    assertEquals(2, pinches(result).size());
    // The sheets are within the tolerance of each other over the last stretch before a pinch.
    pinches(result).forEach(pinch -> assertEquals(size, Math.abs(pinch.x()), 5e-4));
  }

  @Test
  void aSheetThatAllButFoldsDoesNotMeetItself() {
    assertTrue(of(THREE, (u, v) -> new Point(u, v * v, v * (u * u + v * v + 0.01))).isEmpty());
  }

  @Test
  void aCreaseIsNoSelfIntersection() {
    double[] halves = {-1, 0, 1};
    assertTrue(of(halves, (u, v) -> new Point(u, v, 5 * Math.abs(v))).isEmpty());
  }

  @Test
  void seamsAndPolesOfPrimitivesDoNotCount() {
    for (long seed = 1; seed <= 12; seed++) {
      assertTrue(Locus.selfIntersect(new Layout(seed).surface(0, 2)).isEmpty(), "seed " + seed);
    }
  }
}
