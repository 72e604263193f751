package dev.locus.tool.bezier;

/** An immutable polynomial of x and y on the unit square, in Bernstein form. */
public final class Bivariate {
  private final int degreeX;
  private final int degreeY;
  private final double[] c;

  /** Takes over coefficients; that of indices (i, j) is at {@code i * (degreeY + 1) + j}. */
  Bivariate(int degreeX, int degreeY, double[] c) {
    this.degreeX = degreeX;
    this.degreeY = degreeY;
    this.c = c;
  }

  /** Returns y less a polynomial of x. */
  public static Bivariate above(double[] curve) {
    double[] c = new double[2 * curve.length];
    for (int i = 0; i < c.length; i++) {
      c[i] = i % 2 - curve[i / 2];
    }
    return new Bivariate(curve.length - 1, 1, c);
  }

  /** Returns the degree in x. */
  public int degreeX() {
    return degreeX;
  }

  /** Returns the degree in y. */
  public int degreeY() {
    return degreeY;
  }

  /** Returns a lower bound on the unit square. */
  public double min() {
    return Bernstein.min(c);
  }

  /** Returns an upper bound on the unit square. */
  public double max() {
    return Bernstein.max(c);
  }

  /** Returns a lower bound on the magnitude; it is positive only if the sign is constant. */
  public double clearance() {
    return Math.max(min(), -max());
  }

  /** Returns an upper bound on the magnitude. */
  public double magnitude() {
    return Math.max(max(), -min());
  }

  /** Returns the polynomial with a rectangle as its new unit square. */
  public Bivariate part(double x0, double x1, double y0, double y1) {
    double[] part = c.clone();
    Bernstein.restrict(part, 0, degreeX, degreeY + 1, x0, x1);
    part = transpose(part, degreeX + 1, degreeY + 1);
    Bernstein.restrict(part, 0, degreeY, degreeX + 1, y0, y1);
    return new Bivariate(degreeX, degreeY, transpose(part, degreeY + 1, degreeX + 1));
  }

  /** Returns the polynomial times a factor, plus a constant. */
  public Bivariate affine(double factor, double constant) {
    double[] mapped = new double[c.length];
    for (int i = 0; i < c.length; i++) {
      mapped[i] = factor * c[i] + constant;
    }
    return new Bivariate(degreeX, degreeY, mapped);
  }

  /** Returns the polynomial with x and y exchanged. */
  public Bivariate transposed() {
    return new Bivariate(degreeY, degreeX, transpose(c, degreeX + 1, degreeY + 1));
  }

  static double[] transpose(double[] matrix, int rows, int columns) {
    double[] turned = new double[rows * columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        turned[j * rows + i] = matrix[i * columns + j];
      }
    }
    return turned;
  }

  /** Returns the derivative by y. */
  public Bivariate slope() {
    int columns = Math.max(degreeY, 1);
    double[] slope = new double[(degreeX + 1) * columns];
    for (int i = 0; i <= degreeX; i++) {
      for (int j = 0, at = i * (degreeY + 1); j < degreeY; j++, at++) {
        slope[i * columns + j] = degreeY * (c[at + 1] - c[at]);
      }
    }
    return new Bivariate(degreeX, columns - 1, slope);
  }

  /** Returns the polynomial of y at a fixed x. */
  public double[] fibre(double x) {
    double[] basis = new double[degreeX + 1];
    Bernstein.basis(degreeX, x, basis);
    double[] fibre = new double[degreeY + 1];
    for (int i = 0; i <= degreeX; i++) {
      for (int j = 0; j <= degreeY; j++) {
        fibre[j] += basis[i] * c[i * (degreeY + 1) + j];
      }
    }
    return fibre;
  }

  /** Returns the polynomial of x at a fixed y. */
  public double[] row(double y) {
    double[] basis = new double[degreeY + 1];
    Bernstein.basis(degreeY, y, basis);
    double[] row = new double[degreeX + 1];
    for (int i = 0, at = 0; i <= degreeX; i++) {
      for (int j = 0; j <= degreeY; j++) {
        row[i] += basis[j] * c[at++];
      }
    }
    return row;
  }

  /** Returns the value at a point. */
  public double value(double x, double y) {
    return Bernstein.value(fibre(x), y);
  }
}
