package dev.locus.exact.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Factors and greatest common divisors over the integers, from the Rings library. Its signs and
 * exponents are not used: each factor is divided out here, and together they must leave a constant.
 */
public final class Factors {
  /** Rings answers in a random order, and results must not depend on it. */
  private static final Comparator<Poly> ORDER =
      Comparator.<Poly>comparingInt(Poly::degree).thenComparing(Poly::toString);

  private Factors() {}

  /** Returns the distinct irreducible factors of a polynomial other than 0, each primitive. */
  public static List<Poly> of(Poly p) {
    if (p.degree() <= 1) {
      return p.isConstant() ? List.of() : List.of(p.primitive());
    }
    Effort.spend(20.0 * p.terms() * p.degree() * Effort.product(p.bits(), p.bits()));
    List<Poly> found = new ArrayList<>();
    Poly core = p.primitive();
    // Rings can return a power of a variable as one factor.
    for (int variable = 0; variable <= p.top(); variable++) {
      if (Poly.variable(variable).divides(core)) {
        found.add(Poly.variable(variable));
        core = without(core, Poly.variable(variable));
      }
    }
    int top = core.top();
    if (!core.isUnivariate()) {
      PolynomialMethods.Factor(sparse(core, top + 1)).forEach(f -> found.add(from(f)));
    } else if (!core.isConstant()) {
      PolynomialMethods.Factor(dense(core)).forEach(f -> found.add(from(f, top)));
    }
    Poly rest = p.primitive();
    List<Poly> factors =
        found.stream().filter(f -> !f.isConstant()).distinct().sorted(ORDER).toList();
    for (Poly factor : factors) {
      rest = without(rest.over(factor), factor);
    }
    if (!rest.isConstant()) {
      throw new Undecided("a factorization failed its check");
    }
    return factors;
  }

  /** Divides out a primitive factor as often as it goes into a polynomial other than 0. */
  public static Poly without(Poly p, Poly factor) {
    Poly rest = p;
    for (Poly next = p.quotient(factor); next != null; next = next.quotient(factor)) {
      rest = next;
    }
    return rest;
  }

  /** Returns the primitive greatest common divisor; 0 only if both are 0. */
  public static Poly gcd(Poly p, Poly q) {
    if (p.isZero() || q.isZero() || p.equals(q)) {
      return (p.isZero() ? q : p).primitive();
    }
    if (p.isConstant() || q.isConstant()) {
      return Poly.ONE;
    }
    if (p.isUnivariate() && q.isUnivariate()) {
      return p.top() == q.top() ? ModularGcd.of(p, q) : Poly.ONE;
    }
    Effort.spend((double) p.terms() * q.terms() * (20 + Math.min(p.bits(), q.bits()) / 8.0));
    int variables = Math.max(p.top(), q.top()) + 1;
    return from(PolynomialMethods.PolynomialGCD(sparse(p, variables), sparse(q, variables)));
  }

  /** Returns the primitive greatest common divisor of several polynomials. */
  public static Poly gcd(List<Poly> all) {
    return all.stream().reduce(Poly.ZERO, Factors::gcd);
  }

  private static UnivariatePolynomial<BigInteger> dense(Poly p) {
    return UnivariatePolynomial.create(
        Rings.Z,
        Arrays.stream(p.coefficients(p.top()))
            .map(c -> new BigInteger(c.leadingNumber()))
            .toArray(BigInteger[]::new));
  }

  private static MultivariatePolynomial<BigInteger> sparse(Poly p, int variables) {
    List<Monomial<BigInteger>> terms = new ArrayList<>();
    Terms.forEach(
        p, variables, (powers, c) -> terms.add(new Monomial<>(powers, new BigInteger(c))));
    return MultivariatePolynomial.create(variables, Rings.Z, MonomialOrder.GREVLEX, terms);
  }

  private static Poly from(UnivariatePolynomial<BigInteger> p, int variable) {
    Poly[] coefficients = new Poly[p.degree() + 1];
    Arrays.setAll(coefficients, k -> Poly.of(number(p.get(k))));
    return Poly.of(variable, coefficients).primitive();
  }

  private static Poly from(MultivariatePolynomial<BigInteger> p) {
    Poly sum = Poly.ZERO;
    for (Monomial<BigInteger> term : p) {
      sum = sum.plus(Terms.monomial(number(term.coefficient), term.exponents));
    }
    return sum.primitive();
  }

  private static java.math.BigInteger number(BigInteger value) {
    return new java.math.BigInteger(value.toByteArray());
  }
}
