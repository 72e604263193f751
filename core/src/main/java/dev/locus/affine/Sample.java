package dev.locus.affine;

import dev.locus.geometry.Point;

/**
 * A point of both surfaces, with its parameters in their NURBS forms.
 *
 * @param tangential whether their normals are parallel there
 */
record Sample(Point point, double u, double v, double s, double t, boolean tangential) {

  /** Returns u, v, s and t. */
  double[] parameters() {
    return new double[] {u, v, s, t};
  }

  double distance(Sample other) {
    return point.distance(other.point);
  }
}
