package dev.locus.exact.implicit;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.CommonZeros;
import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import dev.locus.exact.algebra.Roots;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Cell;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A curve or a point in space at which a path on the implicit surface can enter or leave the patch:
 * a side, or the image of parameters where the patch is irregular (Projectable 4.1). It takes the
 * place of the sampled boundary of Yang 4.4.
 *
 * @param equations vanish on the barrier and on no other curve; the simplest comes first
 * @param curve the barrier as a curve, or null if it is a point
 * @param box a box around it
 */
public record Barrier(List<Poly> equations, @Nullable RationalPatch curve, Box box) {

  /** Returns all barriers of a patch. */
  static List<Barrier> of(RationalPatch patch) {
    List<Barrier> barriers = new ArrayList<>();
    for (Side side : Side.values()) {
      barriers.add(along(patch.side(side)));
    }
    List<Poly> normal = Side.strip(patch.normal());
    if (Cell.mayHoldZero(normal)) {
      Poly common = Factors.gcd(normal);
      for (Poly factor : Factors.of(common)) {
        if (Cell.mayHoldZero(List.of(factor))) {
          barriers.add(along(fold(patch, factor)));
        }
      }
      for (AlgebraicPoint point :
          CommonZeros.candidates(normal.stream().map(p -> p.over(common)).toList())) {
        barriers.add(at(patch, point));
      }
    }
    return barriers;
  }

  /** Returns the image of a line along which a patch is irregular. */
  private static RationalPatch fold(RationalPatch patch, Poly line) {
    if (line.degree() > 1) {
      throw new Undecided("a patch folds over along a curve");
    }
    int solved = line.top();
    Poly numerator = line.coefficient(solved, 0).negated();
    Poly t = Poly.variable(0);
    RationalPatch curve =
        RationalPatch.of(
            patch.coordinates().stream()
                .map(
                    p ->
                        p.substitute(
                            solved, numerator, line.coefficient(solved, 1), patch.degree(solved)))
                .map(p -> p.compose(t, t))
                .toList());
    if (Cell.mayHoldZero(curve.coordinates().subList(3, 4))) {
      throw new Undecided("a patch folds over along a line that runs to infinity");
    }
    return curve;
  }

  /**
   * Takes the planes through a curve, and then cylinders over it. One moving plane has a root in
   * common with more mixtures of the other two than its degree only if it has one with both.
   */
  static Barrier along(RationalPatch curve) {
    List<Poly> equations = new ArrayList<>(ClosedForm.through(curve, 1));
    if (equations.size() < 2) {
      List<Poly> planes = Implicitization.movingPlanes(curve);
      int axis = 0;
      while (curve.tangent(0).get(axis).isZero()) {
        axis++;
      }
      for (int weight = 0; weight < curve.degree(0) + 3; weight++) {
        Poly mixture = planes.get((axis + 1) % 3).plus(planes.get((axis + 2) % 3).times(weight));
        equations.add(cylinder(planes.get(axis), mixture));
      }
      equations.removeIf(Poly::isZero);
    }
    return new Barrier(equations, curve.isPoint() ? null : curve, curve.box());
  }

  /** Eliminates the parameter, after dropping the roots that the first plane has everywhere. */
  private static Poly cylinder(Poly plane, Poly other) {
    return Resultants.eliminate(Projectable.inLowestTerms(plane), other, 3);
  }

  private static Barrier at(RationalPatch patch, AlgebraicPoint point) {
    List<Poly> equations = new ArrayList<>();
    for (Poly plane : Implicitization.movingPlanes(patch)) {
      Poly equation = plane;
      for (AlgebraicPoint level = point; level.size() > 0; level = level.parent()) {
        Poly root = level.polynomial().compose(Poly.variable(3), Poly.variable(4));
        equation = Resultants.eliminate(equation, root, level.size() + 2);
      }
      if (equation.isZero()) {
        throw new Undecided("an irregular point of a patch is conjugate to a base point");
      }
      equations.add(equation);
    }
    return new Barrier(equations, null, Box.of(patch.enclose(point)));
  }

  /** Returns the points at which a path along this barrier can leave it: ends, turns, crossings. */
  private List<Barrier> stops() {
    if (curve == null) {
      return List.of();
    }
    List<AlgebraicPoint> stops = new ArrayList<>();
    Poly t = Poly.variable(0);
    stops.addAll(Roots.of(t.times(t.minus(Poly.ONE)).times(Factors.gcd(curve.tangent(0)))));
    List<Poly> twice =
        RationalPatch.coincidence(curve.coordinates(), curve.coordinates(Poly.variable(1), t));
    Poly retraced = Factors.gcd(twice);
    stops.addAll(
        Roots.of(
            CommonZeros.project(
                AlgebraicPoint.ORIGIN, twice.stream().map(p -> p.over(retraced)).toList())));
    return stops.stream().map(stop -> at(curve, stop)).toList();
  }

  /** Returns the first equation that a path does not satisfy or, if it runs along, its stops'. */
  public Stream<Poly> limits(Box around, Predicate<Poly> satisfied) {
    if (!box.meets(around)) {
      return Stream.empty();
    }
    Optional<Poly> crossed = equations.stream().filter(satisfied.negate()).findFirst();
    return crossed.isPresent()
        ? crossed.stream()
        : stops().stream().flatMap(stop -> stop.limits(around, satisfied));
  }
}
