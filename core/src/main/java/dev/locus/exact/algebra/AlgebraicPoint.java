package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point with real algebraic coordinates, as a tower: the last coordinate is a root of a
 * polynomial whose coefficients are taken at the point below, its parent. Coordinate k goes with
 * variable k.
 *
 * <p>The polynomial keeps its degree at the parent, and the root is simple and the only one in its
 * closed interval. Both the interval and the polynomial shrink as questions are asked, so a point
 * belongs to one thread at a time.
 */
public final class AlgebraicPoint {
  /** The point without coordinates, on which every tower stands. It never changes. */
  public static final AlgebraicPoint ORIGIN = new AlgebraicPoint(null, Poly.ONE, Ball.ZERO);

  /** A value that vanishes to this many binary places is worth an exact test. */
  private static final int FILTER_PLACES = 128;

  /** The most degree² × bits that Rings factors in some hundredths of a second. */
  private static final int LARGEST_FACTORED = 60_000;

  private final @Nullable AlgebraicPoint parent;
  private final int variable;
  private Poly polynomial;
  private Ball range;
  private boolean factored;

  private AlgebraicPoint(@Nullable AlgebraicPoint parent, Poly polynomial, Ball range) {
    this.parent = parent;
    this.variable = parent == null ? -1 : parent.variable + 1;
    this.polynomial = polynomial;
    this.range = range;
  }

  /** Appends a coordinate: the only root of a polynomial in a range, which must be simple. */
  public AlgebraicPoint with(Poly next, Ball isolating) {
    return new AlgebraicPoint(this, next, isolating);
  }

  /** Appends a coordinate that is a dyadic number. */
  public AlgebraicPoint with(Ball value) {
    Poly denominator = Poly.of(BigInteger.ONE.shiftLeft(value.scale()));
    return with(Poly.of(size(), Poly.of(value.low().negate()), denominator).primitive(), value);
  }

  /** Appends the coordinate of a point that has only one. */
  public AlgebraicPoint with(AlgebraicPoint number) {
    return with(number.polynomial().compose(Poly.variable(size())), number.range);
  }

  /** Returns the second coordinate alone, given that the first is this dyadic number. */
  public AlgebraicPoint over(Ball first) {
    Poly alone = polynomial.at(0, first).compose(Poly.ZERO, Poly.variable(0));
    return ORIGIN.with(alone.primitive(), range);
  }

  /** Returns the number of coordinates. */
  public int size() {
    return variable + 1;
  }

  /** Returns the point without its last coordinate. */
  public AlgebraicPoint parent() {
    return Objects.requireNonNull(parent);
  }

  /** Returns a polynomial of low degree that has the last coordinate as a root. */
  public Poly polynomial() {
    factor();
    return polynomial;
  }

  /** Returns the enclosure of the last coordinate as it stands. */
  public Ball range() {
    return range;
  }

  /** Encloses the last coordinate to a number of binary places. */
  public Ball last(int places) {
    if (range.accuracy() < places) {
      range = new Refinement(parent(), polynomial, range).to(places);
    }
    return range.rounded(places + 2);
  }

  /** Encloses all coordinates to a number of binary places. */
  public Ball[] box(int places) {
    if (parent == null) {
      return new Ball[0];
    }
    Ball[] box = Arrays.copyOf(parent.box(places), size());
    box[variable] = last(places);
    return box;
  }

  /** Returns the last coordinate, rounded. */
  public double toDouble() {
    return last(64).toDouble();
  }

  /** Encloses the value of a polynomial, from coordinates taken to a number of binary places. */
  public Ball evaluate(Poly p, int places) {
    Effort.spend(2 * p.terms() * Effort.product(p.bits() + places, places));
    return p.evaluate(places, box(places));
  }

  /** Returns whether interval arithmetic alone shows that a polynomial does not vanish here. */
  public boolean clearlyAvoids(Poly p) {
    return evaluate(p, FILTER_PLACES / 2).sign() != 0 || evaluate(p, FILTER_PLACES).sign() != 0;
  }

  /** Returns the sign of a polynomial here. */
  public int sign(Poly p) {
    if (isRootOf(p)) {
      return 0;
    }
    int sign = 0;
    for (int places = FILTER_PLACES / 2; sign == 0; places *= 2) {
      sign = evaluate(p, places).sign();
    }
    return sign;
  }

  /** Returns whether a polynomial vanishes here. */
  public boolean isRootOf(Poly p) {
    if (p.top() < variable || parent == null) {
      return p.isConstant() ? p.isZero() : parent().isRootOf(p);
    }
    if (clearlyAvoids(p)) {
      return false;
    }
    Poly rest = variable == 0 && polynomial.degree(0) > 1 ? p : reduce(p);
    if (rest.top() < variable) {
      return parent.isRootOf(rest);
    }
    Poly common = parent.gcd(polynomial, rest);
    // A divisor has no other root in the range, and this one simple, so its sign change tells.
    boolean vanishes = common.top() == variable && changesSign(common);
    if (vanishes) {
      polynomial = common;
    }
    return vanishes;
  }

  /**
   * Returns a polynomial of low degree in this point's variables that is, here, a multiple of the
   * given one by a number other than zero. Higher variables may occur.
   */
  public Poly reduce(Poly p) {
    if (parent == null) {
      return p.primitive();
    }
    if (p.degree(variable) == 0) {
      return parent.reduce(p);
    }
    factor();
    return parent.reduce(Resultants.remainder(p, polynomial, variable));
  }

  /** Shortens the polynomial if that is cheap. No answer depends on it, only the cost of one. */
  private void factor() {
    int degree = polynomial.degree();
    if (factored || degree == 1 || !polynomial.isUnivariate()) {
      return;
    }
    factored = true;
    Poly linear = Poly.of(variable, simplestFraction(last(FILTER_PLACES)));
    if (linear.divides(polynomial) && changesSign(linear)) {
      polynomial = linear;
    } else if ((double) degree * degree * polynomial.bits() <= LARGEST_FACTORED) {
      polynomial =
          Factors.of(polynomial).stream().filter(this::changesSign).findFirst().orElseThrow();
    }
  }

  private boolean changesSign(Poly p) {
    return parent().sign(p.at(variable, range.start()))
        != parent().sign(p.at(variable, range.end()));
  }

  /** Returns −p and q for the first convergent p / q that lies in an interval. */
  private static Poly[] simplestFraction(Ball range) {
    BigInteger[] rest = {range.middle().low(), BigInteger.ONE.shiftLeft(range.scale() + 1)};
    BigInteger[] before = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] now = {BigInteger.ONE, BigInteger.ZERO};
    do {
      BigInteger[] digit = rest[0].divideAndRemainder(rest[1]);
      rest = new BigInteger[] {rest[1], digit[1]};
      BigInteger[] next = {
        digit[0].multiply(now[0]).add(before[0]), digit[0].multiply(now[1]).add(before[1])
      };
      before = now;
      now = next;
    } while (range.times(Ball.of(now[1])).minus(Ball.of(now[0])).sign() != 0);
    return new Poly[] {Poly.of(now[0].negate()), Poly.of(now[1])};
  }

  /** Drops the leading terms that vanish here from a polynomial in the next variable. */
  public Poly trim(Poly p) {
    Poly[] coefficients = p.coefficients(size());
    int length = coefficients.length;
    while (length > 0 && isRootOf(coefficients[length - 1])) {
      length--;
    }
    return Poly.of(size(), Arrays.copyOf(coefficients, length));
  }

  /** Returns the greatest common divisor here of two polynomials in the next variable, trimmed. */
  public Poly gcd(Poly p, Poly q) {
    Poly a = trim(reduce(p));
    Poly b = trim(reduce(q));
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    if (a.top() < size() || b.top() < size()) {
      return Poly.ONE;
    }
    if (a.isUnivariate() && b.isUnivariate()) {
      return Factors.gcd(a, b);
    }
    List<Poly> chain = Resultants.subresultants(a, b, size());
    int k = chain.size() - 1;
    while (isRootOf(Resultants.leading(chain.get(k), size()))) {
      k--;
    }
    return chain.get(k).top() < size() ? Poly.ONE : reduce(chain.get(k));
  }

  /**
   * Compares the last coordinate with that of a point with the same parent. Unless they are equal,
   * their ranges are disjoint afterwards.
   */
  public int compareLast(AlgebraicPoint other) {
    if (equals(other) || (range.isPoint() && other.range.isPoint())) {
      return range.minus(other.range).sign();
    }
    if (other.range.isPoint()) {
      return -other.compareLast(this);
    }
    boolean shared = false;
    for (int places = 8; ; places *= 2) {
      int order = range.minus(other.range).sign();
      if (order != 0 || (shared && range.isInside(other.range))) {
        return order;
      }
      last(places);
      if (!shared) {
        other.last(places);
        shared = places == FILTER_PLACES / 2 && isRootOf(other.polynomial);
      }
    }
  }
}
