package dev.locus;

import static dev.locus.exact.Formulas.surface;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.exact.Formulas;
import dev.locus.exact.Graphs;
import dev.locus.exact.Nets;
import dev.locus.exact.algebra.Poly;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ExactTest {
  private static final Rational ONE = Rational.of(1);

  private static String equation(RationalSurface surface) {
    List<ImplicitSurface> all = Exact.implicitize(surface);
    assertEquals(1, all.size());
    return all.get(0).toString();
  }

  @Test
  void readsFractions() {
    assertEquals(Rational.of(-11, 6), Rational.parse(" 2.2 / -1.2 "));
    assertEquals(Rational.of(1000), Rational.parse("1e3"));
    assertNotEquals(Rational.parse("0.1"), Rational.of(0.1));
    for (double value : new double[] {0.1, -3e200, Double.MIN_VALUE, 0}) {
      assertEquals(value, Rational.of(value).doubleValue());
    }
    for (String text : List.of("", "1/0", "x", "1/2/3", "1e999999999")) {
      assertThrows(IllegalArgumentException.class, () -> Rational.parse(text), text);
    }
    assertThrows(IllegalArgumentException.class, () -> Rational.of(Double.NaN));
  }

  @Test
  void recognizesQuadricsToriAndCyclides() {
    assertEquals("z^2 + y^2 + x^2 - 1", equation(RationalSurface.of(Nets.sphere())));
    String torus = "(3+v^2)*(1-u^2), (3+v^2)*2*u, 2*v*(1+u^2), (1+u^2)*(1+v^2)";
    assertEquals(
        "z^4 + 2*y^2*z^2 + 2*x^2*z^2 + 6*z^2 + y^4 + 2*x^2*y^2 - 10*y^2 + x^4 - 10*x^2 + 9",
        equation(surface(torus, 0, 1, 0, 1)));
    // Dupin's cyclide with a = 5, b = 4, c = 3 and d = 4, from the half-angle forms of its angles.
    String x = "4*(3*(1+u^2)*(1+v^2)-5*(1-u^2)*(1-v^2))+16*(1-u^2)*(1+v^2)";
    String rest =
        "8*u*(5*(1+v^2)-4*(1-v^2)), 8*v*(3*(1-u^2)-4*(1+u^2)), 5*(1+u^2)*(1+v^2)-3*(1-u^2)*(1-v^2)";
    Poly printed = Formulas.poly("(x^2+y^2+z^2)^2-4*(5*x-12)^2-64*y^2", "xyz");
    assertEquals(
        List.of(new ImplicitSurface(printed)),
        Exact.implicitize(surface(x + "," + rest, 0, 1, 0, 1)));
  }

  @Test
  void implicitizesAPatchWithoutBasePoints() {
    Random random = new Random(1);
    NurbsSurface patch =
        Nets.bezier(2, 2, (i, j) -> random.ints(3, -9, 10).asDoubleStream().toArray());
    ImplicitSurface surface = Exact.implicitize(RationalSurface.of(patch)).get(0);
    assertEquals(8, surface.degree());
    Point p = patch.point(0.25, 0.625);
    assertEquals(0, surface.signAt(Rational.of(p.x()), Rational.of(p.y()), Rational.of(p.z())));
    assertNotEquals(
        0, surface.signAt(Rational.of(p.x()), Rational.of(p.y()), Rational.of(Math.nextUp(p.z()))));
  }

  @Test
  void takesControlPointsThatNoDoubleHolds() {
    Rational[][] points = new Rational[4][];
    Arrays.setAll(
        points, k -> new Rational[] {Rational.of(k / 2), Rational.of(k % 2), Rational.of(1, 3)});
    RationalSurface plane =
        RationalSurface.of(
            1, 1, Nets.clamped(1), Nets.clamped(1), points, new Rational[] {ONE, ONE, ONE, ONE});
    assertEquals(BigInteger.valueOf(3), Exact.implicitize(plane).get(0).coefficient(0, 0, 1));
    RationalSurface bowl = surface("3*u, 3*v, 1+(2*u-1)^2+(2*v-1)^2, 3", 0, 1, 0, 1);
    Graphs.assertProved("[0] 1 0", Exact.intersect(plane, bowl, Options.defaults()));
    assertTrue(
        Exact.intersect(RationalSurface.of(plane.toNurbs()), bowl, Options.defaults()).isEmpty());
  }

  @Test
  void invertsOnPlanesSeamsAndCrossings() {
    RationalSurface plane = surface("u+u*v, v, 0, 1", 0, 2, 0, 2);
    assertArrayEquals(
        new double[] {1.5, 1},
        Exact.invert(plane, new Point(3, 1, 0), 1e-9).get(0).parameters().stream()
            .mapToDouble(p -> p)
            .toArray(),
        1e-12);
    RationalSurface sphere = RationalSurface.of(Nets.sphere());
    assertEquals(1, Exact.invert(sphere, new Point(0, 1, 0), 1e-9).size());
    assertEquals(2, Exact.invert(sphere, new Point(0.6, 0, 0.8), 1e-9).size());
    assertEquals(4, Exact.invert(sphere, new Point(0, 0, 1), 1e-9).size());
    assertEquals(List.of(), Exact.invert(sphere, new Point(0.6, 0, 0.8000001), 1e-9));
    assertEquals(
        2,
        Exact.invert(surface("u*v, u, v^2, 1", -1, 1, -1, 1), new Point(0, 0, 0.5), 1e-9).size());
  }

  @Test
  void refusesBadInput() {
    assertThrows(IllegalArgumentException.class, () -> surface("u, v, 1, u-v", 0, 1, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> surface("u, v, 1, 0", 0, 1, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> surface("u, v, 1, 1", 0, 0, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> surface("u, u, 1, 1", 0, 1, 0, 1));
    assertThrows(
        ArithmeticException.class, () -> Exact.implicitize(surface("u+v, u+v, 1, 1", 0, 1, 0, 1)));
  }
}
