package dev.locus.exact;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.clip.Clipping;
import dev.locus.exact.curves.CurvePair;
import dev.locus.exact.filter.Piercings;
import dev.locus.exact.filter.Transversals;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.parts.PartPairs;
import dev.locus.exact.patch.Candidates;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import dev.locus.weld.Swap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The door of the exact route: the filter first, and algebra for what that cannot decide. */
public final class ExactRoute {
  private static final Region ALL = new Region(0, List.of());

  private ExactRoute() {}

  /** Intersects two inputs. */
  public static Intersection intersect(Geometry a, Geometry b, Job job) {
    return PartPairs.intersect(a, b, ExactRoute::intersect, job);
  }

  /** Intersects two operands. */
  public static Intersection intersect(Operand a, Operand b, Job job) {
    if (b.grid().isCurve() && !a.grid().isCurve()) {
      return Swap.of(intersect(b, a, job));
    }
    return attempt(a.whole(), b.whole(), job, () -> prove(a, b, partners(a, b), job));
  }

  /** Finds where a curve, a surface or a face meets itself. */
  public static Intersection selfIntersect(Geometry input, Job job) {
    if (input instanceof Compound all) {
      return all.parts().size() == 1
          ? selfIntersect(all.parts().get(0), job)
          : unresolved(
              ALL,
              ALL,
              "the exact route proves the self-intersection of one curve or face, since"
                  + " neighbours share their edges only at a tolerance");
    }
    return attempt(
        ALL,
        ALL,
        job,
        () -> {
          SelfPairs pairs = SelfPairs.of(Operand.of(input));
          return prove(pairs.operand(), pairs.operand(), pairs.partners(), job);
        });
  }

  /** Intersects two curves by algebra alone, which counts roots by Sturm's theorem if it can. */
  public static Attempt<Intersection> count(Operand a, Operand b, Job job) {
    return Attempt.of(job, () -> CurvePair.intersect(a, b, partners(a, b), job));
  }

  /** Returns, for each patch of one operand, the other's patches that it may meet within trims. */
  static Map<Integer, List<Integer>> partners(Operand a, Operand b) {
    Map<Integer, List<Integer>> partners = Candidates.of(a.grid(), b.grid());
    Map<Integer, Boolean> reached = new HashMap<>();
    partners.values().forEach(all -> all.removeIf(j -> !reached.computeIfAbsent(j, b::mayReach)));
    partners.entrySet().removeIf(row -> row.getValue().isEmpty() || !a.mayReach(row.getKey()));
    return partners;
  }

  private static Intersection prove(
      Operand a, Operand b, Map<Integer, List<Integer>> partners, Job job) {
    boolean curve = a.grid().isCurve();
    Job first = job.stage(0, 0.2);
    Proof proof =
        Attempt.of(
                job,
                () ->
                    curve
                        ? Piercings.prove(a, b, partners, first)
                        : Transversals.prove(a, b, partners, first))
            .value();
    if (proof != null) {
      Attempt<Intersection> clipped =
          Attempt.of(job, () -> Clipping.ofFiltered(proof, partners, job.stage(0.2, 0.3)));
      // Algebra knows more of trimming curves only where they are algebraic.
      if (clipped.value() != null || Stream.of(a, b).noneMatch(Operand::hasAlgebraicTrims)) {
        return clipped.orThrow();
      }
    }
    job.checkpoint();
    Job second = job.stage(0.3, 1);
    try {
      return curve
          ? CurvePair.intersect(a, b, partners, second)
          : Roles.intersect(a, b, partners, second);
    } catch (Undecided stopped) {
      return unresolved(a, b, partners, stopped);
    }
  }

  private static Intersection attempt(Region a, Region b, Job job, Supplier<Intersection> task) {
    Attempt<Intersection> attempt = Attempt.of(job, task);
    return attempt.value() != null ? attempt.value() : unresolved(a, b, attempt.reason());
  }

  /** Returns the answer for some pairs of patches on which algebra has given up as well. */
  static Intersection unresolved(
      Operand a, Operand b, Map<Integer, List<Integer>> partners, Undecided stopped) {
    return unresolved(
        a.grid().region(List.copyOf(partners.keySet())),
        b.grid().region(partners.values().stream().flatMap(List::stream).toList()),
        "the position is too special for floating point, and " + stopped.getMessage());
  }

  private static Intersection unresolved(Region a, Region b, String reason) {
    return new Intersection(
        Guarantee.UNRESOLVED,
        List.of(),
        List.of(),
        List.of(),
        List.of(new Unresolved(a, b, reason)));
  }
}
