package dev.locus.exact.shape;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.patch.Box;
import dev.locus.geometry.Point;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A vector of three fractions. */
record Triple(List<Fraction> coordinates) {
  static final Triple ZERO = of(k -> Fraction.ZERO);

  static Triple of(IntFunction<Fraction> coordinate) {
    return new Triple(IntStream.range(0, 3).mapToObj(coordinate).toList());
  }

  static Triple of(Point point) {
    return of(k -> Fraction.of(coordinate(point, k)));
  }

  /** Returns the vector with the given coordinates along one axis and the two that follow it. */
  static Triple from(int axis, Fraction... coordinates) {
    return of(k -> coordinates[Math.floorMod(k - axis, 3)]);
  }

  static double coordinate(Point point, int axis) {
    return Box.coordinate(point, axis % 3);
  }

  Fraction get(int axis) {
    return coordinates.get(axis);
  }

  Triple plus(Triple other) {
    return of(k -> get(k).plus(other.get(k)));
  }

  Triple times(Fraction factor) {
    return of(k -> get(k).times(factor));
  }

  Triple negated() {
    return of(k -> get(k).negated());
  }

  Fraction dot(Triple other) {
    return of(k -> get(k).times(other.get(k))).coordinates.stream()
        .reduce(Fraction.ZERO, Fraction::plus);
  }

  /** Returns the multiple whose coordinates are whole and have no denominator to spare. */
  Triple cleared() {
    return times(Fraction.of(Fraction.denominator(coordinates)));
  }

  Point toPoint() {
    return new Point(get(0).toDouble(), get(1).toDouble(), get(2).toDouble());
  }
}
