package dev.locus.exact.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/** Whole numbers of least size that have given residues, by the Chinese remainder theorem. */
final class Remainders {
  private final BigInteger[] values;
  private BigInteger modulus = BigInteger.ONE;

  Remainders(int size) {
    values = new BigInteger[size];
    Arrays.fill(values, BigInteger.ZERO);
  }

  int size() {
    return values.length;
  }

  /** Returns the length of the product of the primes so far. */
  int bits() {
    return modulus.bitLength();
  }

  /** Takes in the residues for one more prime, and returns whether any number changed. */
  boolean add(long[] residues, Modular field) {
    long prime = field.prime();
    long inverse = field.inverse(field.residue(modulus));
    boolean changed = false;
    for (int k = 0; k < values.length; k++) {
      long digit = field.times(residues[k] + prime - field.residue(values[k]), inverse);
      changed |= digit != 0;
      values[k] =
          values[k].add(
              modulus.multiply(BigInteger.valueOf(digit > prime / 2 ? digit - prime : digit)));
    }
    modulus = modulus.multiply(BigInteger.valueOf(prime));
    return changed;
  }

  Poly toPoly(int variable) {
    return Poly.of(variable, Arrays.stream(values).map(Poly::of).toArray(Poly[]::new));
  }
}
