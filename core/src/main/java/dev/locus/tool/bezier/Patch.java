package dev.locus.tool.bezier;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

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
  private final double lightest;
  private final double heaviest;
  private final double rounding;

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
    double least = net[3];
    double most = net[3];
    for (int i = 0; i < net.length; i += WIDTH) {
      double sum = net[i] * net[i] + net[i + 1] * net[i + 1] + net[i + 2] * net[i + 2];
      square = Math.max(square, sum / (net[i + 3] * net[i + 3]));
      least = Math.min(least, net[i + 3]);
      most = Math.max(most, net[i + 3]);
    }
    radius = Math.sqrt(square);
    lightest = least;
    heaviest = most;
    rounding = Math.ulp(1.0) * (24 * (degreeU + degreeV + 2) * radius + 2 * origin.length());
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
   * placed in space: a few units in the last place for each level of de Casteljau's algorithm, for
   * a dozen halvings.
   */
  public double rounding() {
    return rounding;
  }

  /** Returns the least weight; if it is positive, it is a lower bound on the denominator. */
  public double lightest() {
    return lightest;
  }

  /** Returns the greatest weight. */
  public double heaviest() {
    return heaviest;
  }

  /** Returns the control points, placed in space. */
  public List<Point> controlPoints() {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < net.length; i += WIDTH) {
      points.add(origin.plus(new Point(net[i], net[i + 1], net[i + 2]).times(1 / net[i + 3])));
    }
    return points;
  }

  /** Returns a rectangle, given as lowest and highest u and then v, as a patch of its own. */
  public Patch part(double[] box) {
    return new Patch(degreeU, degreeV, net(box[0], box[1], box[2], box[3]), origin, rational);
  }

  /**
   * Returns x, y and z relative to a point, and the denominator, at a grid of nodes, row by row.
   */
  public double[] grid(Chebyshev alongU, Chebyshev alongV, Point frame) {
    Point shift = origin.minus(frame);
    int row = WIDTH * (degreeV + 1);
    double[] basis = new double[degreeU + 1];
    double[][] bases = new double[alongV.size()][degreeV + 1];
    for (int j = 0; j < bases.length; j++) {
      Bernstein.basis(degreeV, alongV.node(j), bases[j]);
    }
    double[] grid = new double[WIDTH * alongU.size() * bases.length];
    for (int i = 0, at = 0; i < alongU.size(); i++) {
      Bernstein.basis(degreeU, alongU.node(i), basis);
      double[] curve = new double[row];
      for (int k = 0; k <= degreeU; k++) {
        for (int c = 0; c < row; c++) {
          curve[c] += basis[k] * net[k * row + c];
        }
      }
      for (double[] values : bases) {
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int k = 0; k <= degreeV; k++) {
          x += values[k] * curve[WIDTH * k];
          y += values[k] * curve[WIDTH * k + 1];
          z += values[k] * curve[WIDTH * k + 2];
          w += values[k] * curve[WIDTH * k + 3];
        }
        double scale = 1 / w;
        grid[at++] = x * scale + shift.x();
        grid[at++] = y * scale + shift.y();
        grid[at++] = z * scale + shift.z();
        grid[at++] = w;
      }
    }
    return grid;
  }

  /** Returns a new net for a part of the patch, or of its polynomial extension. */
  public double[] net(double u0, double u1, double v0, double v1) {
    return mapV(
        mapU(net, Bernstein.restriction(degreeU, u0, u1)), Bernstein.restriction(degreeV, v0, v1));
  }

  /** Returns a net of this patch's degrees with a matrix applied along u. */
  public double[] mapU(double[] from, double[] matrix) {
    return map(from, matrix, degreeU + 1, WIDTH * (degreeV + 1), degreeV + 1, WIDTH);
  }

  /** Returns a net of this patch's degrees with a matrix applied along v. */
  public double[] mapV(double[] from, double[] matrix) {
    return map(from, matrix, degreeV + 1, WIDTH, degreeU + 1, WIDTH * (degreeV + 1));
  }

  private static double[] map(
      double[] from, double[] matrix, int size, int stride, int lines, int lineStride) {
    double[] to = new double[from.length];
    for (int line = 0; line < lines * lineStride; line += lineStride) {
      if (size == 4) {
        mapCubic(from, matrix, line, stride, to);
        continue;
      }
      for (int i = 0, m = 0; i < size; i++) {
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int at = line, end = m + size; m < end; m++, at += stride) {
          x += matrix[m] * from[at];
          y += matrix[m] * from[at + 1];
          z += matrix[m] * from[at + 2];
          w += matrix[m] * from[at + 3];
        }
        int at = line + i * stride;
        to[at] = x;
        to[at + 1] = y;
        to[at + 2] = z;
        to[at + 3] = w;
      }
    }
    return to;
  }

  /** The commonest degree, unrolled: loops of four steps cost more to set up than to run. */
  private static void mapCubic(double[] from, double[] m, int line, int stride, double[] to) {
    for (int at = line; at < line + WIDTH; at++) {
      double a = from[at];
      double b = from[at + stride];
      double c = from[at + 2 * stride];
      double d = from[at + 3 * stride];
      to[at] = m[0] * a + m[1] * b + m[2] * c + m[3] * d;
      to[at + stride] = m[4] * a + m[5] * b + m[6] * c + m[7] * d;
      to[at + 2 * stride] = m[8] * a + m[9] * b + m[10] * c + m[11] * d;
      to[at + 3 * stride] = m[12] * a + m[13] * b + m[14] * c + m[15] * d;
    }
  }
}
