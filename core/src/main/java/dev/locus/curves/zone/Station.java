package dev.locus.curves.zone;

import dev.locus.geometry.Point;

/**
 * A point of the curve and its foot on the target, with their parameters in the NURBS forms.
 *
 * @param v zero if the target is a curve
 * @param sine the sine of the angle between the curve and the target, or NaN at a singular point
 */
public record Station(double t, double u, double v, Point onCurve, Point onTarget, double sine) {

  /** Returns the point midway between the inputs. */
  public Point point() {
    return onCurve.plus(onTarget).times(0.5);
  }

  /** Returns the vector from the target to the curve. */
  Point gap() {
    return onCurve.minus(onTarget);
  }
}
