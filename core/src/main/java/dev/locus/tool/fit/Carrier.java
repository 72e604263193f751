package dev.locus.tool.fit;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Location;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Probe;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** An input as fitting sees it: in its own parameters. Each thread needs its own. */
public final class Carrier {
  private interface Evaluation {
    Point at(double u, double v);
  }

  /** The step of a difference quotient, as a share of the domain; speeds need few digits. */
  private static final double STEP = 1e-6;

  private final List<Interval> domain;
  private final List<DoubleUnaryOperator> maps;
  private final Evaluation evaluation;

  private Carrier(List<Interval> domain, List<DoubleUnaryOperator> maps, Evaluation evaluation) {
    this.domain = domain;
    this.maps = maps;
    this.evaluation = evaluation;
  }

  private Carrier(Surface surface, Evaluation evaluation) {
    this(
        List.of(surface.domainU(), surface.domainV()),
        List.of(surface::fromNurbsU, surface::fromNurbsV),
        evaluation);
  }

  /** Returns the carrier of a curve. */
  public static Carrier of(Curve curve) {
    return new Carrier(
        List.of(curve.domain()), List.of(curve::fromNurbs), (t, v) -> curve.point(t));
  }

  /** Returns the carrier of a surface. */
  public static Carrier of(Surface surface) {
    return new Carrier(surface, surface::point);
  }

  /** Returns the carrier of a prepared surface, which evaluates faster. */
  public static Carrier of(Atlas atlas) {
    if (!(atlas.surface() instanceof NurbsSurface)) {
      return of(atlas.surface());
    }
    Probe probe = new Probe(atlas);
    return new Carrier(
        atlas.surface(),
        (u, v) -> {
          probe.evaluate(u, v);
          return probe.point();
        });
  }

  /** Returns this carrier for arcs that give the input's own parameters, not its NURBS form's. */
  public Carrier inOwnParameters() {
    return new Carrier(domain, List.of(t -> t, t -> t), evaluation);
  }

  /** Returns the number of parameters. */
  public int dimension() {
    return domain.size();
  }

  /** Returns the range of one of the input's own parameters. */
  public Interval domain(int axis) {
    return domain.get(axis);
  }

  /** Maps a parameter of the NURBS form to the input's own. */
  public double own(int axis, double nurbs) {
    return axis < dimension() ? maps.get(axis).applyAsDouble(nurbs) : 0;
  }

  /** Returns the position that has the given parameters in the NURBS form. */
  public Location locate(double u, double v) {
    double first = domain(0).clamp(own(0, u));
    return dimension() == 1 ? Location.of(first) : Location.of(first, domain(1).clamp(own(1, v)));
  }

  /** Returns the point at the input's own parameters. */
  public Point point(double u, double v) {
    return evaluation.at(u, v);
  }

  /**
   * Raises two speeds to those of the input's own parameters, which are read from the same place.
   */
  void widen(double[] point, int from, double[] speeds, int at) {
    double u = point[from];
    double v = point[from + 1];
    Point here = point(u, v);
    for (int axis = 0; axis < dimension(); axis++) {
      Interval range = domain(axis);
      double step = (point[from + axis] < range.at(0.5) ? STEP : -STEP) * range.length();
      Point there = axis == 0 ? point(u + step, v) : point(u, v + step);
      speeds[at + axis] = Math.max(speeds[at + axis], there.distance(here) / Math.abs(step));
    }
  }
}
