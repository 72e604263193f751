package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.CurveSupport;
import dev.locus.geometry.AnalyticSurface.Cylinder;
import dev.locus.geometry.AnalyticSurface.Plane;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.tool.index.Boxes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines and conics that most sections of parts are, where they have a closed form. */
final class ClosedForms {
  /** A longer ellipse, in radii of its cylinder, loses too many digits in its centre. */
  private static final double LONGEST = 1e3;

  private static final Interval TURN = new Interval(0, 2 * Math.PI);

  private final Point centre;
  private final double size;
  private final double tolerance;

  private ClosedForms(double[] box, double tolerance) {
    centre = Vectors.between(Vectors.at(box, 0), Vectors.at(box, 3), 0.5);
    size = Boxes.diameter(box);
    this.tolerance = tolerance;
  }

  /**
   * Returns whole ellipses, and lines that pass right through a box; null without a closed form.
   */
  static @Nullable List<CurveMap> of(Surface a, Surface b, double[] box, double tolerance) {
    ClosedForms forms = new ClosedForms(box, tolerance);
    if (a instanceof Plane first && b instanceof Plane second) {
      return forms.of(first.frame(), second.frame());
    }
    if (a instanceof Plane plane && b instanceof Cylinder cylinder) {
      return forms.of(plane.frame(), cylinder);
    }
    if (a instanceof Cylinder cylinder && b instanceof Plane plane) {
      return forms.of(plane.frame(), cylinder);
    }
    return a instanceof Cylinder first && b instanceof Cylinder second
        ? forms.of(first, second)
        : Coaxial.of(a, b, forms.size, tolerance);
  }

  private List<CurveMap> of(Frame a, Frame b) {
    Point along = a.z().cross(b.z());
    double overA = a.origin().minus(centre).dot(a.z());
    double overB = b.origin().minus(centre).dot(b.z());
    Point step =
        b.z()
            .cross(along)
            .times(overA)
            .plus(along.cross(a.z()).times(overB))
            .times(1 / along.dot(along));
    return along.length() * size > tolerance && step.length() <= size
        ? List.of(line(centre.plus(step), along))
        : List.of();
  }

  private @Nullable List<CurveMap> of(Frame plane, Cylinder cylinder) {
    Point axis = cylinder.frame().z();
    Point base = onAxis(cylinder);
    double r = cylinder.radius();
    double cos = axis.dot(plane.z());
    double height = plane.coordinates(base).z();
    if (Math.abs(cos) * size <= tolerance) {
      return rulings(
          base.minus(plane.z().times(height)),
          Vectors.unit(axis.cross(plane.z())),
          axis,
          r * r - height * height,
          r - Math.abs(height));
    }
    if (Math.abs(cos) * LONGEST < 1) {
      return null;
    }
    Point middle = base.minus(axis.times(height / cos));
    Point minor = axis.cross(plane.z());
    if (minor.length() * minor.length() * r <= 1e-3 * tolerance) {
      return List.of(
          CurveMap.of(
              Conic.circle(
                  Frame.of(middle, plane.z().times(Math.signum(cos)), cylinder.frame().x()),
                  r,
                  TURN),
              3));
    }
    Frame frame = Frame.of(middle, plane.z(), plane.z().cross(minor));
    return List.of(
        CurveMap.of(new Conic.Ellipse(frame, Math.max(r, r / Math.abs(cos)), r, TURN), 3));
  }

  private @Nullable List<CurveMap> of(Cylinder a, Cylinder b) {
    Point axis = a.frame().z();
    if (axis.cross(b.frame().z()).length() * size > tolerance) {
      return null;
    }
    Point step = onAxis(b).minus(onAxis(a));
    step = step.minus(axis.times(step.dot(axis)));
    double d = step.length();
    double depth = Math.min(a.radius() + b.radius() - d, d - Math.abs(a.radius() - b.radius()));
    if (d <= tolerance) {
      return List.of();
    }
    double x = (d * d + (a.radius() - b.radius()) * (a.radius() + b.radius())) / (2 * d);
    double onCircle = Math.max(-a.radius(), Math.min(a.radius(), x));
    Point foot =
        onAxis(a)
            .plus(step.times((depth <= tolerance ? Math.copySign(a.radius(), x) : onCircle) / d));
    return rulings(
        foot,
        Vectors.unit(axis.cross(step)),
        axis,
        a.radius() * a.radius() - onCircle * onCircle,
        depth);
  }

  private List<CurveMap> rulings(Point foot, Point aside, Point axis, double square, double depth) {
    return points(foot, aside, square, depth, tolerance).stream().map(p -> line(p, axis)).toList();
  }

  /**
   * Returns where a circle meets a line or a circle: nowhere, at the foot, or on either side of it,
   * by how deep the two pass into each other.
   */
  static List<Point> points(
      Point foot, Point aside, double square, double depth, double tolerance) {
    if (Math.abs(depth) <= tolerance) {
      return List.of(foot);
    }
    Point half = aside.times(Math.sqrt(square));
    return depth < 0 ? List.of() : List.of(foot.plus(half), foot.minus(half));
  }

  private Point onAxis(Cylinder cylinder) {
    return cylinder.frame().point(0, 0, cylinder.frame().coordinates(centre).z());
  }

  private CurveMap line(Point through, Point direction) {
    return new CurveMap(
        new CurveSupport.Line(through, Vectors.unit(direction)), new Interval(-size, size), 3);
  }
}
