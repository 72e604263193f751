package dev.locus.exact;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.locus.Rational;
import dev.locus.RationalCurve;
import dev.locus.RationalSurface;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Terms;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/** Reads polynomials, curves and surfaces as the papers print them. */
public final class Formulas {
  private Formulas() {}

  /** Reads a polynomial whose variables are the letters of a word. */
  public static Poly poly(String text, String letters) {
    Poly sum = Poly.ZERO;
    for (var term : MultivariatePolynomial.parse(text, Rings.Z, letters.split("(?!^)"))) {
      sum = sum.plus(Terms.monomial(new BigInteger(term.coefficient.toString()), term.exponents));
    }
    return sum;
  }

  /** Reads "x, y, z, w" in u and v. */
  public static RationalPatch patch(String text) {
    return RationalPatch.of(Stream.of(text.split(",", -1)).map(part -> poly(part, "uv")).toList());
  }

  /** Reads "x, y, z, w" in u and v, over a rectangle. */
  public static RationalSurface surface(String text, double u0, double u1, double v0, double v1) {
    List<Rational[][]> c = Stream.of(text.split(",", -1)).map(Formulas::table).toList();
    return RationalSurface.ofPowers(
        c.get(0), c.get(1), c.get(2), c.get(3), new Interval(u0, u1), new Interval(v0, v1));
  }

  /** Reads "x, y, z, w" in v, over a range. */
  public static RationalCurve curve(String text, double low, double high) {
    List<Rational[]> c = Stream.of(text.split(",", -1)).map(part -> table(part)[0]).toList();
    return RationalCurve.ofPowers(c.get(0), c.get(1), c.get(2), c.get(3), new Interval(low, high));
  }

  private static Rational[][] table(String text) {
    return Stream.of(poly(text, "uv").coefficients(0))
        .map(
            row ->
                Stream.of(row.coefficients(1))
                    .map(c -> new Rational(c.leadingNumber(), BigInteger.ONE))
                    .toArray(Rational[]::new))
        .toArray(Rational[][]::new);
  }
}
