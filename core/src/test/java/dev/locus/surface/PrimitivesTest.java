package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.Surface;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrimitivesTest {
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.rangeClosed(1, Long.getLong("locus.layouts", 60)),
        LongStream.of(161, 294, 1529, 1608, 1711));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theGraphDependsOnNeitherSeamsNorPlacementNorForm(long seed) {
    Signature first = solve(new Layout(seed), 0);
    for (int variant = 1; variant < 4; variant++) {
      Signature other = solve(new Layout(seed), variant);
      assertTrue(first.agreesWith(other), first + " against " + other);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "corners of two cylinders touch, 106, [0], 0, 0",
    "an apex on a torus and a corner that grazes it, 110, '[0, 1, 1]', 0, 1.468",
    "a sphere touches a cylinder through both poles, 160, [], 0, 6.283",
    "two tori touch with a long zone across knot lines, 171, [0], 0, 0",
    "a loop grazes a boundary from outside, 187, [0], 0, 0",
    "a ruling ends where a plane begins, 218, [0], 0, 0",
    "a loop grazes two boundaries from inside, 305, [0], 0, 7.803",
    "a tangent circle crosses a seam that lies in its zone, 322, '[1, 1, 4, 4]', 0, 17.435",
    "a branch curves into an apex, 337, '[1, 1]', 0, 4.536",
    "a loop has a tangent corner on a boundary, 667, [], 0, 7.640",
    "a branch starts at a tangent corner, 720, '[1, 1]', 0, 1.448",
    "one cone lies in another with the same apex, 486, [], 1, 6.283"
  })
  void layoutsWithKnownGraphs(String name, long seed, String degrees, int overlaps, double length) {
    for (int variant = 0; variant < 4; variant++) {
      Signature found = solve(new Layout(seed), variant);
      assertEquals(degrees, found.degrees().toString(), name);
      assertEquals(overlaps, found.overlaps(), name);
      assertEquals(length, found.length(), 1e-3, name);
    }
  }

  private static Signature solve(Layout layout, int variant) {
    Surface a = layout.surface(variant == 3 ? 1 : 0, variant);
    Surface b = layout.surface(variant == 3 ? 0 : 1, variant);
    Intersection result = Locus.intersect(a, b);
    assertEquals(List.of(), result.unresolved());
    for (Edge edge : result.edges()) {
      for (int i = 0; i <= 50; i++) {
        double t = edge.curve().domain().at(i / 50.0);
        var onA = edge.a().point(t);
        var onB = edge.b().point(t);
        assertEquals(0, a.point(onA.x(), onA.y()).distance(edge.curve().point(t)), 1e-7);
        assertEquals(0, b.point(onB.x(), onB.y()).distance(edge.curve().point(t)), 1e-7);
      }
    }
    return Signature.of(result);
  }
}
