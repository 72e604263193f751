package dev.locus;

import dev.locus.exact.algebra.Ball;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * An exact fraction, in lowest terms and with a positive denominator. It is a way to write input,
 * and has no arithmetic.
 */
public record Rational(BigInteger numerator, BigInteger denominator) {
  /** Keeps a short text such as 1e999999999 from asking for a number that fills the memory. */
  private static final int LARGEST_EXPONENT = 1000;

  /** Reduces the fraction. */
  public Rational {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("the denominator of a fraction is zero");
    }
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    numerator = numerator.divide(common);
    denominator = denominator.divide(common);
  }

  /** Returns a quotient. */
  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns a whole number. */
  public static Rational of(long value) {
    return of(value, 1);
  }

  /** Returns the fraction that a double is, which for 0.1 is not 1/10. */
  public static Rational of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a fraction");
    }
    Ball exact = Ball.of(value);
    return new Rational(exact.low(), BigInteger.ONE.shiftLeft(exact.scale()));
  }

  /** Reads a decimal number or a quotient of two, such as "0.1" or "-11/6". */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    try {
      BigDecimal top = new BigDecimal((slash < 0 ? text : text.substring(0, slash)).strip());
      BigDecimal bottom =
          slash < 0 ? BigDecimal.ONE : new BigDecimal(text.substring(slash + 1).strip());
      if (Math.max(Math.abs((long) top.scale()), Math.abs((long) bottom.scale()))
          > LARGEST_EXPONENT) {
        throw new IllegalArgumentException(
            "the exponent of \"" + text + "\" is past ±" + LARGEST_EXPONENT);
      }
      int places = Math.max(top.scale(), bottom.scale());
      return new Rational(
          top.movePointRight(places).toBigIntegerExact(),
          bottom.movePointRight(places).toBigIntegerExact());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a number or a fraction", e);
    }
  }

  /** Returns the value, to within a unit in the last place. */
  public double doubleValue() {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
