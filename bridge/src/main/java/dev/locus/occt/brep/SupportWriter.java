package dev.locus.occt.brep;

import static dev.locus.brep.numeric.SplineAxis.POLE;

import dev.locus.brep.support.Axes;
import dev.locus.brep.support.CurveSupport;
import dev.locus.brep.support.SplineKnots;
import dev.locus.brep.support.SurfaceSupport;

/** Writes the records of curves and surfaces. A placement belongs to the shape that uses them. */
final class SupportWriter {
  private SupportWriter() {}

  static void curve(Text out, CurveSupport curve, int dimension) {
    if (curve instanceof CurveSupport.Line c) {
      out.integers(1).point(c.origin(), dimension).point(c.direction(), dimension).end();
    } else if (curve instanceof CurveSupport.Conical c) {
      switch (c.shape()) {
        case CIRCLE -> axes(out.integers(2), c.axes(), dimension).reals(c.first()).end();
        case ELLIPSE ->
            axes(out.integers(3), c.axes(), dimension).reals(c.first(), c.second()).end();
        case PARABOLA -> axes(out.integers(4), c.axes(), dimension).reals(c.first()).end();
        case HYPERBOLA ->
            axes(out.integers(5), c.axes(), dimension).reals(c.first(), c.second()).end();
      }
    } else if (curve instanceof CurveSupport.Spline c) {
      spline(out, c, dimension);
    } else if (curve instanceof CurveSupport.Trimmed c) {
      curve(out.integers(8).reals(c.first(), c.last()).end(), c.basis(), dimension);
    } else if (curve instanceof CurveSupport.Offset c) {
      out.integers(9).reals(c.distance()).end();
      curve(dimension == 3 ? out.point(c.axis(), 3).end() : out, c.basis(), dimension);
    } else {
      throw new IllegalArgumentException("a placed curve cannot stand inside another record");
    }
  }

  static void surface(Text out, SurfaceSupport surface) {
    if (surface instanceof SurfaceSupport.Elementary s) {
      switch (s.shape()) {
        case PLANE -> axes(out.integers(1), s.axes(), 3).end();
        case CYLINDER -> axes(out.integers(2), s.axes(), 3).reals(s.first()).end();
        case CONE ->
            axes(out.integers(3), s.axes(), 3).reals(s.first()).end().reals(s.second()).end();
        case SPHERE -> axes(out.integers(4), s.axes(), 3).reals(s.first()).end();
        case TORUS -> axes(out.integers(5), s.axes(), 3).reals(s.first(), s.second()).end();
      }
    } else if (surface instanceof SurfaceSupport.Extruded s) {
      curve(out.integers(6).point(s.direction(), 3).end(), s.profile(), 3);
    } else if (surface instanceof SurfaceSupport.Revolved s) {
      curve(out.integers(7).point(s.origin(), 3).point(s.direction(), 3).end(), s.profile(), 3);
    } else if (surface instanceof SurfaceSupport.Spline s) {
      spline(out, s);
    } else if (surface instanceof SurfaceSupport.Trimmed s) {
      out.integers(10).reals(s.u().low(), s.u().high(), s.v().low(), s.v().high()).end();
      surface(out, s.basis());
    } else if (surface instanceof SurfaceSupport.Offset s) {
      surface(out.integers(11).reals(s.distance()).end(), s.basis());
    } else {
      throw new IllegalArgumentException("a placed surface cannot stand inside another record");
    }
  }

  private static Text axes(Text out, Axes axes, int dimension) {
    out.point(axes.origin(), dimension);
    return (dimension == 3 ? out.point(axes.z(), 3) : out)
        .point(axes.x(), dimension)
        .point(axes.y(), dimension);
  }

  private static void spline(Text out, CurveSupport.Spline c, int dimension) {
    SplineKnots knots = c.knots();
    if (c.bezier()) {
      poles(
          out.integers(6).flags(c.rational()).integers(knots.degree()),
          c.poles(),
          dimension,
          c.rational());
      return;
    }
    out.integers(7).flags(c.rational(), knots.extent().periodic());
    out.integers(knots.degree(), c.poles().length, knots.count());
    poles(out, c.poles(), dimension, c.rational());
    knots(out, knots);
  }

  private static void spline(Text out, SurfaceSupport.Spline s) {
    SplineKnots u = s.knotsU();
    SplineKnots v = s.knotsV();
    out.integers(s.bezier() ? 8 : 9).flags(s.rationalU(), s.rationalV());
    if (s.bezier()) {
      poles(out.integers(u.degree(), v.degree()), s.rows(), 3, s.rationalU() || s.rationalV());
      return;
    }
    out.flags(u.extent().periodic(), v.extent().periodic()).integers(u.degree(), v.degree());
    out.integers(s.rows().length, s.rows()[0].length / POLE, u.count(), v.count());
    poles(out, s.rows(), 3, s.rationalU() || s.rationalV());
    knots(out, u);
    knots(out, v);
  }

  private static void poles(Text out, double[][] rows, int dimension, boolean rational) {
    for (double[] row : rows) {
      for (int at = 0; at < row.length; at++) {
        if (at % POLE < dimension || (at % POLE == 3 && rational)) {
          out.reals(row[at]);
        }
      }
    }
    out.end();
  }

  private static void knots(Text out, SplineKnots knots) {
    for (int i = 0; i < knots.count(); i++) {
      out.reals(knots.value(i)).integers(knots.multiplicity(i));
    }
    out.end();
  }
}
