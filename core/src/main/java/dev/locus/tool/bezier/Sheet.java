package dev.locus.tool.bezier;

import dev.locus.geometry.Point;

/**
 * A cursor on a surface: evaluation leaves the point and its first derivatives in the fields, with
 * no allocation. Each thread needs its own.
 */
public abstract class Sheet {
  private static final int MAX_STEPS = 40;

  /** A step this small, as a share of the size of the surface, leaves only rounding error. */
  private static final double CONVERGED = 1e-13;

  /** Keeps the normal equations solvable where a derivative vanishes, as at a pole. */
  private static final double DAMPING = 1e-26;

  /** The parameters last evaluated. */
  public double u;

  public double v;

  /** The point. */
  public double x;

  public double y;
  public double z;

  /** The derivative by u. */
  public double xu;

  public double yu;
  public double zu;

  /** The derivative by v. */
  public double xv;

  public double yv;
  public double zv;

  /** Creates a cursor that stands nowhere yet. */
  protected Sheet() {}

  /** Moves to the given parameters. */
  public abstract void evaluate(double u, double v);

  /** Returns a length that is typical of the surface near the cursor. */
  public abstract double size();

  /** Returns the point. */
  public final Point point() {
    return new Point(x, y, z);
  }

  /** Returns the derivative by u for axis 0, by v for axis 1. */
  public final Point tangent(int axis) {
    return axis == 0 ? new Point(xu, yu, zu) : new Point(xv, yv, zv);
  }

  /** Returns the length of a derivative. */
  public final double speed(int axis) {
    return Math.sqrt(axis == 0 ? xu * xu + yu * yu + zu * zu : xv * xv + yv * yv + zv * zv);
  }

  /** Returns the unit normal, or the zero vector where the derivatives are parallel. */
  public final Point normal() {
    Point normal = new Point(yu * zv - zu * yv, zu * xv - xu * zv, xu * yv - yu * xv);
    double length = normal.length();
    return length > 0 ? normal.times(1 / length) : normal;
  }

  /** Returns the distance from the point to another. */
  public final double distance(double px, double py, double pz) {
    return Math.sqrt((px - x) * (px - x) + (py - y) * (py - y) + (pz - z) * (pz - z));
  }

  /**
   * Moves from where the cursor stands to the nearest point within a rectangle of parameters, by
   * Gauss–Newton steps that never lead away. The minimum is a local one.
   *
   * @param limits lowest u, highest u, lowest v, highest v; equal limits pin a parameter
   * @return the distance that is left
   */
  public final double project(double px, double py, double pz, double[] limits) {
    if (u < limits[0] || u > limits[1] || v < limits[2] || v > limits[3]) {
      evaluate(clamp(u, limits, 0), clamp(v, limits, 2));
    }
    double small = CONVERGED * size() + 2 * Math.ulp(Math.abs(px) + Math.abs(py) + Math.abs(pz));
    double distance = distance(px, py, pz);
    for (int step = 0; step < MAX_STEPS; step++) {
      double uu = xu * xu + yu * yu + zu * zu;
      double uv = xu * xv + yu * yv + zu * zv;
      double vv = xv * xv + yv * yv + zv * zv;
      double pullU = xu * (px - x) + yu * (py - y) + zu * (pz - z);
      double pullV = xv * (px - x) + yv * (py - y) + zv * (pz - z);
      double damping = DAMPING * (uu + vv) + Double.MIN_NORMAL;
      uu += damping + Math.ulp(uu);
      vv += damping + Math.ulp(vv);
      double determinant = uu * vv - uv * uv;
      double du = (pullU * vv - pullV * uv) / determinant;
      double dv = (pullV * uu - pullU * uv) / determinant;
      double toU = clamp(u + du, limits, 0);
      double toV = clamp(v + dv, limits, 2);
      boolean limited = !(toU == u + du && toV == v + dv);
      if (limited) {
        // The best step within the limits lies on one of the two sides that the free step faces.
        double thenV = clamp(v + (pullV - uv * (toU - u)) / vv, limits, 2);
        double thenU = clamp(u + (pullU - uv * (toV - v)) / uu, limits, 0);
        if (gain(toU - u, thenV - v, pullU, pullV, uu, uv, vv)
            >= gain(thenU - u, toV - v, pullU, pullV, uu, uv, vv)) {
          toV = thenV;
        } else {
          toU = thenU;
        }
      }
      du = toU - u;
      dv = toV - v;
      double length = Math.sqrt(du * du * uu + 2 * du * dv * uv + dv * dv * vv);
      if (!(length > small)) {
        // A limit that is this close is reached bit for bit, since callers test for it.
        toU = toU == limits[0] || toU == limits[1] ? toU : u;
        toV = toV == limits[2] || toV == limits[3] ? toV : v;
        if (limited && (toU != u || toV != v)) {
          evaluate(toU, toV);
          distance = distance(px, py, pz);
        }
        break;
      }
      double fromU = u;
      double fromV = v;
      double before = distance;
      evaluate(toU, toV);
      distance = distance(px, py, pz);
      for (double share = 0.25; !(distance <= before + small); share *= 0.25) {
        evaluate(fromU + share * du, fromV + share * dv);
        distance = distance(px, py, pz);
        if (!(share * length > small)) {
          return distance;
        }
      }
    }
    return distance;
  }

  /** Projects a point; see {@link #project(double, double, double, double[])}. */
  public final double project(Point point, double[] limits) {
    return project(point.x(), point.y(), point.z(), limits);
  }

  /** Returns by how much a step lowers the squared distance, to first order in the surface. */
  private static double gain(
      double du, double dv, double pullU, double pullV, double uu, double uv, double vv) {
    return du * (2 * pullU - uu * du - 2 * uv * dv) + dv * (2 * pullV - vv * dv);
  }

  private static double clamp(double value, double[] limits, int at) {
    return value > limits[at + 1] ? limits[at + 1] : value >= limits[at] ? value : limits[at];
  }
}
