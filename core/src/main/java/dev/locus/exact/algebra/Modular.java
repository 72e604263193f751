package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/** Arithmetic modulo a prime below 2^31, where a product of two residues fits a long. */
public final class Modular {
  /** The largest such prime. */
  public static final long PRIME = Integer.MAX_VALUE;

  static final Modular FIRST = new Modular(PRIME);

  private final long prime;
  private final long reciprocal;

  private Modular(long prime) {
    this.prime = prime;
    reciprocal = Long.divideUnsigned(-1, prime);
  }

  long prime() {
    return prime;
  }

  /** Returns the arithmetic of the next smaller prime. */
  Modular next() {
    Modular candidate = new Modular(prime - 2);
    while (!candidate.isPrime()) {
      candidate = new Modular(candidate.prime - 2);
    }
    return candidate;
  }

  /** Miller and Rabin's test, which the bases 2, 7 and 61 make certain below 2^32. */
  private boolean isPrime() {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    for (long base : new long[] {2, 7, 61}) {
      long x = power(base, (prime - 1) >> twos);
      boolean passes = x == 1;
      for (int k = 0; k < twos && !passes; k++) {
        passes = x == prime - 1;
        x = times(x, x);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** Reduces a number that is not negative by Barrett's method, which needs no division. */
  long reduce(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return rest + ((rest >> 63) & prime);
  }

  long times(long a, long b) {
    return reduce(a * b);
  }

  long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = times(result, square);
      }
      square = times(square, square);
    }
    return result;
  }

  long inverse(long value) {
    return power(value, prime - 2);
  }

  long residue(BigInteger value) {
    return value.mod(BigInteger.valueOf(prime)).longValue();
  }

  /** Returns the coefficients of a polynomial in one variable. */
  long[] residues(Poly p, int variable) {
    return Arrays.stream(p.coefficients(variable))
        .mapToLong(c -> residue(c.leadingNumber()))
        .toArray();
  }

  /** Replaces a, of degree m, by its remainder by b, of degree n, and returns the degree or -1. */
  int divide(long[] a, int m, long[] b, int n) {
    long inverse = inverse(b[n]);
    for (int k = m; k >= n; k--) {
      long factor = times(prime - a[k], inverse);
      for (int j = 0; j < n; j++) {
        a[k - n + j] = reduce(a[k - n + j] + factor * b[j]);
      }
    }
    int left = Math.min(m, n - 1);
    while (left >= 0 && a[left] == 0) {
      left--;
    }
    return left;
  }

  /** Returns a greatest common divisor of two polynomials, and destroys them. */
  long[] gcd(long[] p, long[] q) {
    long[] a = p;
    long[] b = q;
    while (b.length > 0) {
      int degree = divide(a, a.length - 1, b, b.length - 1);
      long[] remainder = Arrays.copyOf(a, degree + 1);
      a = b;
      b = remainder;
    }
    return a;
  }

  /**
   * Eliminates in place modulo {@link #PRIME}. Returns the rows and then the columns of a largest
   * minor that is not zero, which is therefore not zero over the integers either.
   */
  public static int[][] maximalMinor(long[][] matrix) {
    int width = matrix[0].length;
    Effort.spend(3.0 * matrix.length * width * width);
    int[] rows = new int[width];
    int[] columns = new int[width];
    boolean[] used = new boolean[matrix.length];
    int rank = 0;
    for (int column = 0; column < width; column++) {
      int pivot = 0;
      while (pivot < matrix.length && (used[pivot] || matrix[pivot][column] == 0)) {
        pivot++;
      }
      if (pivot == matrix.length) {
        continue;
      }
      used[pivot] = true;
      rows[rank] = pivot;
      columns[rank++] = column;
      long inverse = FIRST.inverse(matrix[pivot][column]);
      for (int row = 0; row < matrix.length; row++) {
        long factor = used[row] ? 0 : (PRIME - matrix[row][column]) * inverse % PRIME;
        for (int k = column; factor != 0 && k < width; k++) {
          matrix[row][k] = (matrix[row][k] + factor * matrix[pivot][k]) % PRIME;
        }
      }
    }
    return new int[][] {Arrays.copyOf(rows, rank), Arrays.copyOf(columns, rank)};
  }
}
