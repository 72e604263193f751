package dev.locus.exact.patch;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Factors;
import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable rational map from the unit square, or for a curve the unit interval, into space. Its
 * homogeneous coordinates share no factor, and the weight is positive, so equal maps are equal.
 */
public final class RationalPatch {
  private static final Ball HALF = Ball.of(0.5);

  private final List<Poly> coordinates;
  private final Net net;

  private RationalPatch(List<Poly> coordinates) {
    this.coordinates = coordinates;
    net = Bernstein.net(Bernstein.of(coordinates));
  }

  /** Returns the patch with the coordinates wx, wy, wz and w, where w has no zero on the square. */
  public static RationalPatch of(List<Poly> homogeneous) {
    Poly weight = homogeneous.get(3);
    Poly common = homogeneous.stream().reduce(weight, Factors::gcd);
    BigInteger content = BigInteger.ZERO;
    for (Poly coordinate : homogeneous) {
      content = coordinate.content(content);
    }
    int sign = weight.over(common).at(0, HALF).at(1, HALF).leadingNumber().signum();
    Poly divisor = common.times(Poly.of(sign < 0 ? content.negate() : content));
    return new RationalPatch(homogeneous.stream().map(p -> p.over(divisor)).toList());
  }

  /** Returns the straight curve between two points. */
  public static RationalPatch line(List<Fraction> from, List<Fraction> to) {
    List<BigInteger> whole =
        Fraction.cleared(Stream.of(from, to, List.of(Fraction.ONE)).flatMap(List::stream).toList());
    List<Poly> coordinates = new ArrayList<>();
    for (int c = 0; c < 3; c++) {
      coordinates.add(
          Poly.of(0, Poly.of(whole.get(c)), Poly.of(whole.get(c + 3).subtract(whole.get(c)))));
    }
    coordinates.add(Poly.of(whole.get(6)));
    return of(coordinates);
  }

  /** Returns the first or the last point of a curve. */
  public List<Fraction> end(boolean last) {
    List<BigInteger> point =
        coordinates.stream()
            .map(p -> p.at(0, last ? Ball.ONE : Ball.ZERO).leadingNumber())
            .toList();
    return point.subList(0, 3).stream().map(c -> new Fraction(c, point.get(3))).toList();
  }

  /** Returns the part that runs from one value of a parameter to another. */
  public RationalPatch part(int direction, Fraction from, Fraction to) {
    List<Poly> whole =
        Fraction.cleared(List.of(from, to.minus(from), Fraction.ONE)).stream()
            .map(Poly::of)
            .toList();
    Poly line = Poly.of(direction, whole.get(0), whole.get(1));
    return of(
        coordinates.stream()
            .map(p -> p.substitute(direction, line, whole.get(2), degree(direction)))
            .toList());
  }

  /** Returns wx, wy, wz and w. */
  public List<Poly> coordinates() {
    return coordinates;
  }

  /** Returns the coordinates with the parameters renamed or replaced. */
  public List<Poly> coordinates(Poly u, Poly v) {
    return coordinates.stream().map(p -> p.compose(u, v)).toList();
  }

  /** Returns the degree in one parameter. */
  public int degree(int direction) {
    return coordinates.stream().mapToInt(p -> p.degree(direction)).max().orElse(0);
  }

  /** Returns whether the image is one point. */
  public boolean isPoint() {
    return coordinates.stream().allMatch(Poly::isConstant);
  }

  /** Returns the curve along a side. */
  public RationalPatch side(Side side) {
    Poly fixed = Poly.of(side.value().low());
    Poly free = Poly.variable(0);
    return of(side.direction() == 0 ? coordinates(fixed, free) : coordinates(free, fixed));
  }

  /** Returns a polynomial in x, y and z on this patch, cleared of denominators. */
  public Poly substituteInto(Poly equation) {
    return equation
        .homogenized(equation.degree(), Poly.variable(3))
        .compose(coordinates.toArray(Poly[]::new));
  }

  /** Returns three polynomials that vanish where two homogeneous points are the same. */
  public static List<Poly> coincidence(List<Poly> p, List<Poly> q) {
    return IntStream.range(0, 3)
        .mapToObj(c -> p.get(c).times(q.get(3)).minus(q.get(c).times(p.get(3))))
        .toList();
  }

  /** Returns a partial derivative times the square of the weight. */
  public List<Poly> tangent(int direction) {
    return coincidence(
        coordinates.stream().map(p -> p.derivative(direction)).toList(), coordinates);
  }

  /** Returns a positive multiple of the vector product of the partial derivatives. */
  public List<Poly> normal() {
    return cross(tangent(0), tangent(1)).stream().map(p -> p.over(coordinates.get(3))).toList();
  }

  /** Returns the vector product. */
  public static List<Poly> cross(List<Poly> a, List<Poly> b) {
    return IntStream.of(1, 2, 0)
        .mapToObj(c -> a.get(c).times(b.get((c + 1) % 3)).minus(a.get((c + 1) % 3).times(b.get(c))))
        .toList();
  }

  /** Returns the patch in floating point. */
  public Net net() {
    return net;
  }

  /** Returns a box around the patch. */
  public Box box() {
    return net.box();
  }

  /** Encloses the image of a small box of parameters, or returns null if the box is too large. */
  public Ball @Nullable [] enclose(int places, Ball... parameters) {
    Ball weight = coordinates.get(3).evaluate(places, parameters);
    if (weight.sign() == 0) {
      return null;
    }
    Ball[] image = new Ball[3];
    Arrays.setAll(image, c -> coordinates.get(c).evaluate(places, parameters).over(weight, places));
    return image;
  }

  /** Encloses the image of a point, far more tightly than a double could. */
  public Ball[] enclose(AlgebraicPoint parameters) {
    for (int places = 96; ; places *= 2) {
      Ball[] image = enclose(places, parameters.box(places));
      if (image != null) {
        return image;
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalPatch that && coordinates.equals(that.coordinates);
  }

  @Override
  public int hashCode() {
    return coordinates.hashCode();
  }
}
