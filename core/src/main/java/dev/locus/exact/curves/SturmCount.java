package dev.locus.exact.curves;

import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts the common roots of two polynomials in the unit square without finding them (Yu's Theorem
 * 1, after Milne). For a corner (a, b), the roots of RES(α) are the values of −(x − a)(y − b) at
 * all complex solutions, and a Sturm sequence counts the negative ones.
 *
 * <p>That is sound only in general position, which is checked: the values must be distinct and not
 * zero. Yu's sums of squares for curves in space never are, so this serves plane curves alone.
 */
final class SturmCount {
  /** Past this degree² × bits of RES, a sequence costs more than testing the roots one by one. */
  private static final int LARGEST = 200_000;

  private SturmCount() {}

  /** Returns the number of roots, all simple and inside, or nothing if the position is special. */
  static OptionalInt inSquare(Poly f, Poly g) {
    int twice = 0;
    for (int corner = 0; corner < 4; corner++) {
      List<Poly> sturm = sequence(f, g, corner / 2, corner % 2);
      if (sturm.isEmpty()) {
        return OptionalInt.empty();
      }
      int farLeft =
          changes(
              sturm.stream().map(p -> p.leadingNumber().signum() * (p.degree() % 2 == 0 ? 1 : -1)));
      twice += (corner / 2 == corner % 2 ? 1 : -1) * (farLeft - changesAtZero(sturm));
    }
    return OptionalInt.of(twice / 2);
  }

  /** Returns the changes of sign in a sequence at α = 0; Yu counts the other steps. */
  static int changesAtZero(List<Poly> sturm) {
    return changes(sturm.stream().map(p -> p.coefficient(0, 0).leadingNumber().signum()));
  }

  private static int changes(Stream<Integer> signs) {
    List<Integer> kept = signs.filter(sign -> sign != 0).toList();
    return (int)
        IntStream.range(1, kept.size()).filter(k -> kept.get(k) * kept.get(k - 1) < 0).count();
  }

  /** Returns the Sturm sequence of RES(α) at a corner, or nothing if the position is special. */
  static List<Poly> sequence(Poly f, Poly g, int a, int b) {
    Poly first = onHyperbola(f, a, b);
    Poly second = onHyperbola(g, a, b);
    if (f.degree(0) == 0
        || g.degree(0) == 0
        || Stream.of(first, second)
            .anyMatch(p -> p.top() < 1 || !Resultants.leading(p, 1).isConstant())) {
      return List.of();
    }
    Poly alpha = Poly.variable(0);
    Poly res =
        Resultants.eliminate(first, second, 1).quotient(alpha.pow(f.degree(0) * g.degree(0)));
    if (res == null
        || alpha.divides(res)
        || (long) res.degree() * res.degree() * res.bits() > LARGEST) {
      return List.of();
    }
    List<Poly> sturm = new ArrayList<>(List.of(res));
    for (Poly next = res.derivative(0); !next.isZero(); ) {
      Poly before = sturm.get(sturm.size() - 1);
      sturm.add(next);
      // Dividing by a positive leading coefficient keeps the sign of the remainder.
      Poly rest =
          Resultants.remainder(before, next.times(next.leadingNumber().signum()), 0).negated();
      // This square divides it wherever the degrees fall one at a time.
      next =
          Objects.requireNonNullElse(rest.quotient(Poly.of(before.leadingNumber().pow(2))), rest);
    }
    return sturm.get(sturm.size() - 1).isConstant() ? sturm : List.of();
  }

  /** Eliminates x with α + (x − a)(y − b) = 0. Afterwards α is variable 0 and y − b variable 1. */
  private static Poly onHyperbola(Poly p, int a, int b) {
    Poly x = Poly.variable(0);
    Poly y = Poly.variable(1);
    return p.compose(x.plus(Poly.of(a)), y.plus(Poly.of(b)))
        .substitute(0, x.negated(), y, p.degree(0));
  }
}
