package dev.locus.geometry;

/**
 * An arc of a conic in the xy plane of a frame, in OCCT's parametrization. The formulas give
 * coordinates in that frame.
 */
public sealed interface Conic extends Curve {

  /** Returns the placement. */
  Frame frame();

  /** Returns an arc of a circle, which is an ellipse with equal radii. */
  static Ellipse circle(Frame frame, double radius, Interval domain) {
    return new Ellipse(frame, radius, radius, domain);
  }

  /** (radiusX cos t, radiusY sin t), over at most a full turn. */
  record Ellipse(Frame frame, double radiusX, double radiusY, Interval domain) implements Conic {

    /** Checks the radii and the range. */
    public Ellipse {
      Require.positive("radius", radiusX);
      Require.positive("radius", radiusY);
      Require.angles(domain);
    }

    @Override
    public Point point(double t) {
      return frame.point(radiusX * Math.cos(t), radiusY * Math.sin(t), 0);
    }

    @Override
    public NurbsCurve toNurbs() {
      return Sweeps.map(
          Arcs.CIRCLE.over(domain), p -> frame.point(radiusX * p.x(), radiusY * p.y(), 0));
    }

    @Override
    public double fromNurbs(double t) {
      return Arcs.CIRCLE.parameter(domain, t);
    }
  }

  /** (radiusX cosh t, radiusY sinh t). */
  record Hyperbola(Frame frame, double radiusX, double radiusY, Interval domain) implements Conic {
    /** Beyond this, cosh t nears the largest coordinate that a control point may have. */
    private static final double FARTHEST = 50;

    /** Checks the radii and the range. */
    public Hyperbola {
      Require.positive("radius", radiusX);
      Require.positive("radius", radiusY);
      Require.within("parameter of a hyperbola", domain, FARTHEST);
    }

    @Override
    public Point point(double t) {
      return frame.point(radiusX * Math.cosh(t), radiusY * Math.sinh(t), 0);
    }

    @Override
    public NurbsCurve toNurbs() {
      return Sweeps.map(
          Arcs.HYPERBOLA.over(domain), p -> frame.point(radiusX * p.x(), radiusY * p.y(), 0));
    }

    @Override
    public double fromNurbs(double t) {
      return Arcs.HYPERBOLA.parameter(domain, t);
    }
  }

  /** (t² / (4 focalLength), t). */
  record Parabola(Frame frame, double focalLength, Interval domain) implements Conic {

    /** Checks the focal length and the range. */
    public Parabola {
      Require.positive("focal length", focalLength);
      Require.range(domain);
    }

    @Override
    public Point point(double t) {
      return frame.point(t * t / (4 * focalLength), t, 0);
    }

    @Override
    public NurbsCurve toNurbs() {
      double a = domain.low();
      double b = domain.high();
      double[][] points = {{a * a, a}, {a * b, (a + b) / 2}, {b * b, b}};
      return Sweeps.map(
          NurbsCurve.of(2, new double[] {a, a, a, b, b, b}, points),
          p -> frame.point(p.x() / (4 * focalLength), p.y(), 0));
    }

    @Override
    public double fromNurbs(double t) {
      return t;
    }
  }
}
