package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.geometry.Interval;

/**
 * How one span of an input's own parameter, which may be an angle, goes with the parameter of its
 * patch, the share, which runs from 0 to 1. Both rise together, also a little past the ends.
 */
public interface Scale {
  /** Binary places of a share; far more than a double has. */
  int PLACES = 96;

  /** The centre of {@link #share} at a point is the true share at a point this near. */
  double ERROR = 0x1p-48;

  /** Returns the span. */
  Interval range();

  /** Returns the own parameter at a share, in floating point. */
  double own(double share);

  /** Encloses the shares over some own parameters, or as much of that as is near the span. */
  Ball share(Ball own);

  /** Encloses the derivative of the share, over own parameters within the span. */
  Ball rate(Ball own);

  /** Encloses the own parameters over some shares. */
  default Interval enclose(Ball shares) {
    Interval unit = new Interval(0, 1);
    Interval wanted = new Interval(unit.clamp(shares.below()), unit.clamp(shares.above()));
    double margin = Math.ulp(Math.abs(range().low()) + Math.abs(range().high()));
    for (; ; margin *= 16) {
      double low = own(wanted.low()) - margin;
      double high = own(wanted.high()) + margin;
      if (share(Ball.of(low)).above() <= wanted.low()
          && share(Ball.of(high)).below() >= wanted.high()) {
        return new Interval(low, high);
      }
    }
  }

  /** A span between two knots, or a length. */
  record Linear(Interval range) implements Scale {
    @Override
    public double own(double share) {
      return range.at(share);
    }

    @Override
    public Ball share(Ball own) {
      return own.minus(Ball.of(range.low())).over(length(), PLACES);
    }

    @Override
    public Ball rate(Ball own) {
      return Ball.ONE.over(length(), PLACES + Math.max(0, length().exponent()));
    }

    private Ball length() {
      return Ball.of(range.high()).minus(Ball.of(range.low()));
    }
  }

  /** The part of a span between two of its shares. */
  record Part(Scale whole, Linear shares) implements Scale {
    @Override
    public Interval range() {
      return new Interval(own(0), own(1));
    }

    @Override
    public double own(double share) {
      return whole.own(shares.own(share));
    }

    @Override
    public Ball share(Ball own) {
      return shares.share(whole.share(own));
    }

    @Override
    public Ball rate(Ball own) {
      return whole.rate(own).times(shares.rate(own));
    }
  }
}
