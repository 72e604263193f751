package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Passes between a polynomial and its terms, each a coefficient with its exponents. */
public final class Terms {
  private Terms() {}

  /** Visits the terms that are not zero, from the leading one down. */
  public static void forEach(Poly p, int variables, BiConsumer<int[], BigInteger> visitor) {
    visit(p, new int[variables], visitor);
  }

  private static void visit(Poly p, int[] exponents, BiConsumer<int[], BigInteger> visitor) {
    if (p.isConstant()) {
      if (!p.isZero()) {
        visitor.accept(exponents.clone(), p.leadingNumber());
      }
      return;
    }
    for (int k = p.degree(p.top()); k >= 0; k--) {
      exponents[p.top()] = k;
      visit(p.coefficient(p.top(), k), exponents, visitor);
    }
  }

  /** Returns one term. */
  public static Poly monomial(BigInteger coefficient, int... exponents) {
    Poly term = Poly.of(coefficient);
    for (int variable = 0; variable < exponents.length; variable++) {
      Poly[] powers = new Poly[exponents[variable] + 1];
      Arrays.fill(powers, Poly.ZERO);
      powers[exponents[variable]] = term;
      term = Poly.of(variable, powers);
    }
    return term;
  }
}
