package dev.locus.exact.curves;

import static dev.locus.exact.Formulas.poly;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Exact;
import dev.locus.RationalCurve;
import dev.locus.exact.algebra.CommonZeros;
import dev.locus.exact.algebra.Poly;
import dev.locus.geometry.NurbsCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Example 3 of Yu and others' paper on the intersection of Bézier and B-spline curves. */
class SturmCountTest {
  private static final Poly F = poly("4*x+3*y^2-2*y-1", "xy");
  private static final Poly G = poly("-2*x^2+2*x-2*y", "xy");

  @Test
  void example3KeepsItsSignThreeTwoTwoAndThreeTimes() {
    List<Integer> kept = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      List<Poly> sturm = SturmCount.sequence(F, G, corner / 2, corner % 2);
      kept.add(sturm.size() - 1 - SturmCount.changesAtZero(sturm));
    }
    assertEquals(List.of(3, 2, 2, 3), kept);
    assertEquals(
        poly("27*a^4+126*a^3+173*a^2+54*a+3", "a"), SturmCount.sequence(F, G, 0, 0).get(0));
    assertEquals(OptionalInt.of(1), SturmCount.inSquare(F, G));
  }

  @Test
  void example3MeetsOnce() {
    double[] knots = {0, 0, 0, 1, 1, 1};
    NurbsCurve a = NurbsCurve.of(2, knots, new double[][] {{0, 0}, {1, 1}, {2, 0}});
    NurbsCurve b = NurbsCurve.of(2, knots, new double[][] {{0.5, 0}, {1, 1}, {0, 2}});
    assertEquals(
        OptionalInt.of(1), Exact.countIntersections(RationalCurve.of(a), RationalCurve.of(b)));
  }

  @Test
  void declinesRootsThatAreMultipleOrOnTheBoundary() {
    assertEquals(
        OptionalInt.empty(), SturmCount.inSquare(poly("x-y", "xy"), poly("(2*x-1)^2+x-y", "xy")));
    assertEquals(
        OptionalInt.empty(), SturmCount.inSquare(poly("2*x-y+1", "xy"), poly("x+y-1", "xy")));
  }

  @Test
  void agreesWithIsolationOnRandomSystems() {
    Random random = new Random(1);
    int counted = 0;
    for (int trial = 0; trial < 150; trial++) {
      List<Poly> system = List.of(separable(random), separable(random));
      OptionalInt count = SturmCount.inSquare(system.get(0), system.get(1));
      if (count.isPresent()) {
        assertEquals(CommonZeros.candidates(system).size(), count.getAsInt());
        counted += count.getAsInt();
      }
    }
    assertTrue(counted > 50, "only " + counted + " roots were counted");
  }

  private static Poly separable(Random random) {
    Poly sum = Poly.ZERO;
    for (int variable = 0; variable < 2; variable++) {
      Poly product = Poly.ONE;
      for (int k = 0; k < 3; k++) {
        product = product.times(Poly.of(variable, Poly.of(-random.nextInt(50)), Poly.of(49)));
      }
      sum = product.minus(sum);
    }
    return sum;
  }
}
