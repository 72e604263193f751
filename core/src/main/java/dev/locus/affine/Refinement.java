package dev.locus.affine;

import dev.locus.geometry.Point;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Moves a point of the strips onto both surfaces (section 5, accuracy improvement). The paper's
 * three planes have no point in common where the surfaces are tangent, so there the slope of the
 * gap is brought to zero instead. Each thread needs its own.
 */
final class Refinement {
  /** A simple root takes three steps; at a flat contact the error falls by a third in each. */
  private static final int MOST_STEPS = 60;

  /** Normals within this sine may belong to a tangency a few cells away. */
  private static final double SHALLOW = 0.1;

  /** Normals within this sine are parallel. */
  private static final double PARALLEL = 1e-6;

  /** A curvature of the gap under this share of the other is that along a curve of contact. */
  private static final double VALLEY = 0.02;

  /** The step of a difference quotient, as a share of the reach. */
  private static final double NUDGE = 1e-3;

  private final Probe a;
  private final Probe b;
  private final double tolerance;

  Refinement(Atlas a, Atlas b, double tolerance) {
    this.a = new Probe(a);
    this.b = new Probe(b);
    this.tolerance = tolerance;
  }

  /** Returns a common point within a reach of where four parameters lead, or null. */
  @Nullable Sample refine(double[] start, double reach) {
    Point origin = moveTo(start);
    if (sine() < SHALLOW) {
      level(reach);
      Sample contact = sample();
      if (contact != null && contact.tangential() && contact.point().distance(origin) <= reach) {
        return contact;
      }
      moveTo(start);
    }
    intersectPlanes(origin, -1);
    Sample crossing = sample();
    return crossing != null && crossing.point().distance(origin) <= reach ? crossing : null;
  }

  /** Returns a common point with one of the four parameters held, or null. */
  @Nullable Sample refineOnSide(double[] start, int held, boolean tangential) {
    Point origin = moveTo(start);
    if (tangential) {
      (held < 2 ? b : a).project((held < 2 ? a : b).point());
    } else {
      intersectPlanes(origin, held);
    }
    return sample();
  }

  private Point moveTo(double[] parameters) {
    a.evaluate(parameters[0], parameters[1]);
    b.evaluate(parameters[2], parameters[3]);
    return a.point().plus(b.point()).times(0.5);
  }

  private double sine() {
    return a.normal().cross(b.normal()).length();
  }

  private @Nullable Sample sample() {
    if (!(a.point().distance(b.point()) <= tolerance)) {
      return null;
    }
    Point middle = a.point().plus(b.point()).times(0.5);
    return new Sample(middle, a.u, a.v, b.u, b.v, sine() <= PARALLEL);
  }

  /** The third plane is across the branch, or, on a side, that of the side's tangent. */
  private void intersectPlanes(Point origin, int held) {
    double[][] limits = {a.atlas().limits(), b.atlas().limits()};
    Probe sided = held < 2 ? a : b;
    if (held >= 0) {
      double value = held % 2 == 0 ? sided.u : sided.v;
      limits[held / 2][2 * (held % 2)] = limits[held / 2][2 * (held % 2) + 1] = value;
    }
    Point point = origin;
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      a.project(point, limits[0]);
      b.project(point, limits[1]);
      double gap = a.point().distance(b.point());
      if (!(gap < before) && step > 2) {
        return;
      }
      before = gap;
      Point m = a.normal();
      Point n = b.normal();
      Point third = held < 0 ? m.cross(n) : sided.normal().cross(sided.tangent(1 - held % 2));
      Point move =
          n.cross(third)
              .times(m.dot(a.point().minus(point)))
              .plus(third.cross(m).times(n.dot(b.point().minus(point))))
              .plus(m.cross(n).times(held < 0 ? 0 : third.dot(sided.point().minus(point))))
              .times(1 / m.dot(n.cross(third)));
      if (!Double.isFinite(move.length())) {
        return;
      }
      point = point.plus(move);
    }
  }

  /** Newton's method on the slope of the gap, in lengths along the first surface's parameters. */
  private void level(double reach) {
    Point origin = a.point();
    double nudge = NUDGE * reach;
    for (int step = 0; step < MOST_STEPS && a.point().distance(origin) <= reach; step++) {
      double u = a.u;
      double v = a.v;
      double[] scales = {1 / a.speed(0), 1 / a.speed(1)};
      double nudgeU = u + nudge * scales[0] < a.limit(0, 1) ? nudge : -nudge;
      double nudgeV = v + nudge * scales[1] < a.limit(1, 1) ? nudge : -nudge;
      if (!Double.isFinite(scales[0] + scales[1])) {
        return;
      }
      Point alongU = slope(u + nudgeU * scales[0], v, scales);
      Point alongV = slope(u, v + nudgeV * scales[1], scales);
      Point here = slope(u, v, scales);
      Point move =
          solve(alongU.minus(here).times(1 / nudgeU), alongV.minus(here).times(1 / nudgeV), here);
      if (!(move.length() > tolerance / 16 && move.length() <= 2 * reach)) {
        return;
      }
      slope(clamp(u - move.x() * scales[0], 0), clamp(v - move.y() * scales[1], 1), scales);
    }
  }

  private double clamp(double parameter, int axis) {
    return Math.max(a.limit(axis, 0), Math.min(a.limit(axis, 1), parameter));
  }

  private Point slope(double u, double v, double[] scales) {
    a.evaluate(u, v);
    b.project(a.point());
    Point normal = b.normal();
    return new Point(normal.dot(a.tangent(0)) * scales[0], normal.dot(a.tangent(1)) * scales[1], 0);
  }

  /** Solves with a symmetric matrix of two columns, leaving out the direction of a valley. */
  private static Point solve(Point first, Point second, Point slope) {
    double mixed = (first.y() + second.x()) / 2;
    double angle = StrictMath.atan2(2 * mixed, first.x() - second.y()) / 2;
    double mean = (first.x() + second.y()) / 2;
    double spread = StrictMath.hypot((first.x() - second.y()) / 2, mixed);
    Point move = new Point(0, 0, 0);
    for (int k = 0; k < 2; k++) {
      double curvature = k == 0 ? mean + spread : mean - spread;
      double turn = angle + k * Math.PI / 2;
      Point axis = new Point(StrictMath.cos(turn), StrictMath.sin(turn), 0);
      if (Math.abs(curvature) > VALLEY * (Math.abs(mean) + spread)) {
        move = move.plus(axis.times(axis.dot(slope) / curvature));
      }
    }
    return move;
  }

  /**
   * Returns the sample at which a branch that runs from one sample through another leaves either
   * domain, if that is within a reach; otherwise null.
   */
  @Nullable Sample exit(Sample before, Sample last, double reach) {
    double nearest = reach / last.distance(before);
    int held = -1;
    double[] start = new double[4];
    double bound = 0;
    for (int k = 0; k < 4; k++) {
      double step = last.parameters()[k] - before.parameters()[k];
      Probe probe = k < 2 ? a : b;
      double side = probe.limit(k % 2, step > 0 ? 1 : 0);
      double share = (side - last.parameters()[k]) / step;
      boolean moves = Math.abs(step) > 1e-9 * (probe.limit(k % 2, 1) - probe.limit(k % 2, 0));
      if (moves && share < nearest) {
        nearest = share;
        held = k;
        bound = side;
      }
    }
    if (held < 0) {
      return null;
    }
    for (int k = 0; k < 4; k++) {
      start[k] = last.parameters()[k] + nearest * (last.parameters()[k] - before.parameters()[k]);
    }
    start[held] = bound;
    Sample end = refineOnSide(start, held, last.tangential());
    return end != null && end.distance(last) <= 2 * reach ? end : null;
  }

  /** Returns whether the parameters jump between two samples, as over a seam. */
  boolean jumps(Sample from, Sample to) {
    double[] middle = new double[4];
    for (int k = 0; k < 4; k++) {
      middle[k] = (from.parameters()[k] + to.parameters()[k]) / 2;
    }
    moveTo(middle);
    return a.point().distance(b.point()) > from.distance(to) / 2;
  }
}
