package dev.locus.brep.support;

import dev.locus.brep.numeric.SplineAxis;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The images of curves and surfaces under a motion, with their parameters kept. Where a parameter
 * measures length, a change of scale therefore changes the kind.
 */
public final class Images {
  private Images() {}

  /** Returns the image of a spline under an affine map, with some number of coordinates. */
  public static NurbsCurve of(NurbsCurve curve, UnaryOperator<Point> map, int dimension) {
    double[][] points = curve.controlPoints();
    Arrays.setAll(points, i -> Vectors.toArray(map.apply(Vectors.of(points[i])), dimension));
    return NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights());
  }

  static Curve of(Curve curve, Motion motion) {
    double k = motion.scale();
    if (curve instanceof Conic.Ellipse c) {
      Frame frame = motion.frame(c.frame());
      return new Conic.Ellipse(frame, k * c.radiusX(), k * c.radiusY(), c.domain());
    }
    if (curve instanceof Conic.Hyperbola c) {
      Frame frame = motion.frame(c.frame());
      return new Conic.Hyperbola(frame, k * c.radiusX(), k * c.radiusY(), c.domain());
    }
    if (curve instanceof Conic.Parabola c && k == 1) {
      return new Conic.Parabola(motion.frame(c.frame()), c.focalLength(), c.domain());
    }
    return of(curve.toNurbs(), motion::point, 3);
  }

  static Surface of(Surface surface, Motion motion) {
    double k = motion.scale();
    Interval u = surface.domainU();
    Interval v = surface.domainV();
    if (surface instanceof AnalyticSurface.Plane s && k == 1) {
      return new AnalyticSurface.Plane(motion.frame(s.frame()), u, v);
    }
    if (surface instanceof AnalyticSurface.Cylinder s) {
      return k == 1
          ? new AnalyticSurface.Cylinder(motion.frame(s.frame()), s.radius(), u, v)
          : of(asRevolution(s, s.frame()), motion);
    }
    if (surface instanceof AnalyticSurface.Cone s) {
      return k == 1
          ? new AnalyticSurface.Cone(motion.frame(s.frame()), s.radius(), s.halfAngle(), u, v)
          : of(asRevolution(s, s.frame()), motion);
    }
    if (surface instanceof AnalyticSurface.Sphere s) {
      return new AnalyticSurface.Sphere(motion.frame(s.frame()), k * s.radius(), u, v);
    }
    if (surface instanceof AnalyticSurface.Torus s) {
      Frame frame = motion.frame(s.frame());
      return new AnalyticSurface.Torus(frame, k * s.majorRadius(), k * s.minorRadius(), u, v);
    }
    if (surface instanceof AnalyticSurface.Revolution s) {
      return new AnalyticSurface.Revolution(motion.frame(s.frame()), of(s.profile(), motion), u);
    }
    if (surface instanceof AnalyticSurface.Extrusion s) {
      if (k == 1) {
        Point direction = Vectors.unit(motion.vector(s.direction()));
        return new AnalyticSurface.Extrusion(of(s.profile(), motion), direction, v);
      }
      NurbsCurve profile = Offsets.asSpline(s.profile());
      return of(new AnalyticSurface.Extrusion(profile, s.direction(), v).toNurbs(), motion);
    }
    return ofSpline(surface.toNurbs(), motion);
  }

  private static Surface asRevolution(Surface ruled, Frame frame) {
    Interval v = ruled.domainV();
    Point start = ruled.point(0, 0);
    Curve ruling = new CurveSupport.Line(start, ruled.point(0, 1).minus(start)).over(v, 3);
    return new AnalyticSurface.Revolution(frame, ruling, ruled.domainU());
  }

  private static Surface ofSpline(NurbsSurface spline, Motion motion) {
    SplineAxis u = SplineAxis.of(spline);
    double[][] columns = u.columns();
    for (double[] column : columns) {
      for (int at = 0; at < column.length; at += SplineAxis.POLE) {
        Point image = motion.point(Vectors.at(column, at));
        System.arraycopy(Vectors.toArray(image, 3), 0, column, at, 3);
      }
    }
    return new SplineAxis(spline.degreeV(), spline.knotsV(), columns).toSurface(u);
  }
}
