package dev.locus.exact.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Elimination of one variable from two polynomials. */
public final class Resultants {
  /** Up to this degree the remainder sequence is so short that primes do not pay. */
  private static final int SHORT_SEQUENCE = 2;

  private Resultants() {}

  /**
   * Returns the resultant up to a constant factor. A polynomial that lacks the variable is returned
   * as it is, not as a power: it has the same zeros.
   */
  public static Poly eliminate(Poly p, Poly q, int variable) {
    int least = Math.min(p.degree(variable), q.degree(variable));
    if (least == 0) {
      return p.degree(variable) == 0 ? p : q;
    }
    if (least > SHORT_SEQUENCE && p.top() <= 1 && q.top() <= 1) {
      return new ModularResultant(p, q, variable).compute().primitive();
    }
    List<Poly> chain = subresultants(p, q, variable);
    Poly last = chain.get(chain.size() - 1);
    return last.degree(variable) == 0 ? last.primitive() : Poly.ZERO;
  }

  /** Returns about the work that {@link #eliminate} takes in the variables 0 and 1. */
  public static double cost(Poly p, Poly q, int variable) {
    return new ModularResultant(p, q, variable).cost();
  }

  /**
   * Returns the input of lower degree and then the regular subresultants, in falling degree and up
   * to sign. Where both inputs keep their degree, their greatest common divisor is the last entry
   * whose leading coefficient does not vanish.
   */
  static List<Poly> subresultants(Poly p, Poly q, int variable) {
    if (p.degree(variable) < q.degree(variable)) {
      return subresultants(q, p, variable);
    }
    List<Poly> chain = new ArrayList<>(List.of(q));
    Poly scale = leading(q, variable).pow(p.degree(variable) - q.degree(variable));
    Poly previous = q;
    Poly next = remainder(p, q, variable);
    while (!next.isZero()) {
      int drop = previous.degree(variable) - next.degree(variable);
      Poly regular =
          drop == 1
              ? next
              : next.times(leading(next, variable).pow(drop - 1)).over(scale.pow(drop - 1));
      chain.add(regular);
      if (next.degree(variable) == 0) {
        break;
      }
      Poly divisor = scale.pow(drop).times(leading(previous, variable));
      next = remainder(previous, next, variable).over(divisor);
      previous = regular;
      scale = leading(regular, variable);
    }
    return chain;
  }

  /** Returns the coefficient of the highest power of a variable. */
  public static Poly leading(Poly p, int variable) {
    return p.coefficient(variable, p.degree(variable));
  }

  /** Returns the remainder of p · leading(q)^(1 + degree p − degree q) by q. */
  public static Poly remainder(Poly p, Poly q, int variable) {
    return divide(p, q, variable, false);
  }

  /** Returns the quotient that goes with {@link #remainder}. */
  static Poly quotient(Poly p, Poly q, int variable) {
    return divide(p, q, variable, true);
  }

  private static Poly divide(Poly p, Poly q, int variable, boolean keepQuotient) {
    Poly[] rest = p.coefficients(variable);
    Poly[] by = q.coefficients(variable);
    int degree = by.length - 1;
    for (int k = rest.length - 1; k >= degree; k--) {
      Poly digit = rest[k].negated();
      for (int j = 0; j < (keepQuotient ? rest.length : k); j++) {
        if (j != k) {
          rest[j] = rest[j].times(by[degree]);
        }
      }
      for (int j = 0; j < degree; j++) {
        rest[k - degree + j] = rest[k - degree + j].plus(digit.times(by[j]));
      }
    }
    int cut = Math.min(degree, rest.length);
    return Poly.of(
        variable,
        keepQuotient ? Arrays.copyOfRange(rest, cut, rest.length) : Arrays.copyOf(rest, cut));
  }
}
