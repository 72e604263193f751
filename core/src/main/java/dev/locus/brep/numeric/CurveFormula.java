package dev.locus.brep.numeric;

import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.Arrays;

/** Evaluates a curve with its derivative, in its own parameter, also a little beyond its ends. */
public abstract class CurveFormula {
  /** The longest smooth piece of a conic, in its parameter. */
  private static final double QUARTER = Math.PI / 2 + 1e-9;

  private CurveFormula() {}

  /** Returns the formula of a curve. */
  public static CurveFormula of(Curve curve) {
    return curve instanceof Conic conic ? new OfConic(conic) : new OfSpline(curve.toNurbs());
  }

  /** Writes the point, then the derivative: six numbers. */
  public abstract void at(double t, double[] out);

  /** Returns the ends of the pieces on which the curve is analytic and a polynomial follows it. */
  public abstract double[] breaks();

  /** Returns the degree of a polynomial that varies as much as one piece can. */
  public abstract int degree();

  /** Returns the ends of equal parts of a range of angles, none over a right angle. */
  static double[] quarters(Interval range) {
    double[] breaks = new double[1 + Math.max(1, (int) Math.ceil(range.length() / QUARTER))];
    Arrays.setAll(breaks, i -> range.at(i / (breaks.length - 1.0)));
    return breaks;
  }

  /** Writes a vector that is given in a frame, plus a multiple of the frame's origin. */
  static void place(Frame f, double origin, double a, double b, double c, double[] out, int at) {
    Point o = f.origin();
    out[at] = origin * o.x() + (a * f.x().x() + b * f.y().x() + c * f.z().x());
    out[at + 1] = origin * o.y() + (a * f.x().y() + b * f.y().y() + c * f.z().y());
    out[at + 2] = origin * o.z() + (a * f.x().z() + b * f.y().z() + c * f.z().z());
  }

  private static final class OfConic extends CurveFormula {
    private final Conic conic;

    OfConic(Conic conic) {
      this.conic = conic;
    }

    @Override
    public void at(double t, double[] out) {
      Frame frame = conic.frame();
      if (conic instanceof Conic.Ellipse e) {
        double cos = Math.cos(t);
        double sin = Math.sin(t);
        place(frame, 1, e.radiusX() * cos, e.radiusY() * sin, 0, out, 0);
        place(frame, 0, -e.radiusX() * sin, e.radiusY() * cos, 0, out, 3);
      } else if (conic instanceof Conic.Hyperbola h) {
        place(frame, 1, h.radiusX() * Math.cosh(t), h.radiusY() * Math.sinh(t), 0, out, 0);
        place(frame, 0, h.radiusX() * Math.sinh(t), h.radiusY() * Math.cosh(t), 0, out, 3);
      } else if (conic instanceof Conic.Parabola p) {
        place(frame, 1, t * t / (4 * p.focalLength()), t, 0, out, 0);
        place(frame, 0, t / (2 * p.focalLength()), 1, 0, out, 3);
      }
    }

    @Override
    public double[] breaks() {
      Interval range = conic.domain();
      return conic instanceof Conic.Parabola
          ? new double[] {range.low(), range.high()}
          : quarters(range);
    }

    @Override
    public int degree() {
      return 3;
    }
  }

  private static final class OfSpline extends CurveFormula {
    private final Basis basis;
    private final double[][] poles;

    OfSpline(NurbsCurve curve) {
      basis = new Basis(curve.degree(), curve.knots());
      poles = SplineAxis.of(curve).rows;
    }

    @Override
    public void at(double t, double[] out) {
      int order = basis.degree + 1;
      double[] weights = new double[2 * order];
      int first = basis.at(t, weights);
      double x = 0;
      double y = 0;
      double z = 0;
      double w = 0;
      double dx = 0;
      double dy = 0;
      double dz = 0;
      double dw = 0;
      for (int i = 0; i < order; i++) {
        double[] pole = poles[first + i];
        double value = weights[i] * pole[3];
        double slope = weights[order + i] * pole[3];
        x += value * pole[0];
        y += value * pole[1];
        z += value * pole[2];
        w += value;
        dx += slope * pole[0];
        dy += slope * pole[1];
        dz += slope * pole[2];
        dw += slope;
      }
      double scale = 1 / w;
      out[0] = x * scale;
      out[1] = y * scale;
      out[2] = z * scale;
      out[3] = (dx - dw * out[0]) * scale;
      out[4] = (dy - dw * out[1]) * scale;
      out[5] = (dz - dw * out[2]) * scale;
    }

    @Override
    public double[] breaks() {
      return basis.breaks();
    }

    @Override
    public int degree() {
      return basis.degree;
    }
  }
}
