package dev.locus.occt.brep;

import dev.locus.brep.BrepEdge;
import dev.locus.brep.BrepFace;
import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.Traces;
import dev.locus.brep.Windows;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.Extent;
import dev.locus.brep.support.Motion;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.occt.brep.ShapeRecord.OnSurface;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Gives an edge the curves that a model needs and a file may lack: one in space, and one on each
 * face, all over one range. Numbers that define no geometry throw {@link IllegalArgumentException}
 * here, and not when the model is used.
 */
final class EdgeCurves {
  /** OCCT writes an unbounded range as ±2e100. */
  private static final double FARTHEST = 1e30;

  /** Ranges that differ by this share are one range, rounded twice. */
  private static final double SAME_RANGE = 1e-9;

  private static final double FIT = 1e-8;
  private static final int MOST_TURNS_OF_AN_EDGE = 8;
  private static final int MOST_TURNS_OF_A_FACE = 10_000;

  private EdgeCurves() {}

  static CurveMap inSpace(ShapeRecord edge, UnaryOperator<Motion> place) {
    ShapeRecord.InSpace own = edge.curve;
    if (own != null && !edge.degenerate) {
      return cut(own.curve().moved(place.apply(own.motion())), range(own.first(), own.last()), 3);
    }
    if (edge.traces.isEmpty()) {
      throw new IllegalArgumentException("an edge has no curve");
    }
    OnSurface on = edge.traces.get(0);
    Interval range = range(on.first(), on.last());
    CurveMap trace = cut(on.forward(), range, 2);
    SurfaceMap surface = Windows.around(on.surface().moved(place.apply(on.motion())), trace);
    if (edge.degenerate) {
      Point from = surface.point(trace.point(range.low()));
      return CurveMap.segment(from, surface.point(trace.point(range.high())), range, 3);
    }
    return Traces.fitted(trace, range, t -> surface.point(trace.point(t)), 3, FIT);
  }

  static CurveMap trace(OnSurface on, boolean reversed, Interval range) {
    CurveSupport support = reversed ? on.reversed() : on.forward();
    if (Math.abs(on.first() - range.low()) + Math.abs(on.last() - range.high())
        <= SAME_RANGE * range.length()) {
      return cut(support, range, 2);
    }
    Interval own = range(on.first(), on.last());
    CurveMap given = cut(support, own, 2);
    if (given.curve() instanceof NurbsCurve spline) {
      double[] knots = spline.knots();
      Interval domain = spline.domain();
      Arrays.setAll(knots, i -> range.at((knots[i] - domain.low()) / domain.length()));
      return CurveMap.of(
          NurbsCurve.of(spline.degree(), knots, spline.controlPoints(), spline.weights()), 2);
    }
    return Traces.fitted(
        given, range, t -> given.point(own.at((t - range.low()) / range.length())), 2, FIT);
  }

  static CurveMap onPlane(BrepEdge edge, SurfaceSupport support) {
    Interval any = new Interval(0, 1);
    boolean unbounded =
        support.extent(0).equals(Extent.ALL) && support.extent(1).equals(Extent.ALL);
    SurfaceMap plane = unbounded ? new SurfaceMap(support, any, any) : null;
    if (plane == null || plane.degree(0) > 1) {
      throw new IllegalArgumentException("an edge has no curve on its face");
    }
    if (plane.isPlane()) {
      return Traces.of(edge.curve(), plane, edge.curve().range().at(0.5), Vectors.ZERO);
    }
    Point origin = plane.point(Vectors.ZERO);
    Point x = plane.slope(Vectors.ZERO, Vectors.of(1, 0));
    Point y = plane.slope(Vectors.ZERO, Vectors.of(0, 1));
    CurveMap curve = edge.curve();
    return Traces.fitted(
        curve,
        curve.range(),
        t -> {
          Point p = curve.point(t).minus(origin);
          return Vectors.of(p.dot(x) / x.dot(x), p.dot(y) / y.dot(y));
        },
        2,
        FIT / x.length());
  }

  static BrepFace checked(BrepFace face) {
    for (int axis = 0; axis < 2; axis++) {
      Extent extent = face.support().extent(axis);
      if (face.loops().isEmpty() && !extent.isFinite()) {
        throw new IllegalArgumentException("a face is unbounded");
      }
      if (!face.loops().isEmpty()
          && extent.periodic()
          && Windows.span(face.coedges(), axis).length() > MOST_TURNS_OF_A_FACE * extent.period()) {
        throw new IllegalArgumentException(
            "a face winds more than " + MOST_TURNS_OF_A_FACE + " times");
      }
    }
    Interval any = new Interval(0, 1);
    if (!(face.support().extent(0).equals(Extent.ALL)
        && face.support().over(any, any) instanceof AnalyticSurface.Plane)) {
      face.surface();
    }
    return face;
  }

  static Point inRange(Point p) {
    if (!(p.length() <= FARTHEST)) {
      throw new IllegalArgumentException("a vertex is unbounded");
    }
    return p;
  }

  private static Interval range(double first, double last) {
    if (!(Math.abs(first) <= FARTHEST && Math.abs(last) <= FARTHEST)) {
      throw new IllegalArgumentException("an edge is unbounded");
    }
    if (!(first < last)) {
      throw new IllegalArgumentException("an edge's range of parameters is empty");
    }
    return new Interval(first, last);
  }

  private static CurveMap cut(CurveSupport support, Interval range, int dimension) {
    if (support.extent().periodic()
        && range.length() > MOST_TURNS_OF_AN_EDGE * support.extent().period()) {
      throw new IllegalArgumentException("an edge goes round its curve many times");
    }
    CurveMap map = new CurveMap(support, range, dimension);
    inRange(map.point(range.low()));
    inRange(map.point(range.high()));
    return map;
  }
}
