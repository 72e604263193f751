package dev.locus.exact.embedding;

import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Enclosure;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.stream.Stream;

/** A box of vectors, of which only the directions count. */
record Cone(Point centre, Point radius) {
  /** Covers the rounding of the few operations that each test takes. */
  private static final double ROUNDING = 1e-14;

  /** Returns the box with the given bounds on x, y and z. */
  static Cone of(List<double[]> bounds) {
    Point low = new Point(bounds.get(0)[0], bounds.get(1)[0], bounds.get(2)[0]);
    Point high = new Point(bounds.get(0)[1], bounds.get(1)[1], bounds.get(2)[1]);
    double size = low.length() + high.length() + Double.MIN_NORMAL;
    Point slack = new Point(ROUNDING, ROUNDING, ROUNDING);
    return new Cone(low.plus(high).times(1 / size), high.minus(low).times(1 / size).plus(slack));
  }

  /** Encloses one partial derivative of a net. */
  static Cone of(Enclosure net, int direction) {
    return of(
        Stream.of(new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1))
            .map(axis -> net.slope(direction, axis))
            .toList());
  }

  Cone reversed() {
    return new Cone(centre.times(-1), radius);
  }

  /** Encloses the vector products of the members of two cones. */
  Cone cross(Cone other) {
    Point reach = absolute(other.centre).plus(other.radius);
    return new Cone(
        centre.cross(other.centre),
        spread(absolute(centre), other.radius).plus(spread(radius, reach)));
  }

  /** Returns the sign that all scalar products with the vectors of a box share, or else 0. */
  int sideOf(Box vectors) {
    Cone other =
        of(
            Stream.of(0, 1, 2)
                .map(vectors::range)
                .map(range -> new double[] {range.low(), range.high()})
                .toList());
    double product = centre.dot(other.centre);
    double error =
        absolute(centre).dot(other.radius) + radius.dot(absolute(other.centre).plus(other.radius));
    return Math.abs(product) > error ? (int) Math.signum(product) : 0;
  }

  /** Returns whether one side of a plane through the origin holds all the cones. */
  static boolean shareHalfSpace(List<Cone> cones) {
    Point axis = new Point(0, 0, 0);
    for (Cone cone : cones) {
      axis = axis.plus(cone.centre.times(1 / cone.centre.length()));
    }
    // Perceptron steps, since the mean direction can miss one cone of a sharp crease.
    for (int step = 0; step < 16; step++) {
      Point normal = axis;
      Cone missed =
          cones.stream()
              .filter(cone -> !(cone.centre.dot(normal) > cone.radius.dot(absolute(normal))))
              .findFirst()
              .orElse(null);
      if (missed == null || missed.centre.dot(axis) > 0) {
        return missed == null;
      }
      axis = axis.plus(missed.centre.times(1 / missed.centre.length()));
    }
    return false;
  }

  private static Point spread(Point a, Point b) {
    return new Point(
        a.y() * b.z() + a.z() * b.y(),
        a.z() * b.x() + a.x() * b.z(),
        a.x() * b.y() + a.y() * b.x());
  }

  private static Point absolute(Point p) {
    return new Point(Math.abs(p.x()), Math.abs(p.y()), Math.abs(p.z()));
  }
}
