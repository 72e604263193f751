package dev.locus.exact;

import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.patch.Candidates;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.space.SurfacePair;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import dev.locus.tool.job.OutOfTime;
import dev.locus.weld.Swap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Chooses which of two surfaces to implicitize (Yang 4.2): the one that gives the smaller φ. If the
 * proof fails that way round it is tried the other way, where the singular points and crossings of
 * what was the domain surface become singular points of φ.
 */
final class Roles {
  /** Up to this implicit degree φ is cheap to form, and often far smaller than its bound. */
  private static final int ALWAYS_TRIED = 8;

  /** Reasons that the other way round, with its larger φ, would not mend. */
  private static final Set<String> FINAL = Set.of(Effort.TOO_LARGE, OutOfTime.REASON);

  private final Operand domain;
  private final Operand implicit;
  private final Map<Integer, List<Integer>> partners;
  private final List<RationalPatch> sheets;
  private int degree;

  private Roles(Operand domain, Operand implicit, Map<Integer, List<Integer>> partners) {
    this.domain = domain;
    this.implicit = implicit;
    this.partners = partners;
    // The patches of a spline are alike, and the estimate only guides: three stand for all.
    List<Integer> all = partners.values().stream().flatMap(List::stream).distinct().toList();
    sheets =
        Stream.of(0, all.size() / 2, all.size() - 1)
            .distinct()
            .map(all::get)
            .map(implicit.grid()::patch)
            .toList();
  }

  /** Intersects two surfaces, some of whose patches may meet, or throws {@link Undecided}. */
  static Intersection intersect(
      Operand a, Operand b, Map<Integer, List<Integer>> partners, Job job) {
    Roles straight = new Roles(a, b, partners);
    Roles crossed = new Roles(b, a, Candidates.reversed(partners));
    Intersection best = null;
    for (Roles roles :
        straight.isBetterThan(crossed) ? List.of(straight, crossed) : List.of(crossed, straight)) {
      if (roles.isFeasible()) {
        Intersection result = roles.solve(job);
        if (best == null || result.unresolved().isEmpty()) {
          best = roles.equals(crossed) ? Swap.of(result) : result;
        }
        if (best.unresolved().stream()
            .map(Unresolved::reason)
            .allMatch(reason -> FINAL.stream().anyMatch(reason::endsWith))) {
          break;
        }
      }
    }
    if (best == null) {
      throw new Undecided("the implicit degrees are past the size limit for exact arithmetic");
    }
    return best;
  }

  private Intersection solve(Job job) {
    try {
      return SurfacePair.intersect(domain, implicit, partners, job);
    } catch (Undecided stopped) {
      return ExactRoute.unresolved(domain, implicit, partners, stopped);
    }
  }

  private boolean isBetterThan(Roles other) {
    return isSimple() != other.isSimple() ? isSimple() : terms() <= other.terms();
  }

  private boolean isSimple() {
    return sheets.stream().allMatch(Implicitization::isOfLowDegree);
  }

  private boolean isFeasible() {
    return degree() <= ALWAYS_TRIED
        || terms() <= SurfacePair.LARGEST_PHI
        || sheets.stream().allMatch(Roles::isGraph);
  }

  /** Returns whether two coordinates are linear in the parameters, which makes φ small. */
  private static boolean isGraph(RationalPatch patch) {
    return patch.coordinates().stream().filter(p -> p.degree() > 1).count() <= 1
        && patch.coordinates().get(3).isConstant();
  }

  private int degree() {
    if (degree == 0) {
      degree =
          sheets.stream()
              .mapToInt(patch -> Effort.apart(() -> Implicitization.degree(patch)))
              .max()
              .orElse(1);
    }
    return degree;
  }

  /** Returns the most terms that φ can have. */
  private int terms() {
    RationalPatch patch = domain.grid().patch(partners.keySet().iterator().next());
    return (degree() * patch.degree(0) + 1) * (degree() * patch.degree(1) + 1);
  }
}
