package dev.locus.faces;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.function.DoubleFunction;

/** Rough measures in an input's own parameters. A unit vector is NaN where there is none. */
final class Directions {
  /** The step of a difference quotient, as a share of the domain; directions need few digits. */
  private static final double STEP = 1e-6;

  private Directions() {}

  static Point along(Curve curve, double t) {
    return unit(chord(curve::point, curve.domain(), t));
  }

  /** Returns the normal at u = x and v = y. */
  static Point normal(Surface surface, Point at) {
    return unit(
        chord(u -> surface.point(u, at.y()), surface.domainU(), at.x())
            .cross(chord(v -> surface.point(at.x(), v), surface.domainV(), at.y())));
  }

  /** Returns about the parameter at which a curve is nearest to a point, however far that is. */
  static double nearest(Curve curve, Point point) {
    Interval range = curve.domain();
    double best = range.low();
    for (int pass = 0; pass < 6; pass++) {
      double least = Double.POSITIVE_INFINITY;
      for (int k = 0; k <= 32; k++) {
        double distance = curve.point(range.at(k / 32.0)).distance(point);
        best = distance < least ? range.at(k / 32.0) : best;
        least = Math.min(least, distance);
      }
      double step = range.length() / 32;
      range = new Interval(range.clamp(best - step), range.clamp(best + step));
    }
    return best;
  }

  private static Point chord(DoubleFunction<Point> path, Interval domain, double at) {
    double step = STEP * domain.length();
    return path.apply(domain.clamp(at + step)).minus(path.apply(domain.clamp(at - step)));
  }

  private static Point unit(Point vector) {
    return vector.times(1 / vector.length());
  }
}
