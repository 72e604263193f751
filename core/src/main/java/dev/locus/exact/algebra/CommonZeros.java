package dev.locus.exact.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Common zeros of several polynomials. */
public final class CommonZeros {
  /** Two resultants seldom share a root that is not a true one. */
  private static final int RESULTANTS = 2;

  private CommonZeros() {}

  /**
   * Eliminates the variable after the next one of a base point. Returns a polynomial in the next
   * variable that vanishes under every common zero, or zero if there is a common factor.
   */
  public static Poly project(AlgebraicPoint base, List<Poly> system) {
    int variable = base.size() + 1;
    List<Poly> sorted =
        system.stream()
            .map(p -> trim(base, p))
            .filter(p -> !p.isZero())
            .sorted(Comparator.comparingInt(p -> p.degree(variable)))
            .toList();
    if (sorted.isEmpty() || sorted.get(0).degree(variable) == 0) {
      return sorted.isEmpty() ? Poly.ZERO : sorted.get(0);
    }
    // Each factor of the first can divide no more mixtures of the others than there are others.
    int mixtures = sorted.size() * sorted.get(0).degree(variable);
    Poly projection = Poly.ZERO;
    for (int weight = 0, found = 0; weight < mixtures && found < RESULTANTS; weight++) {
      Poly mixture = Poly.ZERO;
      for (int k = sorted.size() - 1; k > 0; k--) {
        mixture = mixture.times(weight).plus(sorted.get(k));
      }
      Poly resultant =
          base.trim(base.reduce(Resultants.eliminate(sorted.get(0), mixture, variable)));
      if (!resultant.isZero()) {
        projection = base.gcd(projection, resultant);
        found += sorted.size() == 2 ? RESULTANTS : 1;
      }
    }
    return projection;
  }

  private static Poly trim(AlgebraicPoint base, Poly p) {
    int variable = base.size() + 1;
    return Poly.of(
        variable,
        Arrays.stream(base.reduce(p).coefficients(variable)).map(base::trim).toArray(Poly[]::new));
  }

  /** Returns the greatest common divisor at a base point of polynomials in its next variable. */
  public static Poly gcd(AlgebraicPoint base, List<Poly> system) {
    return system.stream().reduce(Poly.ZERO, base::gcd);
  }

  /**
   * Returns points of the unit square among which are all common zeros of polynomials in the
   * variables 0 and 1 that share no factor. Each coordinate has a polynomial of its own.
   */
  public static List<AlgebraicPoint> candidates(List<Poly> system) {
    List<AlgebraicPoint> firsts = Roots.of(project(AlgebraicPoint.ORIGIN, system));
    if (firsts.isEmpty()) {
      return List.of();
    }
    List<Poly> swapped =
        system.stream().map(p -> p.compose(Poly.variable(1), Poly.variable(0))).toList();
    List<AlgebraicPoint> points = new ArrayList<>();
    for (AlgebraicPoint second : Roots.of(project(AlgebraicPoint.ORIGIN, swapped))) {
      for (AlgebraicPoint first : firsts) {
        AlgebraicPoint point = first.with(second);
        if (system.stream().noneMatch(point::clearlyAvoids)) {
          points.add(point);
        }
      }
    }
    return points;
  }
}
