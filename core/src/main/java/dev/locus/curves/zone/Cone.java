package dev.locus.curves.zone;

import dev.locus.geometry.Point;

/**
 * Bounds the direction of every chord of a cell: within an angle of a line for a curve, or of a
 * plane for a patch.
 *
 * @param axis the unit direction of the line, or the unit normal of the plane
 * @param sine the sine of the angle; 1 if nothing is known
 * @param cosine its cosine
 */
record Cone(Point axis, double sine, double cosine) {
  private static final Cone UNKNOWN = new Cone(new Point(0, 0, 1), 1, 0);

  /** Tangents shorter than the noise, as at a pole, move no point by more, and are left out. */
  static Cone of(Cell cell, double noise) {
    return cell.net.isCurve() ? ofCurve(cell, noise) : ofPatch(cell, noise);
  }

  /** With positive weights, a chord is a positive combination of sides of the control polygon. */
  private static Cone ofCurve(Cell cell, double noise) {
    Point axis = Vectors.unit(cell.chord(true));
    double[] points = cell.points();
    double squared = 0;
    for (int at = 3; at < points.length; at += 3) {
      Point side = Vectors.at(points, at).minus(Vectors.at(points, at - 3));
      if (side.dot(side) > noise * noise) {
        double along = side.dot(axis);
        if (!(along > 0)) {
          return UNKNOWN;
        }
        Point across = side.cross(axis);
        squared = Math.max(squared, across.dot(across) / (along * along));
      }
    }
    return withSlope(axis, Math.sqrt(squared));
  }

  /**
   * In the frame of the mean chords e, f and their normal n, a chord is A·(1, b, h) + B·(a, 1, k),
   * where each bracket is a mean of partial derivatives. So its height is at most rise₁·|its e
   * part| + rise₂·|its f part|, as long as |a·b| is under 1.
   */
  private static Cone ofPatch(Cell cell, double noise) {
    Point e = Vectors.unit(cell.chord(true));
    Point f = Vectors.unit(cell.chord(false));
    Point normal = e.cross(f);
    double sine = normal.length();
    normal = normal.times(1 / sine);
    Point dualE = f.cross(normal).times(1 / sine);
    Point dualF = normal.cross(e).times(1 / sine);
    double weight = cell.net.lightestWeight();
    double shortest = noise * weight * weight;
    double[] u = ratios(cell.net.tangents(true), dualE, dualF, normal, shortest);
    double[] v = ratios(cell.net.tangents(false), dualF, dualE, normal, shortest);
    double room = 1 - u[0] * v[0];
    if (!(room > 0 && weight > 0)) {
      return UNKNOWN;
    }
    double riseE = (u[1] + v[1] * u[0]) / room;
    double riseF = (v[1] + u[1] * v[0]) / room;
    double skew = 2 * riseE * riseF * Math.abs(e.dot(f));
    return withSlope(normal, Math.sqrt(riseE * riseE + riseF * riseF + skew) / sine);
  }

  /** Returns the largest sideways and upward parts of tangents, each over their forward part. */
  private static double[] ratios(
      double[] tangents, Point forward, Point sideways, Point up, double shortest) {
    double[] ratios = new double[2];
    for (int at = 0; at < tangents.length; at += 3) {
      Point tangent = Vectors.at(tangents, at);
      if (tangent.dot(tangent) > shortest * shortest) {
        double along = tangent.dot(forward);
        if (!(along > 0)) {
          return new double[] {Double.NaN, Double.NaN};
        }
        ratios[0] = Math.max(ratios[0], Math.abs(tangent.dot(sideways)) / along);
        ratios[1] = Math.max(ratios[1], Math.abs(tangent.dot(up)) / along);
      }
    }
    return ratios;
  }

  private static Cone withSlope(Point axis, double slope) {
    double cosine = 1 / Math.sqrt(1 + slope * slope);
    return cosine > 0 && Double.isFinite(axis.x())
        ? new Cone(axis, slope * cosine, cosine)
        : UNKNOWN;
  }

  boolean isKnown() {
    return cosine > 0;
  }

  /** Returns the sine of the angle between this curve's axis and a target's line or plane. */
  double sineTo(Cone target, boolean targetIsCurve) {
    return targetIsCurve ? axis.cross(target.axis).length() : Math.abs(axis.dot(target.axis));
  }

  /**
   * Returns a lower bound on the sine of the angle between a chord of this curve and any chord of a
   * target, given {@link #sineTo}; it is not positive if they may be parallel.
   */
  double leastSineTo(Cone target, double between) {
    double bothSine = sine * target.cosine + cosine * target.sine;
    double bothCosine = cosine * target.cosine - sine * target.sine;
    return between * bothCosine - Math.sqrt(Math.max(0, 1 - between * between)) * bothSine;
  }
}
