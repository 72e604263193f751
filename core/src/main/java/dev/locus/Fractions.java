package dev.locus;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Terms;
import dev.locus.exact.patch.Cell;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.geometry.Interval;
import dev.locus.tool.spline.Knots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Clears the denominators of exact input. */
final class Fractions {
  private Fractions() {}

  static double[] rounded(Rational[] numbers) {
    return Arrays.stream(numbers).mapToDouble(Rational::doubleValue).toArray();
  }

  static double[][] rounded(Rational[][] points) {
    return Arrays.stream(points).map(Fractions::rounded).toArray(double[][]::new);
  }

  static BigInteger commonDenominator(Stream<Rational> numbers) {
    return numbers
        .map(Rational::denominator)
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  /** Returns a fraction times a multiple of its denominator. */
  static BigInteger scaled(Rational number, BigInteger common) {
    return number.numerator().multiply(common.divide(number.denominator()));
  }

  /** Returns wx, wy, wz and w of each control point as whole numbers, all scaled alike. */
  static IntFunction<List<Ball>> homogeneous(Rational[][] points, Rational[] weights) {
    BigInteger unit = commonDenominator(Arrays.stream(points).flatMap(Arrays::stream));
    BigInteger weightUnit = commonDenominator(Arrays.stream(weights));
    List<List<Ball>> all = new ArrayList<>();
    for (int k = 0; k < points.length; k++) {
      BigInteger[] point = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, unit};
      for (int c = 0; c < points[k].length; c++) {
        point[c] = scaled(points[k][c], unit);
      }
      all.add(
          Arrays.stream(point)
              .map(scaled(weights[k], weightUnit)::multiply)
              .map(Ball::of)
              .toList());
    }
    return all::get;
  }

  /** Returns the patch over the unit square for wx, wy, wz and w in powers of u and v. */
  static RationalPatch patch(List<Rational[][]> powers, Interval u, Interval v) {
    if (u.length() == 0 || v.length() == 0) {
      throw new IllegalArgumentException("a range of parameters is a single value");
    }
    BigInteger unit =
        commonDenominator(powers.stream().flatMap(Arrays::stream).flatMap(Arrays::stream));
    List<Poly> coordinates = powers.stream().map(table -> polynomial(table, unit)).toList();
    coordinates = overUnitRange(overUnitRange(coordinates, 0, u), 1, v);
    if (Cell.mayHoldZero(coordinates.subList(3, 4))) {
      throw new IllegalArgumentException("the denominator must stay away from zero in the domain");
    }
    return RationalPatch.of(coordinates);
  }

  private static Poly polynomial(Rational[][] table, BigInteger unit) {
    Poly sum = Poly.ZERO;
    for (int i = 0; i < table.length; i++) {
      if (Math.max(table.length, table[i].length) > Knots.MAX_DEGREE + 1) {
        throw new IllegalArgumentException("a degree is past " + Knots.MAX_DEGREE);
      }
      for (int j = 0; j < table[i].length; j++) {
        sum = sum.plus(Terms.monomial(scaled(table[i][j], unit), i, j));
      }
    }
    return sum;
  }

  private static List<Poly> overUnitRange(List<Poly> coordinates, int variable, Interval range) {
    Ball ends = Ball.of(range.low()).hull(Ball.of(range.high()));
    Poly line = Poly.of(variable, Poly.of(ends.low()), Poly.of(ends.high().subtract(ends.low())));
    Poly unit = Poly.of(BigInteger.ONE.shiftLeft(ends.scale()));
    int degree = coordinates.stream().mapToInt(p -> p.degree(variable)).max().orElseThrow();
    return coordinates.stream().map(p -> p.substitute(variable, line, unit, degree)).toList();
  }
}
