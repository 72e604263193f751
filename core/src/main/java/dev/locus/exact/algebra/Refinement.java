package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Narrows the interval around a simple root. A secant guesses, and signs on both sides of the guess
 * confirm it; each success doubles the number of digits that the next step tries for (Abbott,
 * "Quadratic Interval Refinement for Real Roots").
 */
final class Refinement {
  private final AlgebraicPoint parent;
  private final Poly[] coefficients;
  private Ball[] enclosed = {};
  private int working;
  private Ball low;
  private Ball high;
  private Ball atLow = Ball.ZERO;
  private Ball atHigh = Ball.ZERO;

  Refinement(AlgebraicPoint parent, Poly polynomial, Ball range) {
    this.parent = parent;
    coefficients = polynomial.coefficients(parent.size());
    low = range.start();
    high = range.end();
  }

  Ball to(int places) {
    sharpen(places + 32);
    int gain = 2;
    for (int known = accuracy(); known < places; known = accuracy()) {
      int step = Math.min(known + gain, places) + 2;
      Ball share = atLow.middle().over(atLow.middle().minus(atHigh.middle()), gain + 4);
      Ball guess = low.plus(high.minus(low).times(share)).middle().atScale(step + 2).start();
      Ball around = guess.widened(step);
      probe(around.start());
      probe(around.end());
      if (accuracy() >= step - 2) {
        gain *= 2;
      } else {
        gain = Math.max(2, gain / 2);
        Ball third = new Ball(BigInteger.valueOf(3), BigInteger.valueOf(3), 3);
        if (!probe(low.hull(high).middle()) && !probe(low.plus(high.minus(low).times(third)))) {
          sharpen(2 * working);
        }
      }
    }
    return low.hull(high);
  }

  private int accuracy() {
    return low.hull(high).accuracy();
  }

  /** Raises the working precision, and further until the signs at both ends show. */
  private void sharpen(int places) {
    for (working = places; ; working *= 2) {
      enclosed =
          Arrays.stream(coefficients).map(c -> parent.evaluate(c, working)).toArray(Ball[]::new);
      atLow = value(low);
      atHigh = value(high);
      if (atLow.sign() != 0 && atHigh.sign() != 0) {
        if (atLow.sign() == atHigh.sign()) {
          throw new IllegalStateException("an isolating interval has no change of sign");
        }
        return;
      }
    }
  }

  /** Moves one end to a point, and returns true, if the point is inside and its sign shows. */
  private boolean probe(Ball x) {
    Ball value = low.isBelow(x) && x.isBelow(high) ? value(x) : Ball.ZERO;
    if (value.sign() == atLow.sign()) {
      low = x;
      atLow = value;
    } else if (value.sign() == atHigh.sign()) {
      high = x;
      atHigh = value;
    }
    return value.sign() != 0;
  }

  private Ball value(Ball x) {
    Effort.spend(4 * enclosed.length * Effort.product(working + enclosed[0].exponent(), x.scale()));
    Ball sum = Ball.ZERO;
    for (int k = enclosed.length - 1; k >= 0; k--) {
      sum = sum.times(x).rounded(working).plus(enclosed[k]);
    }
    return sum;
  }
}
