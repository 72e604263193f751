package dev.locus.exact.algebra;

import java.math.BigInteger;

/**
 * The greatest common divisor in one variable, from its images modulo primes. Coprime polynomials
 * cost one prime, where Rings spends time that grows with their coefficients.
 */
final class ModularGcd {
  private ModularGcd() {}

  /** Returns the primitive divisor of two polynomials in the same single variable. */
  static Poly of(Poly p, Poly q) {
    int variable = p.top();
    BigInteger leading = null;
    Remainders lifted = new Remainders(Math.min(p.degree(), q.degree()) + 2);
    for (Modular field = Modular.FIRST; ; field = field.next()) {
      Effort.spend(4.0 * p.terms() * q.terms() + (p.terms() + q.terms()) * (60 + p.bits() / 8.0));
      long[] a = field.residues(p, variable);
      long[] b = field.residues(q, variable);
      if (a[a.length - 1] == 0 || b[b.length - 1] == 0) {
        continue;
      }
      // With the degrees kept, an image can only be too high in degree, never too low.
      long[] image = field.gcd(a, b);
      if (image.length == 1) {
        return Poly.ONE;
      }
      lifted = image.length < lifted.size() ? new Remainders(image.length) : lifted;
      leading = leading != null ? leading : p.leadingNumber().gcd(q.leadingNumber());
      long scale = field.times(field.residue(leading), field.inverse(image[image.length - 1]));
      for (int k = 0; k < image.length; k++) {
        image[k] = field.times(image[k], scale);
      }
      if (image.length == lifted.size() && !lifted.add(image, field)) {
        Poly candidate = lifted.toPoly(variable).primitive();
        if (candidate.divides(p) && candidate.divides(q)) {
          return candidate;
        }
      }
    }
  }
}
