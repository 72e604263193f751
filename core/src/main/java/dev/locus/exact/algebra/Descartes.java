package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Descartes's rule of signs on the open unit interval, in the Bernstein basis, for a polynomial
 * that is known only to some precision. Coefficients are fixed-point numbers that share one error
 * bound, so they do not grow as the interval is split.
 */
final class Descartes {
  /** Split points in sixteenths. The later ones serve if a root may lie on the earlier. */
  private static final int[] SPLITS = {8, 7, 9, 5};

  /**
   * An open interval that may hold roots.
   *
   * @param simple whether it is known to hold exactly one, a simple one, and none at its ends
   */
  record Bracket(Ball range, boolean simple) {}

  private static final class Piece {
    final Ball range;
    final BigInteger[] coefficients;
    final BigInteger error;

    Piece(Ball range, BigInteger[] coefficients, BigInteger error) {
      this.range = range;
      this.coefficients = coefficients;
      this.error = error;
    }

    int sign(int k) {
      return coefficients[k].abs().compareTo(error) > 0 ? coefficients[k].signum() : 0;
    }
  }

  private Descartes() {}

  /** Brackets all roots in rising order, given enclosures of the power coefficients. */
  static List<Bracket> isolate(Ball[] powers, int precision) {
    List<Bracket> brackets = new ArrayList<>();
    Deque<Piece> open = new ArrayDeque<>(List.of(bernstein(powers, precision)));
    while (!open.isEmpty()) {
      Piece piece = open.pop();
      int variations = variations(piece);
      if (variations == 1) {
        brackets.add(new Bracket(piece.range, true));
      } else if (variations != 0
          && (variations < 0 || piece.range.accuracy() > precision / 3 || !split(piece, open))) {
        brackets.add(new Bracket(piece.range, false));
      }
    }
    return brackets;
  }

  private static Piece bernstein(Ball[] powers, int precision) {
    int n = powers.length - 1;
    int exponent = Arrays.stream(powers).mapToInt(Ball::exponent).max().orElse(0);
    Effort.spend((double) n * n * (20 + (precision + n) / 64.0));
    BigInteger[] sums = new BigInteger[n + 1];
    BigInteger error = BigInteger.ONE;
    for (int k = 0; k <= n; k++) {
      Ball scaled = powers[k].atScale(precision - exponent);
      sums[k] = scaled.low();
      error = error.add(scaled.high().subtract(scaled.low()));
    }
    for (int last = n; last > 0; last--) {
      for (int k = 1; k <= last; k++) {
        sums[k] = sums[k].add(sums[k - 1]);
      }
    }
    BigInteger binomial = BigInteger.ONE;
    for (int k = 1; k <= n; k++) {
      binomial = binomial.multiply(BigInteger.valueOf(n - k + 1L)).divide(BigInteger.valueOf(k));
      sums[k] = sums[k].divide(binomial);
    }
    return new Piece(Ball.ZERO.hull(Ball.ONE), sums, error);
  }

  /** Returns 0 or 1 if that many sign changes are certain, -1 if an end is in doubt, else 2. */
  private static int variations(Piece piece) {
    int last = piece.coefficients.length - 1;
    int first = piece.sign(0);
    if (first == 0 || piece.sign(last) == 0) {
      return -1;
    }
    int k = 0;
    while (k <= last && piece.sign(k) == first) {
      k++;
    }
    if (k > last) {
      return 0;
    }
    int after = piece.sign(k) == 0 ? k + 1 : k;
    while (after <= last && piece.sign(after) == -first) {
      after++;
    }
    return after > last ? 1 : 2;
  }

  private static boolean split(Piece piece, Deque<Piece> open) {
    int n = piece.coefficients.length - 1;
    BigInteger error = piece.error.add(BigInteger.valueOf(n));
    for (int sixteenths : SPLITS) {
      Effort.spend((double) n * n * (30 + piece.coefficients[0].bitLength() / 32.0));
      BigInteger share = BigInteger.valueOf(sixteenths);
      BigInteger[] right = piece.coefficients.clone();
      BigInteger[] left = new BigInteger[n + 1];
      for (int level = 0; level <= n; level++) {
        left[level] = right[0];
        for (int k = 0; k < n - level; k++) {
          right[k] =
              sixteenths == 8
                  ? right[k].add(right[k + 1]).shiftRight(1)
                  : right[k].add(right[k + 1].subtract(right[k]).multiply(share).shiftRight(4));
        }
      }
      if (left[n].abs().compareTo(error) > 0) {
        Ball start = piece.range.start();
        Ball end = piece.range.end();
        Ball cut = start.plus(end.minus(start).times(Ball.of(sixteenths / 16.0)));
        open.push(new Piece(cut.hull(end), right, error));
        open.push(new Piece(start.hull(cut), left, error));
        return true;
      }
    }
    return false;
  }
}
