package dev.locus.exact;

import static dev.locus.exact.Formulas.curve;
import static dev.locus.exact.Formulas.surface;
import static dev.locus.exact.Graphs.assertProved;
import static dev.locus.exact.Graphs.length;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Exact;
import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.RationalCurve;
import dev.locus.RationalSurface;
import dev.locus.geometry.NurbsCurve;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CurvesTest {
  private static final Options EXACT = Options.defaults().withMethod(Method.EXACT);
  private static final RationalCurve AXIS = curve("v, 0, 0, 1", -2, 2);

  /** Crosses itself at the origin, where v is 1 or -1. */
  private static final String NODAL = "v^2-1, v^3-v, 0, 1";

  @Test
  void aParabolaMissesTouchesOrCutsALine() {
    for (int sign = -1; sign <= 1; sign++) {
      RationalCurve parabola = curve("2^200*v, 2^200*(3*v-1)^2+(" + sign + "), 0, 2^200", -1, 1);
      assertEquals(OptionalInt.of(1 - sign), Exact.countIntersections(parabola, AXIS));
      assertEquals(1 - sign, Exact.intersect(AXIS, parabola, EXACT).vertices().size());
    }
  }

  @Test
  void curvesInSpaceMeetOnlyIfTheyDoExactly() {
    RationalCurve cubic = curve("v, v^2, v^3, 1", -2, 2);
    assertProved("[0, 0] 2 0", Exact.intersect(cubic, curve("v, 2, 2*v, 1", -2, 2), EXACT));
    assertProved(
        "[] 0 0", Exact.intersect(cubic, curve("2^90*v, 2^91, 2^91*v+1, 2^90", -2, 2), EXACT));
  }

  @Test
  void aPointThatIsPassedTwiceCountsOnce() {
    assertEquals(OptionalInt.of(2), Exact.countIntersections(curve(NODAL, -2, 2), AXIS));
    assertProved("[0, 0] 2 0", Exact.intersect(curve(NODAL, -2, 2), AXIS, EXACT));
    assertProved("[0, 0] 2 0", Exact.intersect(AXIS, curve(NODAL, -2, 2), EXACT));
  }

  @Test
  void sharedArcsCrossAndEnd() {
    assertProved(
        "[1, 1, 4] 1 0", Exact.intersect(curve(NODAL, -2, 1.5), curve(NODAL, -1.5, 2), EXACT));
    assertProved("[0] 1 0", Exact.intersect(curve(NODAL, -2, -0.5), curve(NODAL, 0.5, 2), EXACT));
    assertEquals(OptionalInt.empty(), Exact.countIntersections(AXIS, curve("v^3, 0, 0, 1", 1, 2)));
  }

  @Test
  void anArcThatIsRunTwiceIsOneEdge() {
    RationalCurve back = curve("v^2, 0, 0, 1", -1, 0.5);
    for (Intersection result :
        List.of(Exact.intersect(back, AXIS, EXACT), Exact.intersect(AXIS, back, EXACT))) {
      assertProved("[1, 1] 1 0", result);
      assertEquals(1, length(result, Contact.TANGENTIAL), 1e-6);
    }
  }

  @Test
  void aCurvePiercesTouchesOrLiesInASurface() {
    RationalSurface sphere = RationalSurface.of(Nets.sphere());
    assertProved("[0, 0] 2 0", Exact.intersect(curve("0, 0, v, 1", -2, 2), sphere, EXACT));
    Intersection touch = Exact.intersect(curve("3+4*v, 4-3*v, v, 5", -2, 2), sphere, EXACT);
    assertProved("[0] 1 0", touch);
    assertEquals(VertexKind.ISOLATED, touch.vertices().get(0).kind());
    Intersection arc = Exact.intersect(curve("6*v, 8*v, 5-5*v^2, 5+5*v^2", -2, 2), sphere, EXACT);
    assertProved("[1, 1] 1 0", arc);
    assertEquals(4 * Math.atan(2), length(arc, Contact.TANGENTIAL), 1e-4);
    Intersection clipped =
        Exact.intersect(
            curve("v, v, v^2, 1", -2, 2), surface("u, v, u*v, 1", -1, 3, -3, 0.5), EXACT);
    assertProved("[1, 1] 1 0", clipped);
    Graphs.vertexAt(clipped, 0.5, 0.5, 0.25);
  }

  @Test
  void theCountAgreesWithTheNumericRouteOnRandomCurves() {
    Random random = new Random(5);
    int total = 0;
    for (int trial = 0; trial < 40; trial++) {
      NurbsCurve a = random(random, trial % 3 == 0);
      NurbsCurve b = random(random, trial % 6 == 0);
      Intersection numeric = Locus.intersect(a, b);
      assertEquals(Guarantee.TOLERANCE, numeric.guarantee());
      assertEquals(
          OptionalInt.of(numeric.vertices().size()),
          Exact.countIntersections(RationalCurve.of(a), RationalCurve.of(b)));
      Intersection exact = Locus.intersect(a, b, EXACT);
      assertProved(Graphs.shape(numeric), exact);
      for (Vertex vertex : numeric.vertices()) {
        assertTrue(
            exact.vertices().stream().anyMatch(v -> v.point().distance(vertex.point()) < 1e-7));
      }
      total += numeric.vertices().size();
    }
    assertTrue(total > 40, "only " + total + " points were compared");
  }

  private static NurbsCurve random(Random random, boolean rational) {
    int degree = 1 + random.nextInt(4);
    int size = degree + 1 + random.nextInt(3);
    double[] knots = new double[size + degree + 1];
    Arrays.setAll(knots, k -> Math.min(size, Math.max(degree, k)));
    double[][] points = new double[size][];
    Arrays.setAll(points, k -> new double[] {random.nextDouble(), random.nextDouble()});
    return NurbsCurve.of(
        degree, knots, points, random.doubles(size).map(w -> rational ? 0.5 + w : 1).toArray());
  }
}
