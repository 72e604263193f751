package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.List;

/** A rational number in lowest terms, with a positive denominator. */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
  /** The number 0. */
  public static final Fraction ZERO = of(0);

  /** The number 1. */
  public static final Fraction ONE = of(1);

  /** Reduces the fraction. */
  public Fraction {
    if (bottom.signum() == 0) {
      throw new ArithmeticException("a division by zero");
    }
    BigInteger common = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
    top = top.divide(common);
    bottom = bottom.divide(common);
  }

  /** Returns the fraction that a finite double is. */
  public static Fraction of(double value) {
    Ball exact = Ball.of(value);
    return new Fraction(exact.low(), BigInteger.ONE.shiftLeft(exact.scale()));
  }

  /** Returns a whole number. */
  public static Fraction of(BigInteger value) {
    return new Fraction(value, BigInteger.ONE);
  }

  /** Returns the fraction with the least denominator that is within a distance of a value. */
  public static Fraction simplest(double value, double distance) {
    return simplest(of(value).minus(of(distance)), of(value).plus(of(distance)));
  }

  /** Follows the continued fractions of both ends until they part. */
  private static Fraction simplest(Fraction low, Fraction high) {
    if (low.signum() <= 0) {
      return high.signum() >= 0 ? ZERO : simplest(high.negated(), low.negated()).negated();
    }
    Fraction whole = of(low.top.divide(low.bottom));
    if (whole.equals(low) || whole.plus(ONE).compareTo(high) <= 0) {
      return whole.equals(low) ? whole : whole.plus(ONE);
    }
    return whole.plus(ONE.over(simplest(ONE.over(high.minus(whole)), ONE.over(low.minus(whole)))));
  }

  /** Returns the least common denominator. */
  public static BigInteger denominator(List<Fraction> numbers) {
    return numbers.stream()
        .map(Fraction::bottom)
        .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
  }

  /** Returns some fractions times their least common denominator. */
  public static List<BigInteger> cleared(List<Fraction> numbers) {
    BigInteger common = denominator(numbers);
    return numbers.stream().map(x -> x.top.multiply(common.divide(x.bottom))).toList();
  }

  /** Returns the sum. */
  public Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  /** Returns the difference. */
  public Fraction minus(Fraction other) {
    return plus(other.negated());
  }

  /** Returns the negative. */
  public Fraction negated() {
    return new Fraction(top.negate(), bottom);
  }

  /** Returns the product. */
  public Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  /** Returns the quotient. */
  public Fraction over(Fraction other) {
    return new Fraction(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  /** Returns the sign. */
  public int signum() {
    return top.signum();
  }

  /** Returns the value to within a unit in the last place, and exactly if it is a double. */
  public double toDouble() {
    int shift = 64 + bottom.bitLength() - top.bitLength();
    return Math.scalb(top.shiftLeft(shift).divide(bottom).doubleValue(), -shift);
  }

  @Override
  public int compareTo(Fraction other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }
}
