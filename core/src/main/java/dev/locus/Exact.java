package dev.locus;

import dev.locus.exact.ExactRoute;
import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.implicit.Preimages;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Algebra on inputs with exact rational coefficients. For inputs in doubles, {@link
 * Locus#intersect} with {@link Method#EXACT} gives the same guarantee. All methods are safe to call
 * from several threads at once.
 */
public final class Exact {
  private Exact() {}

  /** Proves the intersection of two surfaces. The method in the options is not read. */
  public static Intersection intersect(RationalSurface a, RationalSurface b, Options options) {
    return ExactRoute.intersect(a.operand(), b.operand(), options.start());
  }

  /** Proves the intersection of a curve and a surface. The method in the options is not read. */
  public static Intersection intersect(RationalCurve a, RationalSurface b, Options options) {
    return ExactRoute.intersect(a.operand(), b.operand(), options.start());
  }

  /** Proves the intersection of two curves. The method in the options is not read. */
  public static Intersection intersect(RationalCurve a, RationalCurve b, Options options) {
    return ExactRoute.intersect(a.operand(), b.operand(), options.start());
  }

  /**
   * Returns the number of distinct points that two curves share, or nothing if they share an arc.
   * It counts by resultants and Sturm sequences, and isolates roots where those do not apply.
   *
   * @throws ArithmeticException if the algebra is past the size limit
   */
  public static OptionalInt countIntersections(RationalCurve a, RationalCurve b) {
    Intersection result =
        required(ExactRoute.count(a.operand(), b.operand(), Options.defaults().start()));
    if (!result.edges().isEmpty()) {
      return OptionalInt.empty();
    }
    if (!result.unresolved().isEmpty()) {
      throw new ArithmeticException(result.unresolved().get(0).reason());
    }
    return OptionalInt.of(result.vertices().size());
  }

  /**
   * Returns the distinct implicit surfaces on which the patches of a surface lie, in the order of
   * the patches. A sphere gives one, and a general B-spline one for each patch.
   *
   * @throws ArithmeticException if a patch is degenerate, or the algebra is past the size limit
   */
  public static List<ImplicitSurface> implicitize(RationalSurface surface) {
    PatchGrid grid = surface.operand().grid();
    Job job = Options.defaults().start();
    return IntStream.range(0, grid.boxes().size())
        .mapToObj(
            k ->
                new ImplicitSurface(
                    required(Attempt.of(job, () -> Implicitization.of(grid.patch(k))))))
        .distinct()
        .toList();
  }

  /**
   * Returns the parameters at which a surface passes within a tolerance of a point: none if the
   * point is off it, and several where it has a seam or crosses itself. A pole gives one for each
   * patch around it.
   */
  public static List<Location> invert(RationalSurface surface, Point point, double tolerance) {
    Job job = Options.defaults().withTolerance(tolerance).start();
    if (!Double.isFinite(point.length())) {
      throw new IllegalArgumentException(point + " is not finite");
    }
    return Preimages.of(surface.operand().grid(), point, job);
  }

  private static <T> T required(Attempt<T> attempt) {
    T value = attempt.value();
    if (value == null) {
      throw new ArithmeticException(attempt.reason());
    }
    return value;
  }
}
