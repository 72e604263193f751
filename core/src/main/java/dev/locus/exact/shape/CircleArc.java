package dev.locus.exact.shape;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.Scale;
import dev.locus.geometry.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** An arc of the unit circle: z² / |z|², where z goes straight from one number to another. */
final class CircleArc implements Scale {
  /** Files write 2π and π/2 to 12 digits or more; an angle that close is meant to be them. */
  static final double RIGHT_ANGLE = 1e-11;

  /** A little over a third of a turn. */
  private static final double LONGEST = 2.2;

  /** Joints lie this share of an arc past the even places, where symmetric branches pass. */
  private static final double OFFSET = 0.03;

  /** The freedom of a joint, within which a short fraction is found. */
  private static final double PLAY = 0.004;

  /** The lengths of both numbers agree to this share, which makes the speed about even. */
  private static final double EVEN = 0.02;

  /** The share is followed this share of the arc past its ends. */
  private static final double BEYOND = 0.25;

  /** The library's sines and cosines are within one unit in the last place. */
  private static final int SINE_PLACES = 52;

  private final Gaussian from;
  private final Gaussian to;
  private final Interval range;
  private final double cross;
  private final double dot;

  private CircleArc(Gaussian start, Gaussian end, Interval range) {
    double ratio = Math.sqrt(new Fraction(end.dot(end), start.dot(start)).toDouble());
    Fraction balance = Fraction.simplest(ratio, EVEN * ratio);
    from = start.times(balance.top());
    to = end.times(balance.bottom());
    this.range = range;
    cross = new Fraction(from.cross(to), from.dot(from)).toDouble();
    dot = new Fraction(from.dot(to), from.dot(from)).toDouble();
  }

  /** Covers a range of angles. A full turn ends on the very point where it starts. */
  static List<CircleArc> over(Interval angles) {
    if (angles.length() < 100 * RIGHT_ANGLE) {
      throw new Undecided("an arc is too short for its angles to be read");
    }
    int count = (int) Math.ceil(angles.length() / LONGEST);
    Gaussian first = end(angles.low());
    Gaussian last =
        angles.length() >= 2 * Math.PI - RIGHT_ANGLE
            ? first.times(BigInteger.ONE.negate())
            : end(angles.high());
    List<CircleArc> arcs = new ArrayList<>();
    Gaussian start = first;
    double low = angles.low();
    for (int k = 1; k < count; k++) {
      Gaussian joint = Gaussian.half(angles.at((k + OFFSET) / count), PLAY);
      double high =
          low + 2 * StrictMath.atan(new Fraction(start.cross(joint), start.dot(joint)).toDouble());
      arcs.add(new CircleArc(start, joint, new Interval(low, high)));
      start = joint;
      low = high;
    }
    arcs.add(new CircleArc(start, last, new Interval(low, angles.high())));
    return arcs;
  }

  private static Gaussian end(double angle) {
    boolean right = Math.abs(Math.IEEEremainder(angle, Math.PI / 2)) <= RIGHT_ANGLE;
    return Gaussian.half(
        angle, right ? 2 * RIGHT_ANGLE : Frames.ROUNDING * Math.max(1, Math.abs(angle)));
  }

  /** Returns wx, wy, wz and w, in variable 0. */
  List<Poly> coordinates() {
    Poly x = Poly.of(0, Poly.of(from.real()), Poly.of(to.real().subtract(from.real())));
    Poly y =
        Poly.of(0, Poly.of(from.imaginary()), Poly.of(to.imaginary().subtract(from.imaginary())));
    return List.of(
        x.pow(2).minus(y.pow(2)), x.times(y).times(2), Poly.ZERO, x.pow(2).plus(y.pow(2)));
  }

  @Override
  public Interval range() {
    return range;
  }

  @Override
  public double own(double share) {
    return range.at(turned(share) / turned(1));
  }

  private double turned(double share) {
    return StrictMath.atan2(share * cross, 1 - share + share * dot);
  }

  @Override
  public Ball share(Ball own) {
    Interval near = new Interval(range.at(-BEYOND), range.at(1 + BEYOND));
    return shareAt(near.clamp(own.below())).hull(shareAt(near.clamp(own.above())));
  }

  private Ball shareAt(double angle) {
    Ball[] sides = sides(angle);
    return sides[0].over(sides[0].plus(sides[1]), PLACES);
  }

  /**
   * Returns the vector products of the first number with a half angle, and of that with the last.
   */
  private Ball[] sides(double angle) {
    Ball x = Ball.of(StrictMath.cos(angle / 2)).widened(SINE_PLACES);
    Ball y = Ball.of(StrictMath.sin(angle / 2)).widened(SINE_PLACES);
    return new Ball[] {from.cross(x, y), Ball.ZERO.minus(to.cross(x, y))};
  }

  /** The rate is |z|² over twice the vector product of the ends. */
  @Override
  public Ball rate(Ball own) {
    Ball share = share(own);
    Ball x = Ball.of(from.real()).plus(share.times(Ball.of(to.real().subtract(from.real()))));
    Ball y =
        Ball.of(from.imaginary())
            .plus(share.times(Ball.of(to.imaginary().subtract(from.imaginary()))));
    return x.times(x).plus(y.times(y)).over(Ball.of(from.cross(to).shiftLeft(1)), PLACES);
  }
}
