package dev.locus.exact.shape;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Fraction;
import java.math.BigInteger;
import java.util.List;

/** A whole complex number z. It stands for z² / |z|², a rational point of the unit circle. */
record Gaussian(BigInteger real, BigInteger imaginary) {

  /** Returns the simplest number for an angle, to within a distance. Right angles are exact. */
  static Gaussian half(double angle, double distance) {
    double quarters = Math.rint(angle / (Math.PI / 2));
    Fraction slope =
        Fraction.simplest(StrictMath.tan((angle - quarters * Math.PI / 2) / 2), distance / 2);
    Gaussian z = new Gaussian(slope.bottom(), slope.top());
    for (int k = 0; k < Math.floorMod((long) quarters, 8); k++) {
      z = new Gaussian(z.real.subtract(z.imaginary), z.real.add(z.imaginary));
    }
    BigInteger common = z.real.gcd(z.imaginary);
    return new Gaussian(z.real.divide(common), z.imaginary.divide(common));
  }

  Gaussian times(BigInteger factor) {
    return new Gaussian(real.multiply(factor), imaginary.multiply(factor));
  }

  /** Returns the cosine and the sine. */
  List<Fraction> onCircle() {
    BigInteger norm = dot(this);
    return List.of(
        new Fraction(real.pow(2).subtract(imaginary.pow(2)), norm),
        new Fraction(real.multiply(imaginary).shiftLeft(1), norm));
  }

  BigInteger dot(Gaussian other) {
    return real.multiply(other.real).add(imaginary.multiply(other.imaginary));
  }

  BigInteger cross(Gaussian other) {
    return real.multiply(other.imaginary).subtract(imaginary.multiply(other.real));
  }

  /** Encloses the vector product with a vector that is itself enclosed. */
  Ball cross(Ball x, Ball y) {
    return Ball.of(real).times(y).minus(Ball.of(imaginary).times(x));
  }
}
