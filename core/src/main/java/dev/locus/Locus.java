package dev.locus;

import dev.locus.curves.CurveIntersector;
import dev.locus.exact.ExactRoute;
import dev.locus.faces.CompoundIntersector;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Surface;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.weld.Swap;
import java.util.List;

/**
 * Intersects curves and surfaces. All methods are safe to call from several threads at once.
 *
 * <pre>{@code
 * Intersection result = Locus.intersect(a, b);
 * }</pre>
 */
public final class Locus {
  private Locus() {}

  /** Intersects two inputs with the default options. */
  public static Intersection intersect(Geometry a, Geometry b) {
    return intersect(a, b, Options.defaults());
  }

  /**
   * Intersects two inputs. What cannot be decided is named in the result, not thrown.
   *
   * @throws DeviceException if the options ask for a device that cannot do the work
   */
  public static Intersection intersect(Geometry a, Geometry b, Options options) {
    if (options.method() == Method.EXACT) {
      return ExactRoute.intersect(a, b, options.start());
    }
    if (a instanceof Surface first && b instanceof Surface second) {
      return intersect(prepare(first), prepare(second), options);
    }
    if (a instanceof Curve first && b instanceof Curve second) {
      return CurveIntersector.intersect(first, second, options.start());
    }
    if (a instanceof Curve first && b instanceof Surface second) {
      return intersect(first, prepare(second), options);
    }
    if (a instanceof Surface first && b instanceof Curve second) {
      return Swap.of(intersect(second, prepare(first), options));
    }
    return CompoundIntersector.intersect(a, b, MethodSolver.of(options), options.start());
  }

  /** Intersects two prepared surfaces. */
  public static Intersection intersect(PreparedSurface a, PreparedSurface b, Options options) {
    if (options.method() == Method.EXACT) {
      return ExactRoute.intersect(a.surface(), b.surface(), options.start());
    }
    return MethodSolver.of(options).intersect(a.atlas(), b.atlas(), options.start());
  }

  /** Intersects a curve with a prepared surface. */
  public static Intersection intersect(Curve a, PreparedSurface b, Options options) {
    if (options.method() == Method.EXACT) {
      return ExactRoute.intersect(a, b.surface(), options.start());
    }
    return CurveIntersector.intersect(a, b.atlas(), options.start());
  }

  /** Finds where an input passes through or touches itself, with the default options. */
  public static Intersection selfIntersect(Geometry a) {
    return selfIntersect(a, Options.defaults());
  }

  /** Finds where an input passes through or touches itself. Seams and poles do not count. */
  public static Intersection selfIntersect(Geometry a, Options options) {
    if (options.method() == Method.EXACT) {
      return ExactRoute.selfIntersect(a, options.start());
    }
    if (a instanceof Curve curve) {
      return CurveIntersector.selfIntersect(curve, options.start());
    }
    MethodSolver solver = MethodSolver.of(options);
    return a instanceof Surface surface
        ? solver.selfIntersect(prepare(surface).atlas(), options.start())
        : CompoundIntersector.selfIntersect(a, solver, options.start());
  }

  /** Prepares a surface that will meet many others. */
  public static PreparedSurface prepare(Surface surface) {
    return new PreparedSurface(surface);
  }

  static Intersection undecided() {
    Region all = new Region(0, List.of());
    Unresolved why = new Unresolved(all, all, "there is no method for these inputs");
    return new Intersection(Guarantee.UNRESOLVED, List.of(), List.of(), List.of(), List.of(why));
  }
}
