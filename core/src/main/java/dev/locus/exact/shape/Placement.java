package dev.locus.exact.shape;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An affine map with rational entries: the origin, and the images of the three unit vectors. */
record Placement(Triple origin, Triple x, Triple y, Triple z) {

  /** Maps wx, wy, wz and w. */
  List<Poly> apply(List<Poly> point) {
    List<Triple> columns = List.of(x, y, z, origin);
    List<BigInteger> entries =
        Fraction.cleared(
            Stream.concat(
                    columns.stream().flatMap(column -> column.coordinates().stream()),
                    Stream.of(Fraction.ONE))
                .toList());
    List<Poly> image = new ArrayList<>();
    for (int row = 0; row < 3; row++) {
      Poly sum = Poly.ZERO;
      for (int column = 0; column < 4; column++) {
        sum = sum.plus(point.get(column).times(Poly.of(entries.get(3 * column + row))));
      }
      image.add(sum);
    }
    image.add(point.get(3).times(Poly.of(entries.get(12))));
    return image;
  }

  /** Returns the map that first stretches x and y. */
  Placement stretched(Fraction alongX, Fraction alongY) {
    return new Placement(origin, x.times(alongX), y.times(alongY), z);
  }

  /** Returns the inverse of a map whose axes are orthonormal. */
  Placement inverse() {
    List<Triple> axes = List.of(x, y, z);
    return new Placement(
        Triple.of(k -> axes.get(k).dot(origin).negated()),
        Triple.of(k -> axes.get(k).get(0)),
        Triple.of(k -> axes.get(k).get(1)),
        Triple.of(k -> axes.get(k).get(2)));
  }
}
