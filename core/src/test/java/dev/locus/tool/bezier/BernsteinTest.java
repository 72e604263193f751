package dev.locus.tool.bezier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class BernsteinTest {
  private static double[] series(int degree, DoubleUnaryOperator function) {
    double[] samples = new double[degree + 1];
    Arrays.setAll(samples, i -> function.applyAsDouble(Chebyshev.of(degree).node(i)));
    return Chebyshev.of(degree).series(samples, 1);
  }

  @Test
  void findsCloseCrossingsInOrder() {
    double[] series = series(3, t -> (t - 0.2) * (t - 0.5) * (t - 0.50001));
    double[] roots = Bernstein.crossings(Chebyshev.of(3).bernstein(series, 1), 0);
    assertArrayEquals(new double[] {0.2, 0.5, 0.50001}, roots, 1e-9);
  }

  @Test
  void aRootAtAnEndDoesNotHideTheCrossingBetweenTheEnds() {
    for (double atEnd : new double[] {0, 1e-17}) {
      // t·(1 − 2t), which starts upwards from its root.
      assertEquals(0.5, Bernstein.root(new double[] {atEnd, 0.5, -1}), 1e-12);
    }
  }

  @Test
  void restrictsBeyondTheUnitInterval() {
    double[] c = Chebyshev.of(4).bernstein(series(4, t -> t * t * t * t - t), 1);
    Bernstein.restrict(c, 0, 4, 1, -0.5, 0);
    assertEquals(0.25 + 1.0 / 256, Bernstein.value(Bernstein.elevate(c, 7), 0.5), 1e-13);
  }

  @Test
  void integratesASeries() {
    assertEquals(Math.E - 1, Chebyshev.value(Chebyshev.integral(series(14, Math::exp)), 1), 1e-14);
  }
}
