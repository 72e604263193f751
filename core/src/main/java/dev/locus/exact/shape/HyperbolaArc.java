package dev.locus.exact.shape;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.Scale;
import dev.locus.geometry.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An arc of the unit hyperbola: (e + 1/e, e − 1/e) / 2, where e goes straight between the doubles
 * for the exponentials of its ends.
 */
record HyperbolaArc(Interval range, Scale.Linear powers) implements Scale {
  /** The library's exponentials are within one unit in the last place. */
  private static final int PLACES_OF_POWER = 51;

  /** Covers a range with arcs over which e grows at most threefold. */
  static List<HyperbolaArc> over(Interval range) {
    int count = (int) Math.ceil(range.length()) | 1;
    return IntStream.range(0, count)
        .mapToObj(k -> new Interval(range.at((double) k / count), range.at((k + 1.0) / count)))
        .map(
            span ->
                new HyperbolaArc(
                    span,
                    new Scale.Linear(
                        new Interval(StrictMath.exp(span.low()), StrictMath.exp(span.high())))))
        .toList();
  }

  /** Returns wx, wy, wz and w, in variable 0. */
  List<Poly> coordinates() {
    Fraction low = Fraction.of(powers.range().low());
    List<BigInteger> whole =
        Fraction.cleared(List.of(low, Fraction.of(powers.range().high()).minus(low), Fraction.ONE));
    Poly e = Poly.of(0, Poly.of(whole.get(0)), Poly.of(whole.get(1)));
    Poly one = Poly.of(whole.get(2));
    return List.of(
        e.pow(2).plus(one.pow(2)), e.pow(2).minus(one.pow(2)), Poly.ZERO, e.times(one).times(2));
  }

  @Override
  public double own(double share) {
    return share == 0 || share == 1 ? range.at(share) : StrictMath.log(powers.own(share));
  }

  @Override
  public Ball share(Ball own) {
    return powers.share(power(own));
  }

  @Override
  public Ball rate(Ball own) {
    return power(own).times(powers.rate(own));
  }

  private Ball power(Ball own) {
    Interval near = new Interval(range.low() - 1, range.high() + 1);
    return Ball.between(
            StrictMath.exp(near.clamp(own.below())), StrictMath.exp(near.clamp(own.above())))
        .times(Ball.ONE.widened(PLACES_OF_POWER));
  }
}
