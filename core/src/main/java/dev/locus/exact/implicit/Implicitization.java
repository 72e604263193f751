package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Modular;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.RationalPatch;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds the implicit equation of a patch by the cheapest method that applies. */
public final class Implicitization {
  /** Stands for any degree past the largest one searched for. */
  static final int TOO_HIGH = 100;

  /** The search for a degree solves for 455 coefficients here, which takes a tenth of a second. */
  private static final int LARGEST_SEARCHED = 12;

  /** The degree of tori and cyclides, up to which the search costs less than Dixon's matrix. */
  private static final int LARGEST_CLOSED_FORM = 4;

  private Implicitization() {}

  /** Returns the irreducible implicit equation. */
  public static Poly of(RationalPatch patch) {
    if (patch.normal().stream().allMatch(Poly::isZero)) {
      throw new Undecided("a patch is degenerate: it is a curve or a point");
    }
    Poly equation = ClosedForm.recognize(patch, lowestDegree(patch, 1, LARGEST_CLOSED_FORM));
    if (equation == null) {
      equation = Projectable.implicitize(patch);
    }
    return equation == null ? new Dixon(patch).implicitize() : equation;
  }

  /** Returns, quickly, whether the implicit degree seems to be at most that of a torus. */
  public static boolean isOfLowDegree(RationalPatch patch) {
    return lowestDegree(patch, 1, LARGEST_CLOSED_FORM) != TOO_HIGH;
  }

  /** Estimates the implicit degree in modular arithmetic. It serves to choose, not to prove. */
  public static int degree(RationalPatch patch) {
    int degree = lowestDegree(patch, 1, LARGEST_CLOSED_FORM);
    if (degree != TOO_HIGH) {
      return degree;
    }
    int order = 2 * patch.degree(0) * patch.degree(1);
    if (order <= Dixon.LARGEST_ORDER && new Dixon(patch).rank() == order) {
      return order;
    }
    return lowestDegree(patch, LARGEST_CLOSED_FORM + 1, LARGEST_SEARCHED);
  }

  /** Returns the first degree whose monomials are dependent at scattered points of the patch. */
  private static int lowestDegree(RationalPatch patch, int from, int to) {
    SplittableRandom random = new SplittableRandom(1);
    for (int degree = from; degree <= to; degree++) {
      int count = (degree + 1) * (degree + 2) * (degree + 3) / 6;
      long[][] matrix = new long[count][];
      for (int row = 0; row < count; row++) {
        long[] at = {random.nextLong(Modular.PRIME), random.nextLong(Modular.PRIME)};
        long[] point =
            patch.coordinates().stream()
                .mapToLong(p -> p.evaluateModulo(Modular.PRIME, at))
                .toArray();
        matrix[row] = new long[count];
        monomials(point, 0, degree, 1, matrix[row], 0);
      }
      if (Modular.maximalMinor(matrix)[0].length < count) {
        return degree;
      }
    }
    return TOO_HIGH;
  }

  private static int monomials(
      long[] point, int from, int degree, long factor, long[] row, int at) {
    if (degree == 0) {
      row[at] = factor;
      return at + 1;
    }
    int next = at;
    for (int c = from; c < point.length; c++) {
      next = monomials(point, c, degree - 1, factor * point[c] % Modular.PRIME, row, next);
    }
    return next;
  }

  /** Drops extraneous factors: returns the one that vanishes on the patch, or null. */
  static @Nullable Poly vanishingFactor(Poly multiple, RationalPatch patch) {
    if (multiple.isZero()) {
      return null;
    }
    return Factors.of(multiple).stream()
        .filter(factor -> patch.substituteInto(factor).isZero())
        .findFirst()
        .orElse(null);
  }

  /** Returns Yang's three moving planes (his equation 9), with the parameters as variables 3, 4. */
  static List<Poly> movingPlanes(RationalPatch patch) {
    List<Poly> point = List.of(Poly.variable(0), Poly.variable(1), Poly.variable(2), Poly.ONE);
    return RationalPatch.coincidence(point, patch.coordinates(Poly.variable(3), Poly.variable(4)));
  }
}
