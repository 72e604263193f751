package dev.locus.brep.numeric;

import static dev.locus.brep.numeric.CurveFormula.place;
import static dev.locus.brep.numeric.CurveFormula.quarters;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;

/** Evaluates a surface with its first derivatives, also a little beyond its sides. */
public abstract class SurfaceFormula {
  /** A derivative this small beside the other, each over its whole range, marks a pole. */
  private static final double POLE = 1e-9;

  /** The normal at a pole is that at this share of the way to the middle of the surface. */
  private static final double NUDGE = 1e-7;

  private final Surface surface;

  private SurfaceFormula(Surface surface) {
    this.surface = surface;
  }

  /** Returns the formula of a surface. */
  public static SurfaceFormula of(Surface surface) {
    if (surface instanceof AnalyticSurface.Plane plane) {
      return new OfPlane(plane);
    }
    if (surface instanceof AnalyticSurface.Extrusion extrusion) {
      return new OfExtrusion(extrusion);
    }
    return surface instanceof NurbsSurface spline ? new OfSpline(spline) : turned(surface);
  }

  private static SurfaceFormula turned(Surface surface) {
    Interval v = surface.domainV();
    double[] straight = {v.low(), v.high()};
    if (surface instanceof AnalyticSurface.Cylinder s) {
      Meridian line = (t, out) -> planar(s.radius(), t, 0, 1, out);
      return new OfTurn(s, s.frame(), line, straight, 1);
    }
    if (surface instanceof AnalyticSurface.Cone s) {
      double sin = Math.sin(s.halfAngle());
      double cos = Math.cos(s.halfAngle());
      Meridian line = (t, out) -> planar(s.radius() + t * sin, t * cos, sin, cos, out);
      return new OfTurn(s, s.frame(), line, straight, 1);
    }
    if (surface instanceof AnalyticSurface.Sphere s) {
      return new OfTurn(s, s.frame(), circle(0, s.radius()), quarters(v), 3);
    }
    if (surface instanceof AnalyticSurface.Torus s) {
      return new OfTurn(s, s.frame(), circle(s.majorRadius(), s.minorRadius()), quarters(v), 3);
    }
    AnalyticSurface.Revolution s = (AnalyticSurface.Revolution) surface;
    CurveFormula profile = CurveFormula.of(s.profile());
    Frame frame = s.frame();
    Meridian local =
        (t, out) -> {
          profile.at(t, out);
          Point point = frame.coordinates(new Point(out[0], out[1], out[2]));
          Point slope = new Point(out[3], out[4], out[5]);
          planar(point.x(), point.z(), slope.dot(frame.x()), slope.dot(frame.z()), out);
          out[1] = point.y();
          out[4] = slope.dot(frame.y());
        };
    return new OfTurn(s, frame, local, profile.breaks(), profile.degree());
  }

  private static Meridian circle(double centre, double radius) {
    return (t, out) -> {
      double cos = radius * Math.cos(t);
      double sin = radius * Math.sin(t);
      planar(centre + cos, sin, -sin, cos, out);
    };
  }

  private static void planar(double x, double z, double dx, double dz, double[] out) {
    out[0] = x;
    out[1] = 0;
    out[2] = z;
    out[3] = dx;
    out[4] = 0;
    out[5] = dz;
  }

  /** Writes the point, the derivative along u, then that along v: nine numbers. */
  public abstract void at(double u, double v, double[] out);

  /** Does as {@link CurveFormula#breaks} for u (axis 0) or v (axis 1). */
  public abstract double[] breaks(int axis);

  /** Does as {@link CurveFormula#degree} for one axis. */
  public abstract int degree(int axis);

  /** Returns the unit normal; at a pole, its limit from inside. It is zero if there is none. */
  public final Point normal(double u, double v) {
    double[] jet = new double[9];
    at(u, v, jet);
    return normal(u, v, jet);
  }

  /** Does the same, given what {@link #at} wrote there. */
  public final Point normal(double u, double v, double[] jet) {
    Point alongU = new Point(jet[3], jet[4], jet[5]).times(surface.domainU().length());
    Point alongV = new Point(jet[6], jet[7], jet[8]).times(surface.domainV().length());
    Point normal = alongU.cross(alongV);
    if (normal.length() <= POLE * (alongU.dot(alongU) + alongV.dot(alongV))) {
      double[] near = new double[9];
      at(
          u + NUDGE * (surface.domainU().at(0.5) - u),
          v + NUDGE * (surface.domainV().at(0.5) - v),
          near);
      normal = Vectors.at(near, 3).cross(Vectors.at(near, 6));
    }
    double length = normal.length();
    return length > 0 ? normal.times(1 / length) : normal;
  }

  /** A profile in the frame of its axis, as {@link CurveFormula#at} writes it. */
  private interface Meridian {
    void at(double t, double[] out);
  }

  private static final class OfPlane extends SurfaceFormula {
    private final AnalyticSurface.Plane plane;

    OfPlane(AnalyticSurface.Plane plane) {
      super(plane);
      this.plane = plane;
    }

    @Override
    public void at(double u, double v, double[] out) {
      place(plane.frame(), 1, u, v, 0, out, 0);
      place(plane.frame(), 0, 1, 0, 0, out, 3);
      place(plane.frame(), 0, 0, 1, 0, out, 6);
    }

    @Override
    public double[] breaks(int axis) {
      Interval range = axis == 0 ? plane.domainU() : plane.domainV();
      return new double[] {range.low(), range.high()};
    }

    @Override
    public int degree(int axis) {
      return 1;
    }
  }

  private static final class OfTurn extends SurfaceFormula {
    private final Frame frame;
    private final Meridian meridian;
    private final double[][] breaks;
    private final int degreeV;

    OfTurn(Surface surface, Frame frame, Meridian meridian, double[] breaksV, int degreeV) {
      super(surface);
      this.frame = frame;
      this.meridian = meridian;
      this.breaks = new double[][] {quarters(surface.domainU()), breaksV};
      this.degreeV = degreeV;
    }

    @Override
    public void at(double u, double v, double[] out) {
      meridian.at(v, out);
      double cos = Math.cos(u);
      double sin = Math.sin(u);
      double x = out[0] * cos - out[1] * sin;
      double y = out[0] * sin + out[1] * cos;
      place(frame, 0, out[3] * cos - out[4] * sin, out[3] * sin + out[4] * cos, out[5], out, 6);
      place(frame, 0, -y, x, 0, out, 3);
      place(frame, 1, x, y, out[2], out, 0);
    }

    @Override
    public double[] breaks(int axis) {
      return breaks[axis].clone();
    }

    @Override
    public int degree(int axis) {
      return axis == 0 ? 3 : degreeV;
    }
  }

  private static final class OfExtrusion extends SurfaceFormula {
    private final AnalyticSurface.Extrusion extrusion;
    private final CurveFormula profile;

    OfExtrusion(AnalyticSurface.Extrusion extrusion) {
      super(extrusion);
      this.extrusion = extrusion;
      profile = CurveFormula.of(extrusion.profile());
    }

    @Override
    public void at(double u, double v, double[] out) {
      profile.at(u, out);
      out[6] = extrusion.direction().x();
      out[7] = extrusion.direction().y();
      out[8] = extrusion.direction().z();
      for (int c = 0; c < 3; c++) {
        out[c] += v * out[6 + c];
      }
    }

    @Override
    public double[] breaks(int axis) {
      Interval v = extrusion.domainV();
      return axis == 0 ? profile.breaks() : new double[] {v.low(), v.high()};
    }

    @Override
    public int degree(int axis) {
      return axis == 0 ? profile.degree() : 1;
    }
  }

  private static final class OfSpline extends SurfaceFormula {
    private final Basis basisU;
    private final Basis basisV;

    /** Rows of poles, each multiplied by its weight. */
    private final double[][] rows;

    OfSpline(NurbsSurface spline) {
      super(spline);
      basisU = new Basis(spline.degreeU(), spline.knotsU());
      basisV = new Basis(spline.degreeV(), spline.knotsV());
      rows = SplineAxis.weighted(SplineAxis.of(spline).rows);
    }

    @Override
    public void at(double u, double v, double[] out) {
      int m = basisU.degree + 1;
      int n = basisV.degree + 1;
      double[] alongU = new double[2 * m];
      double[] alongV = new double[2 * n];
      int firstU = basisU.at(u, alongU);
      int firstV = SplineAxis.POLE * basisV.at(v, alongV);
      double scale = 0;
      double weightU = 0;
      double weightV = 0;
      for (int c = 3; c >= 0; c--) {
        double value = 0;
        double slopeU = 0;
        double slopeV = 0;
        for (int i = 0; i < m; i++) {
          double[] row = rows[firstU + i];
          double sum = 0;
          double slope = 0;
          for (int j = 0, at = firstV + c; j < n; j++, at += SplineAxis.POLE) {
            sum += alongV[j] * row[at];
            slope += alongV[n + j] * row[at];
          }
          value += alongU[i] * sum;
          slopeU += alongU[m + i] * sum;
          slopeV += alongU[i] * slope;
        }
        if (c == 3) {
          scale = 1 / value;
          weightU = slopeU;
          weightV = slopeV;
        } else {
          out[c] = value * scale;
          out[3 + c] = (slopeU - weightU * out[c]) * scale;
          out[6 + c] = (slopeV - weightV * out[c]) * scale;
        }
      }
    }

    @Override
    public double[] breaks(int axis) {
      return (axis == 0 ? basisU : basisV).breaks();
    }

    @Override
    public int degree(int axis) {
      return (axis == 0 ? basisU : basisV).degree;
    }
  }
}
