package dev.locus.brep;

import dev.locus.brep.numeric.SurfaceFormula;
import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.tool.cull.Atlas;
import java.util.List;

/**
 * A rectangle of a surface, ready to be evaluated and searched. Parameters are the x and y of a
 * point. Along a periodic direction any value may be given, also if the rectangle is one period.
 */
public final class SurfaceMap {
  private final SurfaceSupport support;
  private final Surface surface;
  private final SurfaceFormula formula;
  private final Interval[] ranges;
  private final double[] periods;
  private final Projector projector;
  private final Lazy<Atlas> atlas = new Lazy<>(() -> new Atlas(surface()));

  /** Cuts a rectangle out of a support. */
  public SurfaceMap(SurfaceSupport support, Interval u, Interval v) {
    this.support = support;
    surface = support.over(u, v);
    formula = SurfaceFormula.of(surface);
    ranges = new Interval[] {surface.domainU(), surface.domainV()};
    periods = new double[] {support.extent(0).period(), support.extent(1).period()};
    projector = new Projector(this, surface);
  }

  /** Returns what the surface is cut from. */
  public SurfaceSupport support() {
    return support;
  }

  /** Returns the surface as the intersectors take it. */
  public Surface surface() {
    return surface;
  }

  /** Returns the surface, prepared for the intersectors. */
  public Atlas atlas() {
    return atlas.get();
  }

  /** Returns whether the surface is a plane by its kind. */
  public boolean isPlane() {
    return surface instanceof AnalyticSurface.Plane;
  }

  /** Returns whether the surface is a plane, quadric or torus by its kind. */
  public boolean isElementary() {
    return surface instanceof AnalyticSurface
        && !(surface instanceof AnalyticSurface.Revolution
            || surface instanceof AnalyticSurface.Extrusion);
  }

  /** Returns the range of u (axis 0) or v (axis 1). */
  public Interval range(int axis) {
    return ranges[axis];
  }

  /** Returns whether some parameters are on a side of the rectangle, or beyond it. */
  public boolean isOnSide(Point uv) {
    return Math.abs(uv.x() - ranges[0].at(0.5)) >= ranges[0].length() * (0.5 - 1e-9)
        || Math.abs(uv.y() - ranges[1].at(0.5)) >= ranges[1].length() * (0.5 - 1e-9);
  }

  /** Returns the period along an axis, or zero. */
  public double period(int axis) {
    return periods[axis];
  }

  /** Returns the ends of the smooth pieces along an axis. */
  public double[] breaks(int axis) {
    return formula.breaks(axis);
  }

  /** Returns the degree of a polynomial that varies as much as one such piece. */
  public int degree(int axis) {
    return formula.degree(axis);
  }

  /** Writes the point and both derivatives: nine numbers. */
  public void at(double u, double v, double[] jet) {
    formula.at(wrapped(0, u), wrapped(1, v), jet);
  }

  /** Returns the point at some parameters. */
  public Point point(Point uv) {
    double[] jet = new double[9];
    at(uv.x(), uv.y(), jet);
    return Vectors.at(jet, 0);
  }

  /** Returns the derivative along a direction in the parameter plane. */
  public Point slope(Point uv, Point direction) {
    double[] jet = new double[9];
    at(uv.x(), uv.y(), jet);
    return Vectors.at(jet, 3).times(direction.x()).plus(Vectors.at(jet, 6).times(direction.y()));
  }

  /** Returns the unit normal of the parametrization. */
  public Point normal(Point uv) {
    return formula.normal(wrapped(0, uv.x()), wrapped(1, uv.y()));
  }

  /** Returns the value in the rectangle that gives the same points as t, or else t. */
  public double wrapped(int axis, double t) {
    Interval range = ranges[axis];
    return t >= range.low() && t <= range.high() ? t : turnedTo(axis, t, range.at(0.5));
  }

  /** Returns the value that gives the same points as t and is nearest to another. */
  public double turnedTo(int axis, double t, double near) {
    double period = periods[axis];
    return period == 0 ? t : t + period * Math.rint((near - t) / period);
  }

  /**
   * Returns the parameters of the nearest point that is reached from a start. Planes, quadrics and
   * tori go on beyond the rectangle for this; other surfaces end with it.
   */
  public Point foot(Point p, Point start) {
    return projector.foot(p, start);
  }

  /** Returns the foot of a point at any distance, as far as the nearest cells lead to it. */
  public Point nearest(Point p) {
    return projector.nearest(p);
  }

  /** Returns the feet of a point that are within a distance of it, the nearest first. */
  public List<Point> feet(Point p, double reach) {
    return projector.feet(p, reach);
  }
}
