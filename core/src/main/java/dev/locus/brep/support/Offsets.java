package dev.locus.brep.support;

import dev.locus.brep.numeric.CurveFormula;
import dev.locus.brep.numeric.SplineFit;
import dev.locus.brep.numeric.SurfaceFormula;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.function.DoubleFunction;

/** Offsets as ordinary geometry: in closed form where there is one, and fitted otherwise. */
final class Offsets {
  /** A tenth of the least tolerance that an edge has. */
  private static final double FIT = 1e-8;

  private Offsets() {}

  static Curve of(Curve basis, double distance, Point axis, int dimension) {
    CurveFormula formula = CurveFormula.of(basis);
    return fit(
        basis,
        dimension,
        t -> {
          double[] jet = new double[6];
          formula.at(t, jet);
          Point side = Vectors.unit(Vectors.at(jet, 3).cross(axis));
          return Vectors.at(jet, 0).plus(side.times(distance));
        });
  }

  /** Returns a spline that has the curve's own parameter. */
  static NurbsCurve asSpline(Curve curve) {
    return curve instanceof NurbsCurve spline ? spline : fit(curve, 3, curve::point);
  }

  private static NurbsCurve fit(Curve like, int dimension, DoubleFunction<Point> function) {
    double[] knots =
        like instanceof NurbsCurve spline
            ? SplineFit.knotsLike(spline.degree(), spline.knots(), like.domain(), 1)
            : SplineFit.smoothKnots(like.domain());
    return SplineFit.curve(function, dimension, knots, (p, q) -> p.distance(q) / FIT);
  }

  static Surface of(Surface basis, double distance) {
    Interval u = basis.domainU();
    Interval v = basis.domainV();
    SurfaceFormula formula = SurfaceFormula.of(basis);
    SplineFit.Sheet sheet =
        (s, t) -> {
          double[] jet = new double[9];
          formula.at(s, t, jet);
          return Vectors.at(jet, 0).plus(formula.normal(s, t, jet).times(distance));
        };
    if (basis instanceof AnalyticSurface.Plane s) {
      Frame frame = shifted(s.frame(), s.frame().x().cross(s.frame().y()).times(distance));
      return new AnalyticSurface.Plane(frame, u, v);
    }
    if (basis instanceof AnalyticSurface.Cylinder s && s.radius() + out(s.frame(), distance) > 0) {
      return new AnalyticSurface.Cylinder(s.frame(), s.radius() + out(s.frame(), distance), u, v);
    }
    if (basis instanceof AnalyticSurface.Sphere s && s.radius() + out(s.frame(), distance) > 0) {
      return new AnalyticSurface.Sphere(s.frame(), s.radius() + out(s.frame(), distance), u, v);
    }
    if (basis instanceof AnalyticSurface.Torus s
        && s.minorRadius() + out(s.frame(), distance) > 0) {
      double minor = s.minorRadius() + out(s.frame(), distance);
      return new AnalyticSurface.Torus(s.frame(), s.majorRadius(), minor, u, v);
    }
    if (basis instanceof AnalyticSurface.Extrusion s) {
      return new AnalyticSurface.Extrusion(
          fit(s.profile(), 3, t -> sheet.at(t, 0)), s.direction(), v);
    }
    if (basis instanceof AnalyticSurface.Revolution s) {
      return new AnalyticSurface.Revolution(s.frame(), fit(s.profile(), 3, t -> sheet.at(0, t)), u);
    }
    if (basis instanceof AnalyticSurface.Cone s) {
      Point start = sheet.at(0, v.at(0.5));
      Point direction = s.point(0, 1).minus(s.point(0, 0));
      CurveSupport ruling =
          new CurveSupport.Line(start.minus(direction.times(v.at(0.5))), direction);
      return new AnalyticSurface.Revolution(s.frame(), ruling.over(v, 3), u);
    }
    if (basis instanceof NurbsSurface s) {
      double[] knotsU = SplineFit.knotsLike(s.degreeU(), s.knotsU(), u, 1);
      return SplineFit.surface(
          sheet, knotsU, SplineFit.knotsLike(s.degreeV(), s.knotsV(), v, 1), FIT);
    }
    return SplineFit.surface(sheet, SplineFit.smoothKnots(u), SplineFit.smoothKnots(v), FIT);
  }

  /** The normal of a turned surface points away from its axis if the frame is right-handed. */
  private static double out(Frame frame, double distance) {
    return frame.x().cross(frame.y()).dot(frame.z()) > 0 ? distance : -distance;
  }

  private static Frame shifted(Frame frame, Point shift) {
    return new Frame(frame.origin().plus(shift), frame.x(), frame.y(), frame.z());
  }
}
