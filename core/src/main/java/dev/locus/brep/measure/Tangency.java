package dev.locus.brep.measure;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Point;
import java.util.function.DoubleFunction;

/**
 * Places a contact where the two things are parallel. The gap locates it only to the square root of
 * rounding, but the angle passes through zero plainly. OCCT finds the contact of a line and a
 * circle in closed form, and wants the vertex there.
 */
public final class Tangency {
  /** At a larger sine the two cross. */
  private static final double TOUCHING = 1e-5;

  /** The angle's slope is taken over this share of the curve, and no move is longer. */
  private static final double STEP = 1e-5;

  private Tangency() {}

  /** Returns a better parameter for a meeting with another curve, or the same. */
  public static double of(CurveMap curve, double t, CurveMap other) {
    return root(
        curve,
        t,
        s -> {
          Point along = Vectors.unit(other.slope(other.nearest(curve.point(s))));
          return Vectors.unit(curve.slope(s)).cross(along);
        });
  }

  /** Does the same for a meeting with a surface, near some parameters. */
  static double of(CurveMap curve, double t, SurfaceMap surface, Point uv) {
    return root(
        curve,
        t,
        s -> {
          Point normal = surface.normal(surface.foot(curve.point(s), uv));
          return normal.times(normal.dot(Vectors.unit(curve.slope(s))));
        });
  }

  private static double root(CurveMap curve, double t, DoubleFunction<Point> lean) {
    double step = STEP * curve.range().length();
    Point own = lean.apply(t);
    if (own.length() > TOUCHING || t - step < curve.start() || t + step > curve.end()) {
      return t;
    }
    Point slope = lean.apply(t + step).minus(lean.apply(t - step)).times(0.5 / step);
    double move = -own.dot(slope) / slope.dot(slope);
    return Math.abs(move) < step && lean.apply(t + move).length() < own.length() / 4 ? t + move : t;
  }
}
