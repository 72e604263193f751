package dev.locus.exact.space;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Resultants;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.implicit.Sheet;
import dev.locus.exact.patch.Cell;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The curves that some sheets make in the parameters of one patch: the irreducible factors of
 * Yang's φ, each with the marks at which it can pass onto or off a sheet.
 */
final class Pullback {
  /** What algebra knows of the contact along a curve. */
  enum Angle {
    TANGENT,
    /** One surface is singular all along the curve, so its multiplicity in φ tells nothing. */
    UNKNOWN,
    TRANSVERSAL
  }

  /** A curve's image lies on the implicit surface of a sheet. */
  record Incidence(Sheet sheet, Angle angle) {}

  private final RationalPatch patch;
  private final Trims trims;
  private final Map<Poly, Poly> substituted = new HashMap<>();
  private final Map<Poly, List<Poly>> factored = new HashMap<>();
  private final Map<Poly, Set<Poly>> marks = new LinkedHashMap<>();
  private final Map<Poly, List<Incidence>> incidences = new HashMap<>();
  private final List<Sheet> coincident = new ArrayList<>();

  Pullback(RationalPatch patch, Trims trims, Iterable<Sheet> sheets) {
    this.patch = patch;
    this.trims = trims;
    for (Sheet sheet : sheets) {
      Set<Poly> curves = new LinkedHashSet<>();
      if (pull(sheet.equation()).isZero()) {
        coincident.add(sheet);
        // A shared region can end at a side or a barrier, and sheets can cross where it is
        // singular.
        Arrays.stream(Side.values()).map(Side::line).forEach(curves::add);
        sheet.barriers().stream()
            .filter(barrier -> barrier.box().meets(patch.box()))
            .forEach(barrier -> curves.addAll(curvesOfFirst(barrier.equations())));
        curves.addAll(curvesOfFirst(sheet.gradient()));
        trims.curves().forEach(trim -> curves.addAll(curvesOf(trim)));
      } else {
        curves.addAll(curvesOfFirst(List.of(sheet.equation())));
      }
      curves.forEach(curve -> add(curve, sheet));
    }
    incidences.values().forEach(all -> all.sort(Comparator.comparing(Incidence::angle)));
  }

  Map<Poly, Set<Poly>> marks() {
    return marks;
  }

  /** Returns the sheets that a curve may lie on, the tangent ones first. */
  List<Incidence> incidences(Poly curve) {
    return incidences.getOrDefault(curve, List.of());
  }

  /** Returns the sheets whose implicit surface holds the whole patch. */
  List<Sheet> coincident() {
    return coincident;
  }

  private Poly pull(Poly equation) {
    return substituted.computeIfAbsent(equation, patch::substituteInto);
  }

  /** Returns the curves in the square of the first equation that the patch does not satisfy. */
  private List<Poly> curvesOfFirst(List<Poly> equations) {
    return curvesOf(
        equations.stream().map(this::pull).filter(p -> !p.isZero()).findFirst().orElse(Poly.ONE));
  }

  private List<Poly> curvesOf(Poly phi) {
    if (phi.terms() > SurfacePair.LARGEST_PHI) {
      throw new Undecided(Effort.TOO_LARGE);
    }
    return factored.computeIfAbsent(
        phi,
        p ->
            mayVanish(p) ? Factors.of(p).stream().filter(Pullback::mayVanish).toList() : List.of());
  }

  private static boolean mayVanish(Poly p) {
    return Cell.mayHoldZero(List.of(p));
  }

  private void add(Poly curve, Sheet sheet) {
    Predicate<Poly> satisfied = equation -> curve.divides(pull(equation));
    List<Poly> cuts = new ArrayList<>(sheet.limits(patch.box(), satisfied));
    Angle angle = Angle.TRANSVERSAL;
    // Along a simple factor the implicit surface is singular only where φ is.
    if (curve.divides(pull(sheet.equation()).over(curve))) {
      cuts.add(sheet.singularities(satisfied));
      boolean singular =
          sheet.gradient().stream().allMatch(satisfied)
              || patch.normal().stream().allMatch(curve::divides);
      angle = singular ? Angle.UNKNOWN : Angle.TANGENT;
    }
    Set<Poly> own = marks.computeIfAbsent(curve, key -> new LinkedHashSet<>(trims.marks(key)));
    // Each curve needs a resultant, so a hopeless patch shows before all its sheets are made.
    Effort.require(Resultants.cost(curve, curve.derivative(1), 1) * marks.size());
    cuts.forEach(cut -> own.add(pull(cut).primitive()));
    incidences.computeIfAbsent(curve, key -> new ArrayList<>()).add(new Incidence(sheet, angle));
  }
}
