package dev.locus.occt.hook;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.PreparedSurface;
import dev.locus.geometry.AnalyticSurface.Cone;
import dev.locus.geometry.AnalyticSurface.Cylinder;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Surface;
import dev.locus.result.Intersection;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * Intersects cylinders and cones that stand for endless ones, such as those a million units long.
 * Over that length, rounding errors may leave a part unresolved. But the rest is then proved empty,
 * so the surfaces can be cropped to what was found, and intersected again.
 */
final class Cropping {
  /** The margin on each side of what was found, as a share of the whole length. */
  private static final double MARGIN = 1e-4;

  /** Cropping is worth another attempt if it leaves at most this share of a length. */
  private static final double WORTHWHILE = 0.1;

  private Cropping() {}

  /** Returns the intersection, which is still unresolved if cropping does not help. */
  static Intersection intersect(PreparedSurface a, PreparedSurface b, Options options) {
    Intersection result = Locus.intersect(a, b, options);
    if (result.unresolved().isEmpty()) {
      return result;
    }
    PreparedSurface first = cropped(a, result, true);
    PreparedSurface second = cropped(b, result, false);
    return first == a && second == b ? result : Locus.intersect(first, second, options);
  }

  private static PreparedSurface cropped(
      PreparedSurface whole, Intersection result, boolean first) {
    Surface surface = whole.surface();
    DoubleSummaryStatistics used = new DoubleSummaryStatistics();
    result.vertices().forEach(v -> used.accept((first ? v.a() : v.b()).parameters().get(1)));
    result.edges().stream()
        .flatMap(edge -> Arrays.stream((first ? edge.a() : edge.b()).controlPoints()))
        .forEach(point -> used.accept(point[1]));
    result.unresolved().stream()
        .map(part -> (first ? part.a() : part.b()).ranges().get(1))
        .forEach(
            range -> {
              used.accept(range.low());
              used.accept(range.high());
            });
    Interval all = surface.domainV();
    double margin = MARGIN * all.length();
    Interval v = new Interval(all.clamp(used.getMin() - margin), all.clamp(used.getMax() + margin));
    if (v.length() > WORTHWHILE * all.length()) {
      return whole;
    }
    if (surface instanceof Cylinder c) {
      return Locus.prepare(new Cylinder(c.frame(), c.radius(), c.domainU(), v));
    }
    return surface instanceof Cone c
        ? Locus.prepare(new Cone(c.frame(), c.radius(), c.halfAngle(), c.domainU(), v))
        : whole;
  }
}
