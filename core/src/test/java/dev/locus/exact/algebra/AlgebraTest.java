package dev.locus.exact.algebra;

import static dev.locus.exact.Formulas.poly;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.tool.job.Job;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlgebraTest {
  private static Poly random(Random random, int m, int n, double density) {
    Poly sum = Terms.monomial(BigInteger.ONE, random.nextInt(m + 1), n);
    for (int i = 0; i <= m; i++) {
      for (int j = 0; j < n; j++) {
        if (random.nextDouble() < density) {
          sum = sum.plus(Terms.monomial(BigInteger.valueOf(random.nextLong() >> 20), i, j));
        }
      }
    }
    return sum;
  }

  @Test
  void modularResultantEqualsTheLastSubresultant() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      double density = trial % 2 == 0 ? 1 : 0.2;
      Poly p = random(random, 3, 3 + random.nextInt(4), density);
      Poly q = random(random, 2, 3 + random.nextInt(3), density);
      List<Poly> chain = Resultants.subresultants(p, q, 1);
      Poly last = chain.get(chain.size() - 1);
      Poly expected = last.degree(1) == 0 ? last : Poly.ZERO;
      assertEquals(expected.pow(2), new ModularResultant(p, q, 1).compute().pow(2));
    }
  }

  @Test
  void factorsAreIrreducibleWhereRingsAloneGoesWrong() {
    assertEquals(List.of(poly("y", "xy")), Factors.of(poly("-3*y^2", "xy")));
    assertEquals(
        Set.of(poly("y-x", "xy"), poly("2*y+x", "xy")),
        Set.copyOf(Factors.of(poly("2*y^3-3*x*y^2+x^3", "xy"))));
    assertEquals(4, Factors.of(poly("x^3*y^2*(x^2-2)^2*(y*x-1)^3", "xy")).size());
  }

  @Test
  void isolatesCloseMultipleAndEndRoots() {
    List<AlgebraicPoint> roots =
        Roots.of(poly("x^2*(x-1)*(2*x-1)^3*(3*x-1)*(3*2^200*x-2^200-3)*(2*x^2-1)^2*(x+1)", "x"));
    double[] expected = {0, 1 / 3.0, 1 / 3.0, 0.5, Math.sqrt(0.5), 1};
    assertArrayEquals(
        expected, roots.stream().mapToDouble(AlgebraicPoint::toDouble).toArray(), 1e-15);
    assertEquals(-1, roots.get(1).compareLast(roots.get(2)));
  }

  @Test
  void equalNumbersAreEqualWhateverTheirPolynomials() {
    AlgebraicPoint first = Roots.of(poly("(2*x^2-1)*(x+3)", "x")).get(0);
    assertEquals(0, first.compareLast(Roots.of(poly("4*x^4-1", "x")).get(0)));
    assertEquals(-1, first.compareLast(Roots.of(poly("2^300*(2*x^2-1)-1", "x")).get(0)));
  }

  @Test
  void decidesSignsInATower() {
    AlgebraicPoint x = Roots.of(poly("2*x^2-1", "x")).get(0);
    List<AlgebraicPoint> above = Roots.above(x, poly("(y^2-x)*(y^2-2*x*y+x^2)+(2*x^2-1)*y", "xy"));
    assertEquals(2, above.size());
    assertEquals(0, above.get(0).sign(poly("y-x", "xy")));
    assertEquals(0, above.get(1).sign(poly("2*y^4-1", "xy")));
    assertEquals(-1, above.get(1).sign(poly("2^400*(2*y^4-1)-x", "xy")));
  }

  @Test
  void quotientsOfBallsEncloseTheTruth() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      Ball top = Ball.of(Math.scalb(random.nextGaussian(), random.nextInt(200) - 100));
      Ball bottom = Ball.of(Math.scalb(random.nextGaussian(), random.nextInt(200) - 100));
      Ball quotient = top.over(bottom, 40);
      assertEquals(0, quotient.times(bottom).minus(top).sign());
      assertTrue(quotient.accuracy() >= 38);
    }
  }

  @Test
  void refusesWorkPastTheLimitBeforeItStarts() {
    Poly large = random(new Random(3), 60, 60, 1);
    Attempt<Poly> attempt =
        Attempt.of(Job.of(1e-7), () -> Resultants.eliminate(large, large.derivative(1), 1));
    assertTrue(attempt.reason().contains("size limit"), attempt.reason());
  }
}
