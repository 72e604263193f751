package dev.locus.exact;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.curves.CurvePair;
import dev.locus.exact.filter.Piercings;
import dev.locus.exact.filter.Transversals;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.Candidates;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Surface;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import dev.locus.weld.Swap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The door of the exact route: the filter first, and algebra for what that cannot decide. */
public final class ExactRoute {
  private ExactRoute() {}

  /** Intersects two inputs. Those whose numbers define no rational shape are left unresolved. */
  public static Intersection intersect(Geometry a, Geometry b, Job job) {
    Operand first = operand(plain(a));
    Operand second = operand(plain(b));
    if (first != null && second != null) {
      return intersect(first, second, job);
    }
    Geometry refused = plain(first == null ? a : b);
    return refuse(
        refused instanceof Curve || refused instanceof Surface
            ? "the exact route takes NURBS only: converting an analytic shape would round it"
            : "the exact route takes one untrimmed curve or surface on each side");
  }

  /** Intersects two operands. */
  public static Intersection intersect(Operand a, Operand b, Job job) {
    if (b.grid().isCurve() && !a.grid().isCurve()) {
      return Swap.of(intersect(b, a, job));
    }
    Attempt<Intersection> attempt = Attempt.of(job, () -> prove(a, b, job));
    return attempt.value() != null
        ? attempt.value()
        : unresolved(a.whole(), b.whole(), attempt.reason());
  }

  private static Intersection prove(Operand a, Operand b, Job job) {
    boolean curve = a.grid().isCurve();
    Map<Integer, List<Integer>> partners = Candidates.of(a.grid(), b.grid());
    Job first = job.stage(0, 0.3);
    Attempt<Intersection> filtered =
        Attempt.of(
            job,
            () ->
                curve
                    ? Piercings.prove(a, b, partners, first)
                    : Transversals.prove(a, b, partners, first));
    if (filtered.value() != null) {
      return filtered.value();
    }
    job.checkpoint();
    Job second = job.stage(0.3, 1);
    try {
      return curve
          ? CurvePair.intersect(a, b, partners, second)
          : Roles.intersect(a, b, partners, second);
    } catch (Undecided stopped) {
      return unresolved(
          a.grid().region(List.copyOf(partners.keySet())),
          b.grid().region(partners.values().stream().flatMap(List::stream).toList()),
          "the position is too special for floating point, and " + stopped.getMessage());
    }
  }

  /** Intersects two curves by algebra alone, which counts roots by Sturm's theorem if it can. */
  public static Attempt<Intersection> count(Operand a, Operand b, Job job) {
    return Attempt.of(job, () -> CurvePair.intersect(a, b, Candidates.of(a.grid(), b.grid()), job));
  }

  /** Returns the answer to a problem that the route does not take. */
  public static Intersection refuse(String reason) {
    Region all = new Region(0, List.of());
    return unresolved(all, all, reason);
  }

  /** Unwraps a compound of one part and a face without trims. */
  private static Geometry plain(Geometry input) {
    if (input instanceof Compound compound && compound.parts().size() == 1) {
      return plain(compound.parts().get(0));
    }
    return input instanceof Face face && face.loops().isEmpty() ? face.surface() : input;
  }

  private static @Nullable Operand operand(Geometry input) {
    if (input instanceof NurbsCurve curve) {
      return Operand.of(curve);
    }
    return input instanceof NurbsSurface surface ? Operand.of(surface) : null;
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
