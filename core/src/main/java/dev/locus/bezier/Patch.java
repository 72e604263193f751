package dev.locus.bezier;

import dev.locus.geometry.Point;

/**
 * An immutable rational Bézier patch over the unit square. Its control points are kept relative to
 * an origin on the patch, so that rounding error goes with its size and not with its placement.
 */
public final class Patch {
  /** The numbers in one homogeneous control point: wx, wy, wz, w. */
  public static final int WIDTH = 4;

  final double[] net;
  private final int degreeU;
  private final int degreeV;
  private final Point origin;
  private final boolean rational;
  private final double radius;

  /**
   * Takes over a net of homogeneous control points, relative to the origin, with the one of indices
   * (i, j) at {@code WIDTH * (i * (degreeV + 1) + j)}. Unless rational, all weights are 1.
   */
  public Patch(int degreeU, int degreeV, double[] net, Point origin, boolean rational) {
    this.degreeU = degreeU;
    this.degreeV = degreeV;
    this.net = net;
    this.origin = origin;
    this.rational = rational;
    double square = 0;
    for (int i = 0; i < net.length; i += WIDTH) {
      double sum = net[i] * net[i] + net[i + 1] * net[i + 1] + net[i + 2] * net[i + 2];
      square = Math.max(square, sum / (net[i + 3] * net[i + 3]));
    }
    radius = Math.sqrt(square);
  }

  /** Returns the degree in u. */
  public int degreeU() {
    return degreeU;
  }

  /** Returns the degree in v. */
  public int degreeV() {
    return degreeV;
  }

  /** Returns the point that the control points are relative to. */
  public Point origin() {
    return origin;
  }

  /** Returns whether the weights may differ from 1. */
  public boolean isRational() {
    return rational;
  }

  /** Returns the radius of a ball about the origin that holds the patch. */
  public double radius() {
    return radius;
  }

  /**
   * Returns a bound on the rounding error of a point or a control point of any part of the patch,
   * placed in space: a few units in the last place for each level of de Casteljau's algorithm.
   */
  public double rounding() {
    return Math.ulp(1.0) * (8 * (degreeU + degreeV + 2) * radius + 2 * origin.length());
  }

  /** Returns a new net for a part of the patch, or of its polynomial extension. */
  public double[] net(double u0, double u1, double v0, double v1) {
    double[] part = net.clone();
    int row = WIDTH * (degreeV + 1);
    Bernstein.restrict(part, 0, degreeU, row, u0, u1);
    for (int i = 0; i <= degreeU; i++) {
      Bernstein.restrict(part, i * row, degreeV, WIDTH, v0, v1);
    }
    return part;
  }
}
