package dev.locus.geometry;

import dev.locus.tool.spline.Knots;
import org.jspecify.annotations.Nullable;

/** A B-spline curve, rational or not, in one, two or three dimensions. */
public final class NurbsCurve implements Curve {
  private final Knots knots;
  private final ControlNet net;

  private NurbsCurve(int degree, double[] knots, double[][] points, double @Nullable [] weights) {
    this.knots = new Knots(degree, knots, "");
    this.net = new ControlNet(this.knots.size(), points, weights);
  }

  /** Returns a polynomial curve; see {@link #of(int, double[], double[][], double[])}. */
  public static NurbsCurve of(int degree, double[] knots, double[][] points) {
    return new NurbsCurve(degree, knots, points, null);
  }

  /**
   * Returns a rational curve. The arrays are copied.
   *
   * @param degree from 1 to 25
   * @param knots points.length + degree + 1 values that do not decrease, clamped or not
   * @param points control points, not multiplied by their weights
   * @param weights one positive number for each point
   */
  public static NurbsCurve of(int degree, double[] knots, double[][] points, double[] weights) {
    return new NurbsCurve(degree, knots, points, weights);
  }

  /** Returns the degree. */
  public int degree() {
    return knots.degree();
  }

  /** Returns the number of coordinates of a control point. */
  public int dimension() {
    return net.dimension();
  }

  /** Returns the number of control points. */
  public int size() {
    return knots.size();
  }

  /** Returns a copy of the knots. */
  public double[] knots() {
    return knots.toArray();
  }

  /** Returns a copy of the control points, each with {@link #dimension} coordinates. */
  public double[][] controlPoints() {
    return net.points();
  }

  /** Returns a copy of the weights. */
  public double[] weights() {
    return net.weights();
  }

  /** Returns whether the weights differ from each other. */
  public boolean isRational() {
    return net.isRational();
  }

  @Override
  public Interval domain() {
    return new Interval(knots.low(), knots.high());
  }

  @Override
  public Point point(double t) {
    int span = knots.span(t);
    double[] basis = knots.basis(span, t);
    double[] sum = new double[4];
    for (int i = 0; i < basis.length; i++) {
      net.accumulate(span - degree() + i, basis[i], sum);
    }
    return ControlNet.project(sum);
  }

  @Override
  public NurbsCurve toNurbs() {
    return this;
  }

  @Override
  public double fromNurbs(double t) {
    return t;
  }

  @Override
  public String toString() {
    return "NurbsCurve[degree " + degree() + ", " + size() + " control points]";
  }
}
