package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the sections that are lines and conics, whatever their surfaces. A line or circle
 * comes from points of the section; any other conic, from its plane and the equation of a quadric.
 */
final class Conics {
  private static final int SAMPLES = 12;

  /** Conics with a radius of more than this many lengths of the section are left as splines. */
  private static final double FLATTEST = 1e3;

  private final List<Point> points;
  private final double length;
  private final double tolerance;

  private Conics(List<Point> points, double length, double tolerance) {
    this.points = points;
    this.length = length;
    this.tolerance = tolerance;
  }

  /** Returns the line or conic that runs as a range of a branch does, within a tolerance. */
  static @Nullable CurveMap of(Graph.Branch branch, Interval range, Zone zone, double tolerance) {
    CurveMap curve = branch.curve().over(range.low(), range.high());
    List<Point> rough =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> curve.point(range.at((double) i / SAMPLES)))
            .toList();
    Point normal =
        rough
            .get(SAMPLES / 3)
            .minus(rough.get(0))
            .cross(rough.get(2 * SAMPLES / 3).minus(rough.get(0)));
    double length = curve.roughLength();
    if (normal.length() > 16 * tolerance * length
        && rough.stream()
            .anyMatch(
                p -> Math.abs(p.minus(rough.get(0)).dot(Vectors.unit(normal))) > 16 * tolerance)) {
      return null;
    }
    List<Point> points =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> zone.sharpened(branch.at(range.at((double) i / SAMPLES), zone)))
            .toList();
    CurveMap found = new Conics(points, length, tolerance).find(zone);
    if (found == null) {
      return null;
    }
    for (double t : curve.samples(SAMPLES)) {
      Zone.Place place = branch.at(t, zone);
      if (!zone.joins(place, found.point(found.nearest(place.point())), 2 * tolerance)) {
        return null;
      }
    }
    return found;
  }

  private @Nullable CurveMap find(Zone zone) {
    Point first = points.get(0);
    Point last = points.get(SAMPLES);
    if (points.stream().allMatch(p -> Vectors.distanceToSegment(p, first, last) <= tolerance)) {
      return first.distance(last) > tolerance
          ? CurveMap.segment(first, last, new Interval(0, first.distance(last)), 3)
          : null;
    }
    Point a = points.get(SAMPLES / 3).minus(first);
    Point b = points.get(2 * SAMPLES / 3).minus(first);
    Point normal = a.cross(b);
    Point toCentre =
        b.cross(normal)
            .times(a.dot(a))
            .plus(normal.cross(a).times(b.dot(b)))
            .times(0.5 / normal.dot(normal));
    if (!(toCentre.length() <= FLATTEST * length)) {
      return null;
    }
    Frame plane = Frame.of(first.plus(toCentre), normal, toCentre.times(-1));
    CurveMap found = ellipse(plane, toCentre.length(), toCentre.length());
    for (SurfaceMap surface : List.of(zone.first(), zone.second())) {
      ToDoubleFunction<Point> quadric = quadric(surface);
      if (found == null && quadric != null) {
        found = conic(Frame.of(first, normal, a), quadric);
      }
    }
    return found;
  }

  private static @Nullable ToDoubleFunction<Point> quadric(SurfaceMap surface) {
    if (surface.surface() instanceof AnalyticSurface.Cylinder s) {
      return p -> ofCone(s.frame().coordinates(p), s.radius(), 0);
    }
    return surface.surface() instanceof AnalyticSurface.Cone s
        ? p -> ofCone(s.frame().coordinates(p), s.radius(), Math.tan(s.halfAngle()))
        : null;
  }

  private static double ofCone(Point p, double radius, double slope) {
    return p.x() * p.x() + p.y() * p.y() - Math.pow(radius + slope * p.z(), 2);
  }

  /** In a plane, the quadric is a x² + 2 b x y + c y² + …; turning the axes removes b. */
  private @Nullable CurveMap conic(Frame plane, ToDoubleFunction<Point> quadric) {
    Point origin = plane.origin();
    double a = curvature(quadric, origin, plane.x());
    double c = curvature(quadric, origin, plane.y());
    double b = (curvature(quadric, origin, plane.x().plus(plane.y())) - a - c) / 2;
    double angle = Math.atan2(2 * b, a - c) / 2;
    Point strong = plane.x().times(Math.cos(angle)).plus(plane.y().times(Math.sin(angle)));
    Point weak = strong.cross(plane.z());
    double ofStrong = curvature(quadric, origin, strong);
    double ofWeak = curvature(quadric, origin, weak);
    Point onAxis = origin.minus(strong.times(slope(quadric, origin, strong) / (2 * ofStrong)));
    double rise = slope(quadric, onAxis, weak);
    if (Math.abs(ofWeak) * FLATTEST * length <= Math.abs(rise)) {
      Point apex = onAxis.minus(weak.times(quadric.applyAsDouble(onAxis) / rise));
      return parabola(
          Frame.of(apex, plane.z(), weak.times(-Math.signum(rise))),
          Math.abs(rise) / (4 * ofStrong));
    }
    Point centre = onAxis.minus(weak.times(rise / (2 * ofWeak)));
    double alongWeak = -quadric.applyAsDouble(centre) / ofWeak;
    double alongStrong = -quadric.applyAsDouble(centre) / ofStrong;
    if (alongWeak > 0 && alongStrong > 0) {
      return ellipse(
          Frame.of(centre, plane.z(), weak),
          Math.sqrt(Math.max(alongWeak, alongStrong)),
          Math.sqrt(alongStrong));
    }
    if (!(alongWeak * alongStrong < 0)) {
      return null;
    }
    Point real = alongWeak > 0 ? weak : strong;
    Frame frame =
        Frame.of(centre, plane.z(), real.times(origin.minus(centre).dot(real) < 0 ? -1 : 1));
    return hyperbola(
        frame,
        Math.sqrt(Math.max(alongWeak, alongStrong)),
        Math.sqrt(-Math.min(alongWeak, alongStrong)));
  }

  private double curvature(ToDoubleFunction<Point> quadric, Point p, Point direction) {
    Point step = direction.times(length);
    return (quadric.applyAsDouble(p.plus(step))
            + quadric.applyAsDouble(p.minus(step))
            - 2 * quadric.applyAsDouble(p))
        / (2 * length * length);
  }

  private double slope(ToDoubleFunction<Point> quadric, Point p, Point direction) {
    Point step = direction.times(length);
    return (quadric.applyAsDouble(p.plus(step)) - quadric.applyAsDouble(p.minus(step)))
        / (2 * length);
  }

  private @Nullable CurveMap ellipse(Frame frame, double radiusX, double radiusY) {
    double start = 0;
    double turned = 0;
    double before = 0;
    for (int i = 0; i <= SAMPLES; i++) {
      Point p = frame.coordinates(points.get(i));
      double angle = Math.atan2(p.y() / radiusY, p.x() / radiusX);
      start = i == 0 ? angle : start;
      turned += i == 0 ? 0 : Math.IEEEremainder(angle - before, 2 * Math.PI);
      before = angle;
    }
    boolean closed = turned > Math.PI && points.get(0).distance(points.get(SAMPLES)) <= tolerance;
    start = start < -1e-12 ? start + 2 * Math.PI : Math.max(0, start);
    return turned > 0
        ? checked(
            new Conic.Ellipse(
                frame,
                radiusX,
                radiusY,
                new Interval(
                    start, start + (closed ? 2 * Math.PI : Math.min(turned, 2 * Math.PI)))))
        : null;
  }

  private @Nullable CurveMap parabola(Frame frame, double focalLength) {
    Frame turned = rising(frame);
    Interval range = range(turned, y -> y);
    return focalLength > 0 && range.length() > 0
        ? checked(new Conic.Parabola(turned, focalLength, range))
        : null;
  }

  private @Nullable CurveMap hyperbola(Frame frame, double radiusX, double radiusY) {
    Frame turned = rising(frame);
    Interval range =
        range(
            turned,
            y -> Math.copySign(Math.log(Math.abs(y) / radiusY + Math.hypot(1, y / radiusY)), y));
    return Math.max(-range.low(), range.high()) < 20 && range.length() > 0
        ? checked(new Conic.Hyperbola(turned, radiusX, radiusY, range))
        : null;
  }

  /** Returns the frame with its y axis turned so that the section runs towards it. */
  private Frame rising(Frame f) {
    double sense = points.get(SAMPLES).minus(points.get(0)).dot(f.y()) < 0 ? -1 : 1;
    return new Frame(f.origin(), f.x(), f.y().times(sense), f.z().times(sense));
  }

  private Interval range(Frame frame, DoubleUnaryOperator parameter) {
    double low = parameter.applyAsDouble(frame.coordinates(points.get(0)).y());
    return new Interval(
        low, Math.max(low, parameter.applyAsDouble(frame.coordinates(points.get(SAMPLES)).y())));
  }

  private @Nullable CurveMap checked(Conic conic) {
    CurveMap map = CurveMap.of(conic, 3);
    return points.stream().allMatch(p -> map.isWithin(p, tolerance)) ? map : null;
  }
}
