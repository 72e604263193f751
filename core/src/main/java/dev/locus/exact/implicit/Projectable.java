package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Matrices;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import dev.locus.exact.patch.RationalPatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Implicitization by successive resultants (Projectable 2), for a patch whose height along some
 * axis depends on one parameter alone. Revolved and orbit-based surfaces are of that form, and a
 * ruled surface can be brought into it.
 */
public final class Projectable {
  private Projectable() {}

  /** Returns the implicit equation, or null if the patch is not projectable. */
  public static @Nullable Poly implicitize(RationalPatch patch) {
    List<Poly> planes =
        withHeight(patch, Implicitization.movingPlanes(patch)).stream()
            .map(Projectable::inLowestTerms)
            .toList();
    for (int degree = 0; degree <= 1; degree++) {
      for (int axis = 0; axis < 3; axis++) {
        for (int inner = 3; inner <= 4; inner++) {
          if (planes.get(axis).degree(inner) == degree) {
            Poly multiple = eliminate(planes, axis, inner);
            Poly equation = Implicitization.vanishingFactor(multiple, patch);
            if (equation != null) {
              return equation;
            }
          }
        }
      }
    }
    return null;
  }

  /** Makes one moving plane that of a height which one parameter leaves alone, if there is one. */
  private static List<Poly> withHeight(RationalPatch patch, List<Poly> planes) {
    List<Poly> turned = new ArrayList<>(planes);
    Stream.of(0, 1)
        .flatMap(direction -> Matrices.relations(patch.tangent(direction), 2).stream())
        .findFirst()
        .ifPresent(
            axis -> {
              Poly height = Poly.ZERO;
              int replaced = 0;
              for (int c = 0; c < 3; c++) {
                height = height.plus(planes.get(c).times(Poly.of(axis[c])));
                replaced = axis[c].signum() == 0 ? replaced : c;
              }
              turned.set(replaced, height);
            });
    return turned;
  }

  private static Poly eliminate(List<Poly> planes, int axis, int inner) {
    int outer = inner == 3 ? 4 : 3;
    Poly height = planes.get(axis);
    Poly first = planes.get((axis + 1) % 3);
    Poly second = planes.get((axis + 2) % 3);
    if (height.degree(inner) == 0) {
      // Theorem 2.1: the sections are plane curves L(x, y, s), without their content in s.
      Poly sections = inLowestTerms(Resultants.eliminate(first, second, inner));
      return Resultants.eliminate(sections, height, outer);
    }
    // Lemma 2.2: the height itself takes the place of the parameter along the rulings.
    return Resultants.eliminate(
        inLowestTerms(Resultants.eliminate(first, height, inner)),
        inLowestTerms(Resultants.eliminate(second, height, inner)),
        outer);
  }

  /** Divides by the factors in which only the parameters occur. */
  static Poly inLowestTerms(Poly p) {
    Stream<Poly> coefficients = Stream.of(p);
    for (int axis = 0; axis < 3; axis++) {
      int variable = axis;
      coefficients = coefficients.flatMap(c -> Arrays.stream(c.coefficients(variable)));
    }
    return p.isZero() ? p : p.over(Factors.gcd(coefficients.toList()));
  }
}
