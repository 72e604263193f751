package dev.locus.geometry;

import java.util.OptionalDouble;

/**
 * A surface given by a formula, over a finite rectangle of parameters, in OCCT's parametrization.
 * The formulas give coordinates in the surface's frame, and angles span at most a full turn. In
 * {@link #toNurbs}, seams and poles close bit for bit.
 */
public sealed interface AnalyticSurface extends Surface {

  /**
   * Returns the implicit equation of a plane, quadric or torus at a point: the distance to the
   * whole, unbounded surface, positive above a plane and outside the others. It is empty for
   * revolutions and extrusions.
   */
  default OptionalDouble signedDistance(Point point) {
    return OptionalDouble.empty();
  }

  /** Maps u as an angle, which it is on every surface that turns about an axis. */
  @Override
  default double fromNurbsU(double u) {
    return Arcs.CIRCLE.parameter(domainU(), u);
  }

  /** Leaves v as it is, which suits every surface that is straight along v. */
  @Override
  default double fromNurbsV(double v) {
    return v;
  }

  /** (u, v, 0). */
  record Plane(Frame frame, Interval domainU, Interval domainV) implements AnalyticSurface {

    /** Checks the ranges. */
    public Plane {
      Require.range(domainU);
      Require.range(domainV);
    }

    @Override
    public Point point(double u, double v) {
      return frame.point(u, v, 0);
    }

    @Override
    public NurbsSurface toNurbs() {
      NurbsCurve base = Sweeps.segment(domainU, point(domainU.low(), 0), point(domainU.high(), 0));
      return Sweeps.extrude(base, frame.y(), domainV);
    }

    @Override
    public double fromNurbsU(double u) {
      return u;
    }

    @Override
    public OptionalDouble signedDistance(Point point) {
      return OptionalDouble.of(frame.coordinates(point).z());
    }
  }

  /** (radius cos u, radius sin u, v). */
  record Cylinder(Frame frame, double radius, Interval domainU, Interval domainV)
      implements AnalyticSurface {

    /** Checks the radius and the ranges. */
    public Cylinder {
      Require.positive("radius", radius);
      Require.angles(domainU);
      Require.range(domainV);
    }

    @Override
    public Point point(double u, double v) {
      return frame.point(radius * Math.cos(u), radius * Math.sin(u), v);
    }

    @Override
    public NurbsSurface toNurbs() {
      Point bottom = new Point(radius, 0, domainV.low());
      Point top = new Point(radius, 0, domainV.high());
      return Sweeps.revolve(frame, Sweeps.segment(domainV, bottom, top), domainU);
    }

    @Override
    public OptionalDouble signedDistance(Point point) {
      return OptionalDouble.of(Sweeps.radius(frame.coordinates(point)) - radius);
    }
  }

  /**
   * (ρ cos u, ρ sin u, v cos halfAngle) with ρ = radius + v sin halfAngle. Where v passes the apex,
   * both nappes belong to the surface.
   */
  record Cone(Frame frame, double radius, double halfAngle, Interval domainU, Interval domainV)
      implements AnalyticSurface {

    /** Checks the radius, the angle and the ranges. */
    public Cone {
      if (!(radius >= 0 && Double.isFinite(radius))) {
        throw new IllegalArgumentException("the radius must be zero or more, not " + radius);
      }
      if (!(halfAngle != 0 && Math.abs(halfAngle) < Math.PI / 2)) {
        throw new IllegalArgumentException("no cone has the half angle " + halfAngle);
      }
      Require.angles(domainU);
      Require.range(domainV);
    }

    @Override
    public Point point(double u, double v) {
      Point p = meridian(v);
      return frame.point(p.x() * Math.cos(u), p.x() * Math.sin(u), p.z());
    }

    private Point meridian(double v) {
      return new Point(radius + v * Math.sin(halfAngle), 0, v * Math.cos(halfAngle));
    }

    @Override
    public NurbsSurface toNurbs() {
      double low = domainV.low();
      double high = domainV.high();
      double apex = -radius / Math.sin(halfAngle);
      NurbsCurve profile =
          Math.min(apex - low, high - apex) > Arcs.ANGLE_ROUNDING * domainV.length()
              ? Sweeps.polyline(
                  new double[] {low, apex, high}, meridian(low), meridian(apex), meridian(high))
              : Sweeps.segment(domainV, meridian(low), meridian(high));
      return Sweeps.revolve(frame, profile, domainU);
    }

    @Override
    public OptionalDouble signedDistance(Point point) {
      Point p = frame.coordinates(point);
      double cos = Math.cos(halfAngle);
      return OptionalDouble.of(
          Sweeps.radius(p) * cos - Math.abs(radius * cos + p.z() * Math.sin(halfAngle)));
    }
  }

  /** radius (cos v cos u, cos v sin u, sin v), with v from −π/2 to π/2 at most. */
  record Sphere(Frame frame, double radius, Interval domainU, Interval domainV)
      implements AnalyticSurface {

    /** Checks the radius and the ranges. */
    public Sphere {
      Require.positive("radius", radius);
      Require.angles(domainU);
      Require.within("latitude", domainV, Math.PI / 2);
    }

    @Override
    public Point point(double u, double v) {
      double rho = radius * Math.cos(v);
      return frame.point(rho * Math.cos(u), rho * Math.sin(u), radius * Math.sin(v));
    }

    @Override
    public NurbsSurface toNurbs() {
      NurbsCurve meridian =
          Sweeps.map(Arcs.CIRCLE.over(domainV), p -> new Point(radius * p.x(), 0, radius * p.y()));
      return Sweeps.revolve(frame, meridian, domainU);
    }

    @Override
    public double fromNurbsV(double v) {
      return Arcs.CIRCLE.parameter(domainV, v);
    }

    @Override
    public OptionalDouble signedDistance(Point point) {
      return OptionalDouble.of(point.distance(frame.origin()) - radius);
    }
  }

  /** (ρ cos u, ρ sin u, minorRadius sin v) with ρ = majorRadius + minorRadius cos v. */
  record Torus(
      Frame frame, double majorRadius, double minorRadius, Interval domainU, Interval domainV)
      implements AnalyticSurface {

    /** Checks the radii and the ranges. */
    public Torus {
      Require.positive("major radius", majorRadius);
      Require.positive("minor radius", minorRadius);
      Require.angles(domainU);
      Require.angles(domainV);
    }

    @Override
    public Point point(double u, double v) {
      double rho = majorRadius + minorRadius * Math.cos(v);
      return frame.point(rho * Math.cos(u), rho * Math.sin(u), minorRadius * Math.sin(v));
    }

    @Override
    public NurbsSurface toNurbs() {
      NurbsCurve meridian =
          Sweeps.map(
              Arcs.CIRCLE.over(domainV),
              p -> new Point(majorRadius + minorRadius * p.x(), 0, minorRadius * p.y()));
      return Sweeps.revolve(frame, meridian, domainU);
    }

    @Override
    public double fromNurbsV(double v) {
      return Arcs.CIRCLE.parameter(domainV, v);
    }

    /** Is empty if the tube passes through the axis, where the distance has no one sign. */
    @Override
    public OptionalDouble signedDistance(Point point) {
      if (minorRadius > majorRadius) {
        return OptionalDouble.empty();
      }
      Point p = frame.coordinates(point);
      double across = Sweeps.radius(p) - majorRadius;
      return OptionalDouble.of(Math.sqrt(across * across + p.z() * p.z()) - minorRadius);
    }
  }

  /**
   * The point of a profile at v, turned by the angle u about the frame's z axis, from x towards y.
   * The profile is given in space, not in the frame.
   */
  record Revolution(Frame frame, Curve profile, Interval domainU) implements AnalyticSurface {

    /** Checks the range. */
    public Revolution {
      Require.angles(domainU);
    }

    @Override
    public Interval domainV() {
      return profile.domain();
    }

    @Override
    public Point point(double u, double v) {
      Point p = frame.coordinates(profile.point(v));
      double cos = Math.cos(u);
      double sin = Math.sin(u);
      return frame.point(p.x() * cos - p.y() * sin, p.x() * sin + p.y() * cos, p.z());
    }

    @Override
    public NurbsSurface toNurbs() {
      return Sweeps.revolve(frame, Sweeps.map(profile.toNurbs(), frame::coordinates), domainU);
    }

    @Override
    public double fromNurbsV(double v) {
      return profile.fromNurbs(v);
    }
  }

  /** The point of a profile at u, moved by v times a direction. */
  record Extrusion(Curve profile, Point direction, Interval domainV) implements AnalyticSurface {

    /** Checks that the direction is a unit vector, as in OCCT, and checks the range. */
    public Extrusion {
      if (!(Math.abs(direction.length() - 1) <= Arcs.ANGLE_ROUNDING)) {
        throw new IllegalArgumentException("the direction of an extrusion must be a unit vector");
      }
      Require.range(domainV);
    }

    @Override
    public Interval domainU() {
      return profile.domain();
    }

    @Override
    public Point point(double u, double v) {
      return profile.point(u).plus(direction.times(v));
    }

    @Override
    public NurbsSurface toNurbs() {
      return Sweeps.extrude(profile.toNurbs(), direction, domainV);
    }

    @Override
    public double fromNurbsU(double u) {
      return profile.fromNurbs(u);
    }
  }
}
