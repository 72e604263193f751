package dev.locus.models.generate;

import dev.locus.geometry.Point;

/**
 * A projective map of space, which keeps every intersection graph: p goes to shift + scale ·
 * rotation(p) / (1 + tilt · p).
 */
record Placement(Point tilt, Point axis, double angle, double scale, Point shift) {
  static final Placement IDENTITY = similarity(new Point(0, 0, 1), 0, 1, Figure.ORIGIN);

  static Placement similarity(Point axis, double angle, double scale, Point shift) {
    return new Placement(Figure.ORIGIN, axis, angle, scale, shift);
  }

  Point apply(Point point) {
    return Net.project(apply(Net.lift(point, 1)));
  }

  double[] apply(double[] homogeneous) {
    Point p = new Point(homogeneous[0], homogeneous[1], homogeneous[2]);
    double weight = homogeneous[3] + tilt.dot(p);
    Point turned =
        p.times(Math.cos(angle))
            .plus(axis.cross(p).times(Math.sin(angle)))
            .plus(axis.times(axis.dot(p) * (1 - Math.cos(angle))));
    Point moved = turned.times(scale).plus(shift.times(weight));
    return new double[] {moved.x(), moved.y(), moved.z(), weight};
  }
}
