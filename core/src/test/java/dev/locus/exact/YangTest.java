package dev.locus.exact;

import static dev.locus.exact.Formulas.patch;
import static dev.locus.exact.Formulas.poly;
import static dev.locus.exact.Formulas.surface;
import static dev.locus.exact.Graphs.assertProved;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Exact;
import dev.locus.Options;
import dev.locus.RationalSurface;
import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.implicit.Dixon;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Yang, Jia and Yan, "Topology Guaranteed B-Spline Surface/Surface Intersection". */
class YangTest {
  private static final String P =
      "-32*u^3+96*u*v^2+48*u^2-96*u*v-48*v^2+6*u+48*v-11,"
          + "96*u^2*v-32*v^3-48*u^2-96*u*v+48*v^2+48*u+6*v-11, 24*u^2-24*v^2-24*u+24*v, 2";
  private static final String Q =
      "2*u*v^2+2*u, -u^2*v^3+u^2-3*v^3+3, 2*u^3*v+6*v, u^2*v^2+u^2+v^2+1";
  private static final Point X1 = new Point(-0.8660864938, -2.474813428, 1.846465226);
  private static final Point X2 = new Point(0.1882746188, -2.534024645, 2.683854645);

  @Test
  void example1HasRankNineOfEighteen() {
    Dixon matrix = new Dixon(patch(P));
    assertEquals(18, matrix.order());
    assertEquals(9, matrix.rank());
    Poly equation = matrix.implicitize();
    assertEquals(9, equation.degree());
    assertTrue(patch(P).substituteInto(equation).isZero());
  }

  @Test
  void example1InvertsBothPoints() {
    RationalSurface unit = surface(P, 0, 1, 0, 1);
    assertOnly(0.05514238183, 0.2901757920, Exact.invert(unit, X1, 1e-7));
    assertEquals(List.of(), Exact.invert(unit, X2, 1e-7));
    assertOnly(1.003407729, 0.3274752700, Exact.invert(surface(P, -1, 2, -1, 2), X2, 1e-7));
  }

  @Test
  void example1IsInvertedByDixonsMatrixAlone() {
    assertTrue(
        new Dixon(patch(P))
            .guesses(X1).stream()
                .anyMatch(at -> Math.hypot(at[0] - 0.05514238183, at[1] - 0.2901757920) < 1e-7));
  }

  private static void assertOnly(double u, double v, List<Location> found) {
    assertEquals(1, found.size());
    assertEquals(u, found.get(0).parameters().get(0), 1e-8);
    assertEquals(v, found.get(0).parameters().get(1), 1e-8);
  }

  @Test
  void example2HasFourCriticalValuesAndTwoSingularPoints() {
    Poly phi = patch(Q).substituteInto(Implicitization.of(patch(P)));
    assertEquals(List.of(27, 24), List.of(phi.degree(0), phi.degree(1)));
    Poly curve = phi.compose(poly("2*s-1", "st"), poly("2*t", "st")).primitive();
    List<AlgebraicPoint> values = Roots.of(Resultants.eliminate(curve, curve.derivative(1), 1));
    assertArrayEquals(
        new double[] {-0.9219612261, -0.2092483191, 0, 0.2143226030},
        values.stream().mapToDouble(s -> 2 * s.toDouble() - 1).toArray(),
        1e-10);
    List<AlgebraicPoint> singular = Roots.above(values.get(2), curve);
    assertArrayEquals(
        new double[] {0.5915096845, 1.4968081709},
        singular.stream().mapToDouble(t -> 2 * t.toDouble()).toArray(),
        1e-10);
    for (AlgebraicPoint point : singular) {
      assertTrue(point.isRootOf(curve.derivative(0)) && point.isRootOf(curve.derivative(1)));
    }
    AlgebraicPoint right = AlgebraicPoint.ORIGIN.with(Ball.of(0.5 + 0.5e-6));
    assertArrayEquals(
        new double[] {0.5915089348, 0.5915104341, 1.4968070793, 1.4968092626},
        Roots.above(right, curve).stream().mapToDouble(t -> 2 * t.toDouble()).toArray(),
        1e-10);
  }

  @Test
  void example2IsClippedToThePatch() {
    Intersection result =
        Exact.intersect(surface(P, 0, 1, 0, 1), surface(Q, -1, 1, 0, 2), Options.defaults());
    assertProved("[1, 1, 1, 1, 1, 1, 1, 1, 4] 3 0", result);
  }
}
