package dev.locus.geometry;

import dev.locus.tool.spline.Knots;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A tensor-product B-spline surface, rational or not. */
public final class NurbsSurface implements Surface {
  private final Knots knotsU;
  private final Knots knotsV;
  private final ControlNet net;

  private NurbsSurface(Knots u, Knots v, double[][] points, double @Nullable [] weights) {
    knotsU = u;
    knotsV = v;
    net = new ControlNet((long) u.size() * v.size(), points, weights);
    if (net.dimension() < 2) {
      throw new IllegalArgumentException("the control points of a surface need 2 or 3 coordinates");
    }
  }

  /** Returns a polynomial surface; the arguments are those of the rational form. */
  public static NurbsSurface of(
      int degreeU, int degreeV, double[] knotsU, double[] knotsV, double[][] points) {
    return new NurbsSurface(
        new Knots(degreeU, knotsU, " in u"), new Knots(degreeV, knotsV, " in v"), points, null);
  }

  /**
   * Returns a rational surface. The arrays are copied. Degrees run from 1 to 25. Knot vectors are
   * written in full, clamped or not; a periodic surface repeats its first rows of control points.
   *
   * @param points control points, not multiplied by their weights; the one with indices (i, j) is
   *     at {@code j + sizeV * i}
   * @param weights one positive number for each point
   */
  public static NurbsSurface of(
      int degreeU,
      int degreeV,
      double[] knotsU,
      double[] knotsV,
      double[][] points,
      double[] weights) {
    return new NurbsSurface(
        new Knots(degreeU, knotsU, " in u"), new Knots(degreeV, knotsV, " in v"), points, weights);
  }

  /** Returns the degree in u. */
  public int degreeU() {
    return knotsU.degree();
  }

  /** Returns the degree in v. */
  public int degreeV() {
    return knotsV.degree();
  }

  /** Returns the number of control points in u. */
  public int sizeU() {
    return knotsU.size();
  }

  /** Returns the number of control points in v. */
  public int sizeV() {
    return knotsV.size();
  }

  /** Returns a copy of the knots in u. */
  public double[] knotsU() {
    return knotsU.toArray();
  }

  /** Returns a copy of the knots in v. */
  public double[] knotsV() {
    return knotsV.toArray();
  }

  /** Returns the control point with indices (i, j). */
  public Point controlPoint(int i, int j) {
    return net.point(index(i, j));
  }

  /** Returns the weight with indices (i, j). */
  public double weight(int i, int j) {
    return net.weight(index(i, j));
  }

  /** Returns whether the weights differ from each other. */
  public boolean isRational() {
    return net.isRational();
  }

  private int index(int i, int j) {
    return Objects.checkIndex(j, sizeV()) + sizeV() * i;
  }

  @Override
  public Interval domainU() {
    return new Interval(knotsU.low(), knotsU.high());
  }

  @Override
  public Interval domainV() {
    return new Interval(knotsV.low(), knotsV.high());
  }

  @Override
  public Point point(double u, double v) {
    int spanU = knotsU.span(u);
    int spanV = knotsV.span(v);
    double[] basisU = knotsU.basis(spanU, u);
    double[] basisV = knotsV.basis(spanV, v);
    double[] sum = new double[4];
    for (int i = 0; i < basisU.length; i++) {
      int row = index(spanU - degreeU() + i, spanV - degreeV());
      for (int j = 0; j < basisV.length; j++) {
        net.accumulate(row + j, basisU[i] * basisV[j], sum);
      }
    }
    return ControlNet.project(sum);
  }

  @Override
  public NurbsSurface toNurbs() {
    return this;
  }

  @Override
  public double fromNurbsU(double u) {
    return u;
  }

  @Override
  public double fromNurbsV(double v) {
    return v;
  }

  @Override
  public String toString() {
    return "NurbsSurface[degree %d×%d, %d×%d control points]"
        .formatted(degreeU(), degreeV(), sizeU(), sizeV());
  }
}
