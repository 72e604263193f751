package dev.locus.exact.implicit;

import dev.locus.exact.algebra.Matrices;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.RationalPatch;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Planes, quadrics, tori and cyclides (Yang 5.3). Each kind is a linear family of equations, so a
 * patch of that kind gives its shape parameters by linear algebra, wherever it is placed.
 */
final class ClosedForm {
  private static final Poly X = Poly.variable(0);
  private static final Poly Y = Poly.variable(1);
  private static final Poly Z = Poly.variable(2);

  private ClosedForm() {}

  /** Returns the equation of a patch of known implicit degree, or null if it is of no such kind. */
  static @Nullable Poly recognize(RationalPatch patch, int degree) {
    if (degree == Implicitization.TOO_HIGH) {
      return null;
    }
    List<Poly> members = through(patch, degree);
    return members.size() == 1 ? members.get(0) : null;
  }

  /** Returns a basis of the equations of one family that a patch or a curve satisfies. */
  static List<Poly> through(RationalPatch patch, int degree) {
    List<Poly> family = family(degree);
    Poly[] coordinates = patch.coordinates().toArray(Poly[]::new);
    List<Poly> values =
        family.stream()
            .map(p -> p.homogenized(degree, Poly.variable(3)).compose(coordinates))
            .toList();
    List<Poly> members = new ArrayList<>();
    for (BigInteger[] relation : Matrices.relations(values, 2)) {
      Poly sum = Poly.ZERO;
      for (int k = 0; k < relation.length; k++) {
        sum = sum.plus(family.get(k).times(Poly.of(relation[k])));
      }
      members.add(sum.primitive());
    }
    return members;
  }

  /** Degrees 3 and 4 are Darboux's cyclides, which include Dupin's and the tori. */
  private static List<Poly> family(int degree) {
    List<Poly> family = new ArrayList<>(List.of(Poly.ONE, X, Y, Z));
    Poly square = X.pow(2).plus(Y.pow(2)).plus(Z.pow(2));
    if (degree >= 2) {
      family.addAll(List.of(X.pow(2), Y.pow(2), Z.pow(2), X.times(Y), Y.times(Z), Z.times(X)));
    }
    if (degree >= 3) {
      family.addAll(List.of(square.times(X), square.times(Y), square.times(Z)));
    }
    if (degree >= 4) {
      family.add(square.pow(2));
    }
    return family;
  }
}
