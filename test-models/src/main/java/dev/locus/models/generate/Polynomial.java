package dev.locus.models.generate;

import dev.locus.geometry.Point;

/** An immutable polynomial in x and y. */
final class Polynomial {
  static final Polynomial X = linear(0, 1, 0);
  static final Polynomial Y = linear(0, 0, 1);

  /** Entry [i][j] multiplies x^i y^j. The array is square. */
  private final double[][] terms;

  private Polynomial(double[][] terms) {
    this.terms = terms;
  }

  static Polynomial constant(double value) {
    return new Polynomial(new double[][] {{value}});
  }

  /** Returns c + a x + b y. */
  static Polynomial linear(double c, double a, double b) {
    return new Polynomial(new double[][] {{c, b}, {a, 0}});
  }

  double coefficient(int i, int j) {
    return Math.max(i, j) < terms.length ? terms[i][j] : 0;
  }

  /** Returns the largest of a i + b j over the terms x^i y^j; (1, 1) gives the total degree. */
  int degree(int a, int b) {
    int degree = 0;
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < terms.length; j++) {
        degree = terms[i][j] == 0 ? degree : Math.max(degree, a * i + b * j);
      }
    }
    return degree;
  }

  double at(Point p) {
    double sum = 0;
    for (int i = terms.length - 1; i >= 0; i--) {
      double row = 0;
      for (int j = terms.length - 1; j >= 0; j--) {
        row = row * p.y() + terms[i][j];
      }
      sum = sum * p.x() + row;
    }
    return sum;
  }

  Polynomial plus(Polynomial other) {
    return build(
        Math.max(terms.length, other.terms.length),
        (i, j) -> coefficient(i, j) + other.coefficient(i, j));
  }

  Polynomial plus(double value) {
    return plus(constant(value));
  }

  Polynomial minus(Polynomial other) {
    return plus(other.times(-1));
  }

  Polynomial times(double factor) {
    return build(terms.length, (i, j) -> factor * terms[i][j]);
  }

  Polynomial times(Polynomial other) {
    return build(
        terms.length + other.terms.length - 1,
        (i, j) -> {
          double sum = 0;
          for (int k = 0; k <= Math.min(i, terms.length - 1); k++) {
            for (int l = 0; l <= Math.min(j, terms.length - 1); l++) {
              sum += terms[k][l] * other.coefficient(i - k, j - l);
            }
          }
          return sum;
        });
  }

  Polynomial power(int exponent) {
    return exponent == 0 ? constant(1) : times(power(exponent - 1));
  }

  /** Returns this polynomial with two others in the places of x and y. */
  Polynomial of(Polynomial x, Polynomial y) {
    Polynomial sum = constant(0);
    for (int i = terms.length - 1; i >= 0; i--) {
      Polynomial row = constant(0);
      for (int j = terms.length - 1; j >= 0; j--) {
        row = row.times(y).plus(terms[i][j]);
      }
      sum = sum.times(x).plus(row);
    }
    return sum;
  }

  private interface Coefficients {
    double of(int i, int j);
  }

  private static Polynomial build(int size, Coefficients coefficients) {
    double[][] terms = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        terms[i][j] = coefficients.of(i, j);
      }
    }
    Polynomial full = new Polynomial(terms);
    int needed = Math.max(full.degree(1, 0), full.degree(0, 1)) + 1;
    return needed < size ? build(needed, full::coefficient) : full;
  }
}
