package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The circles in which planes, quadrics and tori about one axis meet. Each is a line or a circle in
 * a half plane through the axis, whose x is the distance from the axis and whose y runs along it.
 */
final class Coaxial {
  /** A line through a point with a unit direction, or with a radius a circle about the point. */
  private record Meridian(Point point, Point direction, double radius) {}

  private final Frame axis;
  private final double size;
  private final double tolerance;

  private Coaxial(Frame axis, double size, double tolerance) {
    this.axis = axis;
    this.size = size;
    this.tolerance = tolerance;
  }

  /** Returns the circles; null if there is no common axis, or if the surfaces meet on it. */
  static @Nullable List<CurveMap> of(Surface a, Surface b, double size, double tolerance) {
    Frame axis = axisOf(a, b);
    axis = axis != null ? axis : axisOf(b, a);
    return axis == null ? null : new Coaxial(axis, size, tolerance).circles(a, b);
  }

  private static @Nullable Frame axisOf(Surface surface, Surface other) {
    if (surface instanceof AnalyticSurface.Cylinder s) {
      return s.frame();
    }
    if (surface instanceof AnalyticSurface.Cone s) {
      return s.frame();
    }
    if (surface instanceof AnalyticSurface.Torus s) {
      return s.frame();
    }
    if (!(surface instanceof AnalyticSurface.Sphere s)) {
      return null;
    }
    Point origin = s.frame().origin();
    Point along =
        other instanceof AnalyticSurface.Plane plane
            ? plane.frame().z()
            : other instanceof AnalyticSurface.Sphere ball
                ? ball.frame().origin().minus(origin)
                : Vectors.ZERO;
    return along.length() > 1e-9 * s.radius()
        ? Frame.of(origin, along, Vectors.across(along))
        : null;
  }

  private @Nullable List<CurveMap> circles(Surface a, Surface b) {
    Meridian first = meridian(a);
    Meridian second = meridian(b);
    if (first == null || second == null) {
      return null;
    }
    List<CurveMap> circles = new ArrayList<>();
    for (Point p : first.radius > 0 ? meet(second, first) : meet(first, second)) {
      if (Math.abs(p.x()) <= Math.sqrt(tolerance * size)) {
        return null;
      }
      if (p.x() > 0) {
        Frame frame = Frame.of(axis.point(0, 0, p.y()), axis.z(), axis.x());
        circles.add(CurveMap.of(Conic.circle(frame, p.x(), new Interval(0, 2 * Math.PI)), 3));
      }
    }
    return circles;
  }

  private @Nullable Meridian meridian(Surface surface) {
    if (surface instanceof AnalyticSurface.Plane s && isParallel(s.frame())) {
      double height = -s.frame().coordinates(axis.origin()).z() / s.frame().z().dot(axis.z());
      return new Meridian(Vectors.of(0, height), Vectors.of(1, 0), 0);
    }
    if (surface instanceof AnalyticSurface.Cylinder s && isAlong(s.frame())) {
      return new Meridian(Vectors.of(s.radius(), 0), Vectors.of(0, 1), 0);
    }
    if (surface instanceof AnalyticSurface.Cone s && isAlong(s.frame())) {
      double sin = Math.sin(s.halfAngle());
      double nappe = s.radius() + s.domainV().at(0.5) * sin < 0 ? -1 : 1;
      Point direction =
          Vectors.of(
              nappe * sin, Math.copySign(Math.cos(s.halfAngle()), s.frame().z().dot(axis.z())));
      return new Meridian(Vectors.of(nappe * s.radius(), height(s.frame())), direction, 0);
    }
    if (surface instanceof AnalyticSurface.Sphere s && isOnAxis(s.frame())) {
      return new Meridian(Vectors.of(0, height(s.frame())), Vectors.ZERO, s.radius());
    }
    if (surface instanceof AnalyticSurface.Torus s
        && isAlong(s.frame())
        && s.minorRadius() < s.majorRadius()) {
      return new Meridian(
          Vectors.of(s.majorRadius(), height(s.frame())), Vectors.ZERO, s.minorRadius());
    }
    return null;
  }

  private double height(Frame frame) {
    return axis.coordinates(frame.origin()).z();
  }

  private boolean isParallel(Frame frame) {
    return frame.z().cross(axis.z()).length() * size <= tolerance / 8;
  }

  private boolean isOnAxis(Frame frame) {
    Point p = axis.coordinates(frame.origin());
    return Math.hypot(p.x(), p.y()) <= tolerance / 8;
  }

  private boolean isAlong(Frame frame) {
    return isParallel(frame) && isOnAxis(frame);
  }

  /** If only one of the two is a circle, it is the second. */
  private List<Point> meet(Meridian a, Meridian b) {
    Point step = b.point.minus(a.point);
    if (b.radius == 0) {
      double sine = a.direction.cross(b.direction).z();
      double along = step.cross(b.direction).z() / sine;
      return Math.abs(sine) * size <= tolerance
          ? List.of()
          : List.of(a.point.plus(a.direction.times(along)));
    }
    if (a.radius == 0) {
      Point foot = a.point.plus(a.direction.times(step.dot(a.direction)));
      double distance = foot.distance(b.point);
      return points(
          foot, a.direction, b.radius * b.radius - distance * distance, b.radius - distance);
    }
    double d = step.length();
    double depth = Math.min(a.radius + b.radius - d, d - Math.abs(a.radius - b.radius));
    double x = (d * d + (a.radius - b.radius) * (a.radius + b.radius)) / (2 * d);
    Point foot =
        a.point.plus(step.times((depth <= tolerance ? Math.copySign(a.radius, x) : x) / d));
    return d <= tolerance
        ? List.of()
        : points(foot, Vectors.of(-step.y() / d, step.x() / d), a.radius * a.radius - x * x, depth);
  }

  private List<Point> points(Point foot, Point aside, double square, double depth) {
    return ClosedForms.points(foot, aside, square, depth, tolerance);
  }
}
