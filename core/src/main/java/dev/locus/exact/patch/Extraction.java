package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.geometry.Point;
import dev.locus.tool.spline.Knots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bézier extraction without rounding: every double is read as the rational number that it is. */
final class Extraction {
  private Extraction() {}

  /** Returns a common multiple of the basis functions of a span, in a variable from 0 to 1. */
  static List<Poly> basis(Knots knots, int span, int variable) {
    int degree = knots.degree();
    List<BigInteger> near =
        wholeNumbers(
            IntStream.rangeClosed(span - degree + 1, span + degree)
                .mapToObj(k -> Ball.of(knots.get(k)))
                .toList());
    BigInteger start = near.get(degree - 1);
    Poly t = Poly.of(variable, Poly.of(start), Poly.of(near.get(degree).subtract(start)));
    List<Poly> basis = List.of(Poly.ONE);
    for (int level = 1; level <= degree; level++) {
      BigInteger multiple = BigInteger.ONE;
      for (int r = 0; r < level; r++) {
        BigInteger length = near.get(degree + r).subtract(near.get(degree + r - level));
        multiple = multiple.multiply(length.divide(length.gcd(multiple)));
      }
      List<Poly> raised = new ArrayList<>(List.of(Poly.ZERO));
      for (int r = 0; r < level; r++) {
        BigInteger right = near.get(degree + r);
        BigInteger left = near.get(degree + r - level);
        Poly share = basis.get(r).times(Poly.of(multiple.divide(right.subtract(left))));
        raised.set(r, raised.get(r).plus(share.times(Poly.of(right).minus(t))));
        raised.add(share.times(t.minus(Poly.of(left))));
      }
      basis = raised;
    }
    return basis;
  }

  /** Returns wx, wy, wz and w of a control point. */
  static List<Ball> homogeneous(Point point, double weight) {
    return Stream.of(point.x(), point.y(), point.z(), 1.0)
        .map(c -> Ball.of(c).times(Ball.of(weight)))
        .toList();
  }

  /** Blends homogeneous control points, listed row by row, with the bases of both directions. */
  static RationalPatch blend(List<Poly> basisU, List<Poly> basisV, List<List<Ball>> points) {
    List<BigInteger> numbers = wholeNumbers(points.stream().flatMap(List::stream).toList());
    List<Poly> sums = new ArrayList<>();
    for (int c = 0; c < 4; c++) {
      Poly sum = Poly.ZERO;
      for (int i = 0; i < basisU.size(); i++) {
        Poly row = Poly.ZERO;
        for (int j = 0; j < basisV.size(); j++) {
          row =
              row.plus(basisV.get(j).times(Poly.of(numbers.get(4 * (i * basisV.size() + j) + c))));
        }
        sum = sum.plus(row.times(basisU.get(i)));
      }
      sums.add(sum);
    }
    return RationalPatch.of(sums);
  }

  private static List<BigInteger> wholeNumbers(List<Ball> numbers) {
    int scale = numbers.stream().mapToInt(Ball::scale).max().orElse(0);
    return numbers.stream().map(number -> number.atScale(scale).low()).toList();
  }
}
