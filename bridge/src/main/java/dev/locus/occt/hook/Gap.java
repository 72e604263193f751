package dev.locus.occt.hook;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;

/**
 * The gap between a curve and a surface near a place where they are known to meet. It follows the
 * foot point on the surface from one call to the next, so calls must move in small steps.
 */
final class Gap {
  /** Differences over this share of the domain give tangents to about ten digits. */
  private static final double STEP = 1e-6;

  private static final int NEWTON_STEPS = 4;

  private final Curve curve;
  private final Surface surface;
  private double u;
  private double v;

  Gap(Curve curve, Surface surface, double u, double v) {
    this.curve = curve;
    this.surface = surface;
    this.u = u;
    this.v = v;
  }

  /** Returns the distance from a point of the curve to the surface. */
  private double distance(double t) {
    Point target = curve.point(t);
    Interval us = surface.domainU();
    Interval vs = surface.domainV();
    Point offset = target.minus(surface.point(u, v));

    for (int i = 0; i < NEWTON_STEPS; i++) {
      double u0 = us.clamp(u - STEP * us.length());
      double u1 = us.clamp(u + STEP * us.length());
      double v0 = vs.clamp(v - STEP * vs.length());
      double v1 = vs.clamp(v + STEP * vs.length());
      Point su = surface.point(u1, v).minus(surface.point(u0, v)).times(1 / (u1 - u0));
      Point sv = surface.point(u, v1).minus(surface.point(u, v0)).times(1 / (v1 - v0));
      Point normal = su.cross(sv);
      double du = offset.cross(sv).dot(normal) / normal.dot(normal);
      double dv = su.cross(offset).dot(normal) / normal.dot(normal);
      if (!Double.isFinite(du + dv)) {
        break;
      }
      u = us.clamp(u + du);
      v = vs.clamp(v + dv);
      offset = target.minus(surface.point(u, v));
      if (Math.abs(du) < STEP * us.length() && Math.abs(dv) < STEP * vs.length()) {
        break;
      }
    }
    return offset.length();
  }

  /** Returns about where the curve first leaves the tolerance, going from t towards an end. */
  double leave(double t, double end, double tolerance) {
    double inside = t;
    double step = (end - t) * tolerance / Math.max(tolerance, length(t, end));
    while (inside != end) {
      double next =
          Math.abs(step) < Math.abs(end - inside) && inside + step != inside ? inside + step : end;
      if (!(distance(next) <= tolerance)) {
        return (inside + next) / 2;
      }
      inside = next;
      step = Math.copySign(Math.min(2 * Math.abs(step), Math.abs(end - t) / 16), step);
    }
    return end;
  }

  private double length(double from, double to) {
    Point middle = curve.point((from + to) / 2);
    return curve.point(from).distance(middle) + middle.distance(curve.point(to));
  }
}
