package dev.locus.brep.measure;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The closed forms of an ellipse against a plane, and of a line against a cylinder or a sphere. In
 * each the gap has one extreme between its two roots. If that is near zero the contact is for the
 * intersector to read, and there is no answer here.
 */
final class PlainPiercings {
  /** The extreme of the gap must be this many tolerances, and this share of the radius. */
  private static final double CLEAR = 100;

  private static final double SHARE_OF_RADIUS = 1e-4;

  private PlainPiercings() {}

  /** Returns the parameters of all crossings, also beyond the curve's ends; null if not plain. */
  static double @Nullable [] of(CurveMap curve, SurfaceMap surface, double tolerance) {
    if (surface.surface() instanceof AnalyticSurface.Plane plane
        && curve.curve() instanceof Conic.Ellipse ellipse) {
      return ofEllipse(ellipse, plane.frame(), tolerance);
    }
    if (curve.isLine() && surface.surface() instanceof AnalyticSurface.Cylinder s) {
      return ofLine(curve, s.frame(), 0, s.radius(), tolerance);
    }
    if (curve.isLine() && surface.surface() instanceof AnalyticSurface.Sphere s) {
      return ofLine(curve, s.frame(), 1, s.radius(), tolerance);
    }
    return null;
  }

  private static boolean isClear(double gap, double radius, double tolerance) {
    return Math.abs(gap) > Math.max(CLEAR * tolerance, SHARE_OF_RADIUS * radius);
  }

  /** The height over the plane is that of the centre, and a cosine about the highest point. */
  private static double @Nullable [] ofEllipse(Conic.Ellipse e, Frame plane, double tolerance) {
    double centre = plane.coordinates(e.frame().origin()).z();
    double x = e.radiusX() * e.frame().x().dot(plane.z());
    double y = e.radiusY() * e.frame().y().dot(plane.z());
    double reach = Math.sqrt(x * x + y * y);
    if (!isClear(reach - Math.abs(centre), e.radiusX(), tolerance)) {
      return null;
    }
    if (reach < Math.abs(centre)) {
      return new double[0];
    }
    double half = Math.acos(-centre / reach);
    double top = Math.atan2(y, x);
    double turn = 2 * Math.PI;
    return DoubleStream.of(top - half, top + half)
        .map(t -> t + turn * Math.ceil((e.domain().low() - t) / turn))
        .toArray();
  }

  /** Seen along its axis a cylinder is a sphere, so z counts with a weight of 0 or 1. */
  private static double @Nullable [] ofLine(
      CurveMap line, Frame frame, double weight, double radius, double tolerance) {
    Point from = flattened(frame.coordinates(line.point(line.start())), weight);
    Point step = flattened(frame.coordinates(line.point(line.end())), weight).minus(from);
    if (!isClear(step.length(), radius, tolerance)) {
      return isClear(from.length() - radius, 2 * radius, 2 * tolerance) ? new double[0] : null;
    }
    double nearest = -from.dot(step) / step.dot(step);
    double distance = from.plus(step.times(nearest)).length();
    if (!isClear(radius - distance, radius, tolerance)) {
      return null;
    }
    if (distance > radius) {
      return new double[0];
    }
    double half = Math.sqrt((radius - distance) * (radius + distance)) / step.length();
    return DoubleStream.of(nearest - half, nearest + half)
        .map(share -> line.start() + share * line.range().length())
        .toArray();
  }

  private static Point flattened(Point p, double weight) {
    return new Point(p.x(), p.y(), weight * p.z());
  }
}
