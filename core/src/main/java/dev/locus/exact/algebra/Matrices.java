package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fraction-free linear algebra over the integers, after Bareiss. Arguments are destroyed. */
public final class Matrices {
  private Matrices() {}

  /** Returns the determinant of a square matrix. */
  public static BigInteger determinant(BigInteger[][] matrix) {
    BigInteger previous = BigInteger.ONE;
    boolean negated = false;
    for (int k = 0; k < matrix.length; k++) {
      int row = bringUp(matrix, k, k);
      if (row < 0) {
        return BigInteger.ZERO;
      }
      negated ^= row != k;
      for (int below = k + 1; below < matrix.length; below++) {
        clear(matrix[below], matrix[k], k, previous);
      }
      previous = matrix[k][k];
    }
    return negated ? previous.negate() : previous;
  }

  /** Returns a basis of the integer combinations of some polynomials that give zero. */
  public static List<BigInteger[]> relations(List<Poly> polynomials, int variables) {
    int width = polynomials.size();
    Map<String, BigInteger[]> rows = new LinkedHashMap<>();
    for (int k = 0; k < width; k++) {
      int column = k;
      Terms.forEach(
          polynomials.get(k),
          variables,
          (powers, c) ->
              rows.computeIfAbsent(Arrays.toString(powers), key -> zeros(width))[column] = c);
    }
    return kernel(rows.values().toArray(BigInteger[][]::new), width);
  }

  private static List<BigInteger[]> kernel(BigInteger[][] matrix, int width) {
    List<Integer> pivots = new ArrayList<>();
    List<BigInteger[]> basis = new ArrayList<>();
    BigInteger previous = BigInteger.ONE;
    for (int column = 0; column < width; column++) {
      int rank = pivots.size();
      if (bringUp(matrix, rank, column) < 0) {
        BigInteger[] vector = zeros(width);
        vector[column] = previous;
        for (int row = 0; row < rank; row++) {
          vector[pivots.get(row)] = matrix[row][column].negate();
        }
        basis.add(vector);
        continue;
      }
      for (int row = 0; row < matrix.length; row++) {
        if (row != rank) {
          clear(matrix[row], matrix[rank], column, previous);
        }
      }
      previous = matrix[rank][column];
      pivots.add(column);
    }
    return basis;
  }

  private static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  /** Swaps a pivot for a column into a row, and returns where it was, or -1 if there is none. */
  private static int bringUp(BigInteger[][] matrix, int row, int column) {
    for (int k = row; k < matrix.length; k++) {
      if (matrix[k][column].signum() != 0) {
        Collections.swap(Arrays.asList(matrix), row, k);
        return k;
      }
    }
    return -1;
  }

  private static void clear(BigInteger[] row, BigInteger[] pivot, int column, BigInteger previous) {
    BigInteger factor = row[column];
    int bits = pivot[column].bitLength();
    Effort.spend(4 * (row.length - column) * Effort.product(bits, bits));
    for (int k = column; k < row.length; k++) {
      row[k] = row[k].multiply(pivot[column]).subtract(factor.multiply(pivot[k])).divide(previous);
    }
  }
}
