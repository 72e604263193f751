package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial with integer coefficients in numbered variables. It is stored densely in
 * its highest variable, with coefficients that are polynomials in the lower ones.
 */
public final class Poly {
  private static final Poly[] NONE = {};

  /** The polynomial 0. */
  public static final Poly ZERO = of(0);

  /** The polynomial 1. */
  public static final Poly ONE = of(1);

  private final int top;
  private final BigInteger value;
  private final Poly[] parts;
  private final int terms;
  private final int bits;

  private Poly(int top, BigInteger value, Poly[] parts) {
    this.top = top;
    this.value = value;
    this.parts = parts;
    int count = Math.abs(value.signum());
    int longest = value.bitLength();
    for (Poly part : parts) {
      count += part.terms;
      longest = Math.max(longest, part.bits);
    }
    terms = count;
    bits = longest;
  }

  /** Returns a constant. */
  public static Poly of(BigInteger value) {
    return new Poly(-1, value, NONE);
  }

  /** Returns a constant. */
  public static Poly of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns the sum of coefficients[k] times the k-th power of a variable. */
  public static Poly of(int variable, Poly... coefficients) {
    if (Arrays.stream(coefficients).allMatch(c -> c.top < variable)) {
      return nested(variable, coefficients.clone());
    }
    Poly sum = ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum.multiply(variable(variable)).plus(coefficients[k]);
    }
    return sum;
  }

  /** Returns one variable. */
  public static Poly variable(int index) {
    return nested(index, new Poly[] {ZERO, ONE});
  }

  private static Poly nested(int top, Poly[] parts) {
    int length = parts.length;
    while (length > 0 && parts[length - 1].isZero()) {
      length--;
    }
    if (length <= 1) {
      return length == 0 ? ZERO : parts[0];
    }
    return new Poly(
        top, BigInteger.ZERO, length == parts.length ? parts : Arrays.copyOf(parts, length));
  }

  private Poly mapParts(UnaryOperator<Poly> change) {
    Poly[] changed = new Poly[parts.length];
    Arrays.setAll(changed, k -> change.apply(parts[k]));
    return nested(top, changed);
  }

  /** Returns the highest variable that occurs, or -1 for a constant. */
  public int top() {
    return top;
  }

  /** Returns whether this is 0. */
  public boolean isZero() {
    return terms == 0;
  }

  /** Returns whether no variable occurs. */
  public boolean isConstant() {
    return top < 0;
  }

  /** Returns whether at most one variable occurs. */
  public boolean isUnivariate() {
    return Arrays.stream(parts).allMatch(Poly::isConstant);
  }

  /** Returns the leading integer coefficient, which for a constant is its value. */
  public BigInteger leadingNumber() {
    return top < 0 ? value : parts[parts.length - 1].leadingNumber();
  }

  /** Returns the number of terms. */
  public int terms() {
    return terms;
  }

  /** Returns the length of the longest coefficient. */
  public int bits() {
    return bits;
  }

  /** Returns the degree in one variable; 0 for the zero polynomial too. */
  public int degree(int variable) {
    int degree = top == variable ? parts.length - 1 : 0;
    for (int k = 0; top > variable && k < parts.length; k++) {
      degree = Math.max(degree, parts[k].degree(variable));
    }
    return degree;
  }

  /** Returns the total degree. */
  public int degree() {
    int degree = 0;
    for (int k = 0; k < parts.length; k++) {
      degree = Math.max(degree, parts[k].isZero() ? 0 : k + parts[k].degree());
    }
    return degree;
  }

  /** Returns the coefficient of one power of a variable. */
  public Poly coefficient(int variable, int power) {
    if (top > variable) {
      return mapParts(part -> part.coefficient(variable, power));
    }
    if (top == variable) {
      return power < parts.length ? parts[power] : ZERO;
    }
    return power == 0 ? this : ZERO;
  }

  /** Returns the coefficients of all powers of a variable, from the constant one up. */
  public Poly[] coefficients(int variable) {
    Poly[] all = new Poly[degree(variable) + 1];
    Arrays.setAll(all, k -> coefficient(variable, k));
    return all;
  }

  /** Returns the sum. */
  public Poly plus(Poly other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (top < other.top || (top == other.top && parts.length < other.parts.length)) {
      return other.plus(this);
    }
    if (top < 0) {
      return of(value.add(other.value));
    }
    Poly[] sum = parts.clone();
    Poly[] added = top == other.top ? other.parts : new Poly[] {other};
    for (int k = 0; k < added.length; k++) {
      sum[k] = sum[k].plus(added[k]);
    }
    return nested(top, sum);
  }

  /** Returns the difference. */
  public Poly minus(Poly other) {
    return plus(other.negated());
  }

  /** Returns the negative. */
  public Poly negated() {
    return top < 0 ? of(value.negate()) : mapParts(Poly::negated);
  }

  /** Returns the product. */
  public Poly times(Poly other) {
    Effort.spend((double) terms * other.terms * Effort.product(bits, other.bits));
    return multiply(other);
  }

  /** Returns a multiple. */
  public Poly times(long factor) {
    return times(of(factor));
  }

  private Poly multiply(Poly other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (top != other.top) {
      return top < other.top ? other.multiply(this) : mapParts(part -> part.multiply(other));
    }
    if (top < 0) {
      return of(value.multiply(other.value));
    }
    Poly[] product = new Poly[parts.length + other.parts.length - 1];
    Arrays.fill(product, ZERO);
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < other.parts.length; j++) {
        product[i + j] = product[i + j].plus(parts[i].multiply(other.parts[j]));
      }
    }
    return nested(top, product);
  }

  /** Returns a power. */
  public Poly pow(int exponent) {
    Poly power = ONE;
    for (int k = 0; k < exponent; k++) {
      power = power.times(this);
    }
    return power;
  }

  /** Returns the quotient if it has integer coefficients and leaves no remainder; else null. */
  public @Nullable Poly quotient(Poly divisor) {
    if (isZero() || top < divisor.top) {
      return isZero() ? ZERO : null;
    }
    if (top < 0) {
      BigInteger[] division = value.divideAndRemainder(divisor.value);
      return division[1].signum() == 0 ? of(division[0]) : null;
    }
    Poly[] by = top == divisor.top ? divisor.parts : new Poly[] {divisor};
    int last = by.length - 1;
    Poly[] rest = parts.clone();
    Poly[] result = new Poly[Math.max(0, parts.length - last)];
    for (int k = result.length - 1; k >= 0; k--) {
      Poly digit = rest[k + last].quotient(by[last]);
      if (digit == null) {
        return null;
      }
      result[k] = digit;
      rest[k + last] = ZERO;
      Poly opposite = digit.negated();
      for (int j = 0; j < last; j++) {
        rest[k + j] = rest[k + j].plus(opposite.times(by[j]));
      }
    }
    return Arrays.stream(rest).allMatch(Poly::isZero) ? nested(top, result) : null;
  }

  /** Returns the quotient by a known divisor. */
  public Poly over(Poly divisor) {
    Poly quotient = quotient(divisor);
    if (quotient == null) {
      throw new ArithmeticException("a division of polynomials left a remainder");
    }
    return quotient;
  }

  /** Returns whether this, which must be primitive, divides another polynomial. */
  public boolean divides(Poly other) {
    return other.quotient(this) != null;
  }

  /** Returns the greatest common divisor of a number and all coefficients. */
  public BigInteger content(BigInteger start) {
    if (top < 0) {
      return start.gcd(value);
    }
    BigInteger content = start;
    for (int k = parts.length - 1; k >= 0 && !content.equals(BigInteger.ONE); k--) {
      content = parts[k].content(content);
    }
    return content;
  }

  /** Returns the multiple that has coprime coefficients, the leading one positive. */
  public Poly primitive() {
    if (isZero()) {
      return this;
    }
    Effort.spend((terms + 60) * Effort.product(bits, bits));
    BigInteger content = content(BigInteger.ZERO);
    return over(of(leadingNumber().signum() < 0 ? content.negate() : content));
  }

  /** Returns the partial derivative. */
  public Poly derivative(int variable) {
    if (top != variable) {
      return top < variable ? ZERO : mapParts(part -> part.derivative(variable));
    }
    Poly[] lowered = new Poly[parts.length - 1];
    Arrays.setAll(lowered, k -> parts[k + 1].multiply(of(k + 1L)));
    return nested(top, lowered);
  }

  /** Puts values[k] for each variable k, all at once. */
  public Poly compose(Poly... values) {
    Poly sum = top < 0 ? this : ZERO;
    for (int k = parts.length - 1; k >= 0; k--) {
      sum = sum.times(values[top]).plus(parts[k].compose(values));
    }
    return sum;
  }

  /** Puts numerator / denominator for a variable, and multiplies by denominator^degree. */
  public Poly substitute(int variable, Poly numerator, Poly denominator, int degree) {
    Poly sum = coefficient(variable, degree);
    Poly power = ONE;
    for (int k = degree - 1; k >= 0; k--) {
      power = power.times(denominator);
      sum = sum.times(numerator).plus(coefficient(variable, k).times(power));
    }
    return sum;
  }

  /** Puts a point for a variable, and clears the denominator, which is positive. */
  public Poly at(int variable, Ball point) {
    Poly denominator = of(BigInteger.ONE.shiftLeft(point.scale()));
    return substitute(variable, of(point.low()), denominator, degree(variable));
  }

  /** Pads each term up to a total degree with powers of a polynomial. */
  public Poly homogenized(int degree, Poly padding) {
    if (top < 0) {
      return isZero() ? this : times(padding.pow(degree));
    }
    Poly[] padded = new Poly[parts.length];
    Arrays.setAll(padded, k -> parts[k].homogenized(degree - k, padding));
    return of(top, padded);
  }

  /** Encloses the values over a box, rounding to a number of binary places. */
  public Ball evaluate(int places, Ball... box) {
    if (top < 0) {
      return Ball.of(value);
    }
    Ball sum = Ball.ZERO;
    for (int k = parts.length - 1; k >= 0; k--) {
      sum = sum.times(box[top]).rounded(places).plus(parts[k].evaluate(places, box));
    }
    return sum;
  }

  /** Returns the value modulo a number below 2^31, at a point with reduced coordinates. */
  public long evaluateModulo(long modulus, long... point) {
    long sum = top < 0 ? value.mod(BigInteger.valueOf(modulus)).longValue() : 0;
    for (int k = parts.length - 1; k >= 0; k--) {
      sum = (sum * point[top] + parts[k].evaluateModulo(modulus, point)) % modulus;
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poly that
        && top == that.top
        && value.equals(that.value)
        && Arrays.equals(parts, that.parts);
  }

  @Override
  public int hashCode() {
    return top + 31 * value.hashCode() + 961 * Arrays.hashCode(parts);
  }

  @Override
  public String toString() {
    return top < 0 ? value.toString() : "x" + top + Arrays.toString(parts);
  }
}
