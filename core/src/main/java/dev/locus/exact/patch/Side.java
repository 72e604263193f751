package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import java.util.List;

/** A side of the unit square. */
public enum Side {
  LEFT(0, false),
  RIGHT(0, true),
  BOTTOM(1, false),
  TOP(1, true);

  private final int direction;
  private final boolean high;

  Side(int direction, boolean high) {
    this.direction = direction;
    this.high = high;
  }

  /** Returns the side on which a variable is 1 or 0. */
  public static Side of(int direction, boolean high) {
    return direction == 0 ? (high ? RIGHT : LEFT) : (high ? TOP : BOTTOM);
  }

  /** Returns the variable that is constant along the side. */
  public int direction() {
    return direction;
  }

  /** Returns whether that variable is 1 rather than 0. */
  public boolean isHigh() {
    return high;
  }

  /** Returns the side across the square. */
  public Side opposite() {
    return of(direction, !high);
  }

  /** Returns that variable's value. */
  public Ball value() {
    return high ? Ball.ONE : Ball.ZERO;
  }

  /** Returns the primitive polynomial of the side's line. */
  public Poly line() {
    return Poly.variable(direction).minus(high ? Poly.ONE : Poly.ZERO);
  }

  /** Divides out the sides on which several polynomials all vanish. Signs inside are kept. */
  public static List<Poly> strip(List<Poly> vector) {
    List<Poly> rest = vector;
    for (Side side : values()) {
      Poly positive = side.high ? side.line().negated() : side.line();
      while (rest.stream().allMatch(positive::divides) && !rest.stream().allMatch(Poly::isZero)) {
        rest = rest.stream().map(p -> p.over(positive)).toList();
      }
    }
    return rest;
  }
}
