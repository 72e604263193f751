package dev.locus.exact.algebra;

import java.math.BigInteger;

/** The closed interval from low / 2^scale to high / 2^scale. Arithmetic on it is exact. */
public record Ball(BigInteger low, BigInteger high, int scale) {
  /** The point 0. */
  public static final Ball ZERO = of(BigInteger.ZERO);

  /** The point 1. */
  public static final Ball ONE = of(BigInteger.ONE);

  /** Returns a whole number. */
  public static Ball of(BigInteger value) {
    return new Ball(value, value, 0);
  }

  /** Returns the number that a finite double stands for. */
  public static Ball of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int scale = 52 - Math.getExponent(value);
    long mantissa = (long) Math.scalb(value, scale);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    BigInteger odd = BigInteger.valueOf(mantissa >> zeros);
    return new Ball(odd, odd, scale - zeros).atScale(Math.max(0, scale - zeros));
  }

  /** Returns the interval between two finite doubles. */
  public static Ball between(double low, double high) {
    return of(low).hull(of(high));
  }

  /** Returns the sum. */
  public Ball plus(Ball other) {
    int common = Math.max(scale, other.scale);
    Ball a = atScale(common);
    Ball b = other.atScale(common);
    return new Ball(a.low.add(b.low), a.high.add(b.high), common);
  }

  /** Returns the difference. */
  public Ball minus(Ball other) {
    return plus(new Ball(other.high.negate(), other.low.negate(), other.scale));
  }

  /** Returns the product. */
  public Ball times(Ball other) {
    int sum = scale + other.scale;
    if (other.low.signum() >= 0) {
      return new Ball(
          low.multiply(low.signum() >= 0 ? other.low : other.high),
          high.multiply(high.signum() >= 0 ? other.high : other.low),
          sum);
    }
    BigInteger a = low.multiply(other.low);
    BigInteger b = low.multiply(other.high);
    BigInteger c = high.multiply(other.low);
    BigInteger d = high.multiply(other.high);
    return new Ball(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)), sum);
  }

  /** Encloses the quotient by an interval that excludes zero, to a number of binary places. */
  public Ball over(Ball divisor, int places) {
    int shift = places + divisor.scale;
    Ball top = atScale(Math.max(scale, shift));
    int extra = top.scale - shift;
    BigInteger a = top.low.divide(divisor.low);
    BigInteger b = top.low.divide(divisor.high);
    BigInteger c = top.high.divide(divisor.low);
    BigInteger d = top.high.divide(divisor.high);
    return new Ball(
        a.min(b).min(c.min(d)).subtract(BigInteger.ONE),
        a.max(b).max(c.max(d)).add(BigInteger.ONE),
        places + extra);
  }

  /** Returns this at another scale, rounded outward if that is coarser. */
  public Ball atScale(int places) {
    int shift = places - scale;
    if (shift == 0) {
      return this;
    }
    BigInteger top = shift > 0 ? high.shiftLeft(shift) : high.negate().shiftLeft(shift).negate();
    return new Ball(low.shiftLeft(shift), top, places);
  }

  /** Rounds outward to at most a number of binary places. */
  public Ball rounded(int places) {
    return scale > places ? atScale(places) : this;
  }

  /** Returns this with 2^-places added on both sides. */
  public Ball widened(int places) {
    return plus(new Ball(BigInteger.ONE.negate(), BigInteger.ONE, places));
  }

  /** Returns the smallest interval that holds both. */
  public Ball hull(Ball other) {
    int common = Math.max(scale, other.scale);
    Ball a = atScale(common);
    Ball b = other.atScale(common);
    return new Ball(a.low.min(b.low), a.high.max(b.high), common);
  }

  /** Returns the lower end, as a point. */
  public Ball start() {
    return new Ball(low, low, scale);
  }

  /** Returns the upper end, as a point. */
  public Ball end() {
    return new Ball(high, high, scale);
  }

  /** Returns the centre, as a point. */
  public Ball middle() {
    BigInteger sum = low.add(high);
    return new Ball(sum, sum, scale + 1);
  }

  /** Returns the sign that all members share, or 0 if zero is a member. */
  public int sign() {
    return low.signum() > 0 ? 1 : high.signum() < 0 ? -1 : 0;
  }

  /** Returns whether every member is less than every member of the other. */
  public boolean isBelow(Ball other) {
    return minus(other).sign() < 0;
  }

  /** Returns whether the two share a member. */
  public boolean meets(Ball other) {
    return minus(other).sign() == 0;
  }

  /** Returns a double that no member is below. */
  public double below() {
    return Math.nextDown(Math.nextDown(start().toDouble()));
  }

  /** Returns a double that no member is above. */
  public double above() {
    return Math.nextUp(Math.nextUp(end().toDouble()));
  }

  /** Returns whether this lies strictly inside the other. */
  public boolean isInside(Ball other) {
    return other.start().isBelow(this) && isBelow(other.end());
  }

  /** Returns whether the ends are equal. */
  public boolean isPoint() {
    return low.equals(high);
  }

  /** Returns a number p such that the width is below 2^-p. */
  public int accuracy() {
    return isPoint() ? Integer.MAX_VALUE : scale - high.subtract(low).bitLength();
  }

  /** Returns a number e such that no member passes 2^e in size. */
  public int exponent() {
    return Math.max(low.bitLength(), high.bitLength()) - scale;
  }

  /** Returns a short point in the middle half of the gap up to a ball that lies above this one. */
  public Ball pointBefore(Ball next) {
    Ball gap = end().hull(next.start());
    return gap.middle().atScale(Math.max(0, gap.accuracy() + 3)).start();
  }

  /** Returns the centre, to within a unit in the last place. */
  public double toDouble() {
    BigInteger sum = low.add(high);
    int dropped = Math.max(0, sum.bitLength() - 62);
    return Math.scalb((double) sum.shiftRight(dropped).longValue(), dropped - scale - 1);
  }
}
