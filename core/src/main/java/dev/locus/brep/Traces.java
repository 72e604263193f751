package dev.locus.brep;

import dev.locus.brep.numeric.SplineFit;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Images;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes the trace of a curve on a surface that it lies on, with the curve's own parameter. */
public final class Traces {
  /** How closely a trace follows the feet, where the curve itself is on the surface. */
  private static final double FIT = 3e-8;

  /** A curve that is off the surface by some gap needs a trace no better than this share of it. */
  private static final double SHARE_OF_GAP = 0.1;

  /** The end of a trace at a pole is extrapolated from this share of the range before it. */
  private static final double BEFORE_POLE = 1e-4;

  /** A tolerance is, by OCCT's convention, the widest gap at the ends of this many equal steps. */
  public static final int STEPS = 22;

  private static final int LEAST_SAMPLES = 8;

  private final CurveMap curve;
  private final SurfaceMap surface;
  private final TreeMap<Double, Point> feet = new TreeMap<>();
  private final Point atStart;
  private final Point atEnd;
  private double gap;

  private Traces(CurveMap curve, SurfaceMap surface, Point atStart, Point atEnd) {
    this.atStart = atStart;
    this.atEnd = atEnd;
    this.curve = curve;
    this.surface = surface;
  }

  /**
   * Returns the trace that passes near some parameters. The curve may end on a seam or in a pole,
   * but must not pass through one.
   *
   * @param t a parameter of the curve, away from its ends
   * @param uv near the foot of the curve's point there
   */
  public static CurveMap of(CurveMap curve, SurfaceMap surface, double t, Point uv) {
    return of(curve, surface, t, uv, Vectors.ZERO, Vectors.ZERO);
  }

  /**
   * Returns the trace of a curve whose ends are first moved by two vectors. One that misses a pole
   * by its rounding must be moved into it, or its trace would swing round the pole at the last
   * moment.
   */
  public static CurveMap of(
      CurveMap curve, SurfaceMap surface, double t, Point uv, Point atStart, Point atEnd) {
    if (surface.surface() instanceof AnalyticSurface.Plane plane) {
      CurveMap flat = onPlane(curve, plane.frame());
      if (flat != null) {
        return flat;
      }
    }
    return new Traces(curve, surface, atStart, atEnd).fit(t, uv);
  }

  /** Returns the projection of a curve on a plane; of a conic, only if the two are parallel. */
  public static @Nullable CurveMap onPlane(CurveMap map, Frame plane) {
    Curve curve = map.curve();
    if (map.isLine()) {
      Point from = flat(plane.coordinates(map.point(map.start())));
      return CurveMap.segment(from, flat(plane.coordinates(map.point(map.end()))), map.range(), 2);
    }
    if (!(curve instanceof Conic conic)) {
      CurveSupport support = CurveSupport.of(Images.of(curve.toNurbs(), plane::coordinates, 2));
      return new CurveMap(support, map.range(), 2);
    }
    Frame own = conic.frame();
    if (own.z().cross(plane.z()).length() > 1e-6) {
      return null;
    }
    Point x = Vectors.unit(Vectors.of(own.x().dot(plane.x()), own.x().dot(plane.y())));
    double hand = own.y().dot(plane.y()) * x.x() - own.y().dot(plane.x()) * x.y() > 0 ? 1 : -1;
    Point y = Vectors.of(-hand * x.y(), hand * x.x());
    Frame frame = new Frame(flat(plane.coordinates(own.origin())), x, y, Frame.WORLD.z());
    Conic image =
        conic instanceof Conic.Ellipse c
            ? new Conic.Ellipse(frame, c.radiusX(), c.radiusY(), c.domain())
            : conic instanceof Conic.Hyperbola c
                ? new Conic.Hyperbola(frame, c.radiusX(), c.radiusY(), c.domain())
                : new Conic.Parabola(frame, ((Conic.Parabola) conic).focalLength(), conic.domain());
    return new CurveMap(CurveSupport.of(image), map.range(), 2);
  }

  private static Point flat(Point p) {
    return Vectors.of(p.x(), p.y());
  }

  /** Returns a trace that is moved in the parameter plane. */
  public static CurveMap shifted(CurveMap trace, Point shift) {
    if (shift.length() == 0) {
      return trace;
    }
    if (trace.isLine()) {
      Point from = trace.point(trace.start()).plus(shift);
      return CurveMap.segment(from, trace.point(trace.end()).plus(shift), trace.range(), 2);
    }
    return trace.curve() instanceof NurbsCurve spline
        ? new CurveMap(CurveSupport.of(Images.of(spline, shift::plus, 2)), trace.range(), 2)
        : fitted(trace, trace.range(), t -> trace.point(t).plus(shift), 2, FIT * FIT * 1e4);
  }

  /** Returns a spline over a range that follows a function, which is as smooth as some curve. */
  public static CurveMap fitted(
      CurveMap like, Interval range, DoubleFunction<Point> function, int dimension, double error) {
    return CurveMap.of(
        SplineFit.curve(
            function, dimension, knotsLike(like, range), (p, q) -> p.distance(q) / error),
        dimension);
  }

  private static double[] knotsLike(CurveMap like, Interval range) {
    return like.curve() instanceof NurbsCurve spline && like.range().equals(range)
        ? SplineFit.knotsLike(spline.degree(), spline.knots(), range, 0)
        : SplineFit.smoothKnots(range);
  }

  /**
   * Returns the largest distance found from a curve to the image of its trace, at one parameter.
   */
  public static double gap(CurveMap curve, CurveMap trace, SurfaceMap surface) {
    double gap = 0;
    boolean straight = curve.isLine() && trace.isLine() && surface.isPlane();
    CurveMap finer = trace.chords().size() > curve.chords().size() ? trace : curve;
    double[] spread = straight ? curve.breaks() : finer.samples(STEPS);
    for (int i = straight ? 0 : -STEPS; i < spread.length; i++) {
      double t = i < 0 ? curve.range().at((double) -i / STEPS) : spread[i];
      gap = Math.max(gap, curve.point(t).distance(surface.point(trace.point(t))));
    }
    return gap;
  }

  private CurveMap fit(double t, Point uv) {
    feet.put(t, surface.foot(point(t), uv));
    double[] samples = curve.samples(LEAST_SAMPLES);
    for (int i = 1; i < samples.length - 1; i++) {
      if (samples[i] > t) {
        foot(samples[i]);
      }
    }
    for (int i = samples.length - 2; i > 0; i--) {
      foot(samples[i]);
    }
    Point first = end(curve.start(), 1);
    Point last = end(curve.end(), -1);
    feet.forEach((s, foot) -> gap = Math.max(gap, surface.point(foot).distance(curve.point(s))));
    double allowed = Math.max(FIT, SHARE_OF_GAP * gap);
    CurveMap line = CurveMap.segment(first, last, curve.range(), 2);
    if (feet.entrySet().stream()
        .allMatch(e -> apart(e.getValue(), line.point(e.getKey())) <= allowed)) {
      return line;
    }
    double[] knots = knotsLike(curve, curve.range());
    return CurveMap.of(SplineFit.curve(this::foot, 2, knots, (p, q) -> apart(p, q) / allowed), 2);
  }

  private Point point(double t) {
    double share = (t - curve.start()) / curve.range().length();
    return curve.point(t).plus(Vectors.between(atStart, atEnd, share));
  }

  private double apart(Point uv, Point other) {
    return surface.point(uv).distance(surface.point(other));
  }

  /** In a pole one parameter is free, and takes the value that the curve arrives with. */
  private Point end(double t, int inward) {
    double step = inward * BEFORE_POLE * curve.range().length();
    Point far = foot(t + 2 * step);
    Point near = foot(t + step);
    Point expected = Vectors.between(far, near, 2);
    Point found = surface.foot(point(t), expected);
    for (Point kept :
        new Point[] {Vectors.of(expected.x(), found.y()), Vectors.of(found.x(), expected.y())}) {
      if (kept.distance(found) > near.distance(far)
          && apart(kept, found)
              <= FIT
                  + 2 * apart(near, far) * BEFORE_POLE
                  + surface.point(found).distance(point(t))) {
        found = kept;
        break;
      }
    }
    feet.put(t, found);
    return found;
  }

  private Point foot(double t) {
    Map.Entry<Double, Point> below = feet.floorEntry(t);
    Map.Entry<Double, Point> above = feet.ceilingEntry(t);
    if (below != null && below.getKey() == t) {
      return below.getValue();
    }
    Point start;
    if (below != null && above != null) {
      double share = (t - below.getKey()) / (above.getKey() - below.getKey());
      start = Vectors.between(below.getValue(), above.getValue(), share);
    } else {
      start = below != null ? below.getValue() : feet.firstEntry().getValue();
    }
    Point foot = surface.foot(point(t), start);
    if (surface.isOnSide(foot)) {
      // The way from the start may have ended in a pole, on the far side of which the foot lies.
      double miss = surface.point(foot).distance(point(t));
      List<Point> nearer =
          miss > FIT && !surface.isElementary() ? surface.feet(point(t), miss / 4) : List.of();
      foot = nearer.stream().min(Comparator.comparingDouble(start::distance)).orElse(foot);
    }
    feet.put(t, foot);
    return foot;
  }
}
