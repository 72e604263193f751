package dev.locus;

import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The zeros of an irreducible polynomial in x, y and z. Its coefficients are coprime whole numbers,
 * and the one of the highest power of z, then y, then x is positive, so equal surfaces are equal.
 */
public final class ImplicitSurface {
  private final Poly equation;

  ImplicitSurface(Poly equation) {
    this.equation = equation;
  }

  /** Returns the total degree. */
  public int degree() {
    return equation.degree();
  }

  /** Returns the coefficient of x^i y^j z^k. */
  public BigInteger coefficient(int i, int j, int k) {
    if (i < 0 || j < 0 || k < 0) {
      throw new IllegalArgumentException("an exponent is negative");
    }
    return equation.coefficient(2, k).coefficient(1, j).coefficient(0, i).leadingNumber();
  }

  /** Returns the sign of the polynomial at a point; 0 if the point is on the surface. */
  public int signAt(Rational x, Rational y, Rational z) {
    Poly value = equation;
    List<Rational> point = List.of(x, y, z);
    for (int c = 0; c < 3; c++) {
      value =
          value.substitute(
              c,
              Poly.of(point.get(c).numerator()),
              Poly.of(point.get(c).denominator()),
              value.degree(c));
    }
    return value.leadingNumber().signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ImplicitSurface that && equation.equals(that.equation);
  }

  @Override
  public int hashCode() {
    return equation.hashCode();
  }

  /** Returns the polynomial as algebra systems read it, such as {@code z^2 - 2*x*y + 1}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Terms.forEach(
        equation,
        3,
        (powers, coefficient) -> {
          List<String> factors = new ArrayList<>();
          for (int c = 0; c < 3; c++) {
            if (powers[c] > 0) {
              factors.add("xyz".charAt(c) + (powers[c] > 1 ? "^" + powers[c] : ""));
            }
          }
          if (factors.isEmpty() || !coefficient.abs().equals(BigInteger.ONE)) {
            factors.add(0, coefficient.abs().toString());
          }
          text.append(text.isEmpty() ? "" : coefficient.signum() < 0 ? " - " : " + ");
          text.append(String.join("*", factors));
        });
    return text.toString();
  }
}
