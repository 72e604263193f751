package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The resultant of two polynomials in the variables 0 and 1, by evaluation modulo many primes. It
 * takes as many primes as a bound on the coefficients calls for, and never stops early on a guess.
 */
final class ModularResultant {
  /** Every prime used has more bits than this. */
  private static final int PRIME_BITS = 30;

  private final Poly[] first;
  private final Poly[] second;
  private final int kept;
  private final int points;
  private final int bits;

  ModularResultant(Poly p, Poly q, int variable) {
    first = p.coefficients(variable);
    second = q.coefficients(variable);
    kept = 1 - variable;
    int m = first.length - 1;
    int n = second.length - 1;
    points = 1 + Math.min(m * q.degree(kept) + n * p.degree(kept), p.degree() * q.degree());
    // A coefficient of Sylvester's determinant is at most the product of its rows' 1-norms.
    bits = n * normBits(p) + m * normBits(q) + 1;
  }

  private static int normBits(Poly p) {
    BigInteger[] norm = {BigInteger.ZERO};
    Terms.forEach(p, 2, (powers, c) -> norm[0] = norm[0].add(c.abs()));
    return norm[0].bitLength();
  }

  double cost() {
    double perPoint = 4.0 * points + 12.0 * first.length * second.length + bits / 16.0;
    return (double) bits / PRIME_BITS * points * perPoint;
  }

  Poly compute() {
    Effort.spend(cost());
    Remainders result = new Remainders(points);
    for (Modular field = Modular.FIRST; result.bits() <= bits; field = field.next()) {
      Effort.checkpoint();
      long[][] p = reduce(first, field);
      long[][] q = reduce(second, field);
      if (!vanishes(p[p.length - 1]) && !vanishes(q[q.length - 1])) {
        result.add(image(p, q, field), field);
      }
    }
    return result.toPoly(kept);
  }

  private static boolean vanishes(long[] coefficients) {
    return Arrays.stream(coefficients).allMatch(c -> c == 0);
  }

  private long[][] reduce(Poly[] p, Modular field) {
    return Arrays.stream(p).map(c -> field.residues(c, kept)).toArray(long[][]::new);
  }

  /** Interpolates over a run of consecutive whole numbers at which neither degree drops. */
  private long[] image(long[][] p, long[][] q, Modular field) {
    long[] values = new long[points];
    long start = 0;
    for (int count = 0; count < points; ) {
      long[] a = evaluate(p, start + count, field);
      long[] b = evaluate(q, start + count, field);
      if (a[a.length - 1] == 0 || b[b.length - 1] == 0) {
        start += count + 1;
        count = 0;
      } else {
        values[count++] = euclid(a, b, field);
      }
    }
    long prime = field.prime();
    long factorial = 1;
    for (int order = 1; order < points; order++) {
      for (int k = points - 1; k >= order; k--) {
        long difference = values[k] - values[k - 1];
        values[k] = difference + ((difference >> 63) & prime);
      }
      factorial = field.times(factorial, order);
    }
    long inverse = field.inverse(factorial);
    for (int order = points - 1; order > 0; order--) {
      values[order] = field.times(values[order], inverse);
      inverse = field.times(inverse, order);
    }
    for (int order = points - 2; order >= 0; order--) {
      long node = prime - (start + order);
      for (int k = order; k < points - 1; k++) {
        values[k] = field.reduce(values[k] + node * values[k + 1]);
      }
    }
    return values;
  }

  private static long[] evaluate(long[][] p, long x, Modular field) {
    long[] values = new long[p.length];
    for (int k = 0; k < p.length; k++) {
      long sum = 0;
      for (int j = p[k].length - 1; j >= 0; j--) {
        sum = field.reduce(sum * x + p[k][j]);
      }
      values[k] = sum;
    }
    return values;
  }

  /** Returns the resultant of two polynomials in one variable, and destroys them. */
  private static long euclid(long[] p, long[] q, Modular field) {
    long[] a = p;
    long[] b = q;
    int m = a.length - 1;
    int n = b.length - 1;
    long result = 1;
    while (n > 0) {
      int left = field.divide(a, m, b, n);
      if (left < 0) {
        return 0;
      }
      result = field.times(result, field.power(b[n], m - left));
      result = (m & n & 1) == 1 ? field.prime() - result : result;
      long[] remainder = a;
      a = b;
      b = remainder;
      m = n;
      n = left;
    }
    return field.times(result, field.power(b[0], m));
  }
}
