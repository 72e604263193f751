package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gaps over a bowl that change their polynomial at x = 0 and y = 0. */
class PiecewiseTest {
  private static final double[] HALVES = {-1, 0, 1};
  private static final NurbsSurface BOWL =
      Graphs.of(2, new double[] {-1.3, 0.21, 1.2}, new double[] {-1.1, 1.4}, PiecewiseTest::bowl);

  private static double bowl(double x, double y) {
    return 0.1 * x * x + 0.05 * y * y;
  }

  private static double plus(double x) {
    return Math.max(0, x);
  }

  private static Arguments gap(
      String name, int degree, DoubleBinaryOperator gap, List<Integer> degrees, int overlaps) {
    return Arguments.of(name, degree, gap, degrees, overlaps);
  }

  static Stream<Arguments> gaps() {
    List<Integer> open = List.of(1, 1);
    return Stream.of(
        gap("a ridge touches", 2, (x, y) -> Math.abs(x), open, 0),
        gap("a ridge all but touches", 2, (x, y) -> Math.abs(x) + 6e-8, open, 0),
        gap("a ridge barely pierces", 2, (x, y) -> Math.abs(x) - 6e-8, open, 0),
        gap("a ridge pierces", 2, (x, y) -> Math.abs(x) - 2e-6, List.of(1, 1, 1, 1), 0),
        gap("a ridge misses", 2, (x, y) -> Math.abs(x) + 2e-6, List.of(), 0),
        gap("a peak touches", 2, (x, y) -> Math.abs(x) + Math.abs(y) + 5e-8, List.of(0), 0),
        gap("creases cross", 2, (x, y) -> Math.abs(x) - Math.abs(y) / 2, List.of(1, 1, 1, 1, 4), 0),
        gap("curvature jumps", 2, (x, y) -> x * x + 3 * plus(x) * plus(x), open, 0),
        gap("contact stops", 2, (x, y) -> (y - 0.3) * (y - 0.3) + plus(x) * plus(x), open, 0),
        gap("contact fades", 4, (x, y) -> (y - 0.3) * (y - 0.3) + Math.pow(plus(x), 4), open, 0),
        gap("contact forks", 2, (x, y) -> y * y - plus(x) * plus(x) / 4, List.of(1, 1, 1, 3), 0),
        gap("an overlap peels off", 3, (x, y) -> Math.pow(plus(x), 3), List.of(), 1),
        gap("an overlap creases", 2, (x, y) -> plus(x) + plus(y), List.of(), 1),
        gap("a branch leaves a rim", 2, (x, y) -> plus(x) * plus(x) * (y - 0.3), List.of(1, 3), 1),
        gap("two overlaps touch", 2, (x, y) -> plus(x * y) * plus(x * y), List.of(4), 2),
        gap("sixth order", 6, (x, y) -> Math.pow(y - 0.3 * x - 0.1, 6), open, 0),
        gap("a very flat point", 6, (x, y) -> Math.pow(x, 6) + Math.pow(y, 4), List.of(0), 0),
        gap("a very shallow crossing", 2, (x, y) -> 3e-6 * (x + 0.4 * y - 0.1), open, 0),
        gap("a high degree", 16, (x, y) -> x * x + y * y - 0.3, List.of(), 0));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("gaps")
  void hasTheGraph(
      String name, int degree, DoubleBinaryOperator gap, List<Integer> degrees, int overlaps) {
    NurbsSurface sheet = over(degree, HALVES, gap);
    for (Intersection result :
        List.of(Locus.intersect(sheet, BOWL), Locus.intersect(BOWL, sheet))) {
      assertEquals(List.of(), result.unresolved(), name);
      assertEquals(degrees, Signature.of(result).degrees(), name);
      assertEquals(overlaps, result.overlaps().size(), name);
    }
  }

  private static NurbsSurface over(int degree, double[] breaks, DoubleBinaryOperator gap) {
    return Graphs.of(
        degree, breaks, breaks, (double x, double y) -> bowl(x, y) + gap.applyAsDouble(x, y));
  }

  private static double[] even(int spans) {
    return IntStream.rangeClosed(0, spans).mapToDouble(i -> 2.0 * i / spans - 1).toArray();
  }

  @Test
  void anApproximationThatRipplesWithinTheToleranceTouchesAlongOneCurve() {
    NurbsSurface sheet =
        over(4, even(9), (x, y) -> Math.pow(y - 0.4 * x * x, 2) + 6e-6 * Math.sin(9 * x + y));
    Signature found =
        Signature.of(Locus.intersect(sheet, BOWL, Options.defaults().withTolerance(1e-5)));
    assertEquals(List.of(1, 1), found.degrees());
    assertEquals(found.length(), found.tangential());
  }

  @Test
  void anApproximationThatRipplesWithinTheToleranceOverlaps() {
    NurbsSurface sheet = over(3, even(7), (x, y) -> 6e-6 * Math.sin(9 * x) * Math.cos(7 * y));
    Intersection result = Locus.intersect(sheet, BOWL, Options.defaults().withTolerance(1e-5));
    assertEquals(Guarantee.TOLERANCE, result.guarantee());
    assertEquals(1, result.overlaps().size());
    assertEquals(1, Signature.of(result).components());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5e-8, 3e-7, 2e-5})
  void tangentFacesThatRunAHairPastEachOtherShareOneEdge(double hair) {
    NurbsSurface left = Graphs.of(2, new double[] {-1, hair}, even(3), PiecewiseTest::bowl);
    NurbsSurface right =
        Graphs.of(2, new double[] {0, 1}, even(5), (double x, double y) -> bowl(x, y) + x * x);
    Intersection result = Locus.intersect(left, right);
    assertEquals(Guarantee.TOLERANCE, result.guarantee());
    assertEquals(List.of(), result.overlaps());
    assertEquals(List.of(1, 1), Signature.of(result).degrees());
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e-6, 1e-3})
  void aThinOverlapOfOneSurfaceHasOneRim(double width) {
    NurbsSurface left = Graphs.of(2, new double[] {-1, width}, even(3), PiecewiseTest::bowl);
    NurbsSurface right = Graphs.of(2, new double[] {0, 1}, even(5), PiecewiseTest::bowl);
    Intersection result = Locus.intersect(left, right);
    assertEquals(1, result.overlaps().size());
    assertEquals(result.edges().size(), result.overlaps().get(0).edges().size());
    assertEquals(List.of(), Signature.of(result).degrees());
    assertEquals(4.01, Signature.of(result).length(), 0.01);
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        Arguments.of(VertexKind.ISOLATED, (DoubleBinaryOperator) (x, y) -> x * x + 2 * y * y),
        Arguments.of(VertexKind.CROSSING, (DoubleBinaryOperator) (x, y) -> x * x - 2 * y * y),
        Arguments.of(VertexKind.CUSP, (DoubleBinaryOperator) (x, y) -> y * y - x * x * x),
        Arguments.of(VertexKind.TACNODE, (DoubleBinaryOperator) (x, y) -> y * y - x * x * x * x),
        Arguments.of(
            VertexKind.MULTIPLE, (DoubleBinaryOperator) (x, y) -> x * (x * x - 2 * y * y)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("kinds")
  void aSingularPointHasItsKindAndItsPlace(VertexKind kind, DoubleBinaryOperator gap) {
    NurbsSurface sheet = over(4, even(3), (x, y) -> gap.applyAsDouble(x - 0.1, y - 0.2));
    List<Vertex> found =
        Locus.intersect(sheet, BOWL).vertices().stream().filter(v -> v.kind() == kind).toList();
    assertEquals(1, found.size());
    assertEquals(0, found.get(0).point().distance(new Point(0.1, 0.2, bowl(0.1, 0.2))), 1e-3);
  }

  @Test
  void aTimeLimitLeavesTheRestUnresolved() {
    Options options = Options.defaults().withTimeout(Duration.ofNanos(1));
    Intersection result = Locus.intersect(over(2, HALVES, (x, y) -> x), BOWL, options);
    assertEquals(Guarantee.UNRESOLVED, result.guarantee());
    assertTrue(result.unresolved().get(0).reason().contains("time limit"));
  }

  @Test
  void aToleranceBelowRoundingIsRefused() {
    Options options = Options.defaults().withTolerance(1e-17);
    Intersection result = Locus.intersect(over(2, HALVES, (x, y) -> x), BOWL, options);
    assertTrue(result.unresolved().get(0).reason().contains("rounding"));
  }

  @Test
  void cancellingThrows() {
    Options options = Options.defaults().withCancellation(() -> true);
    assertThrows(CancellationException.class, () -> Locus.intersect(BOWL, BOWL, options));
  }
}
