package dev.locus.exact.shape;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Regrid;
import dev.locus.exact.patch.Scale;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Reads surfaces. All but planes and NURBS are a profile that is turned or moved. */
public final class Surfaces {
  private static final Triple X = Triple.of(new Point(1, 0, 0));
  private static final Triple Z = Triple.of(new Point(0, 0, 1));

  private Surfaces() {}

  /** Returns the patches of a surface over a part of its domain. */
  public static PatchGrid of(Surface surface, Interval u, Interval v) {
    if (surface instanceof NurbsSurface spline) {
      return Regrid.within(PatchGrid.of(spline, null), List.of(u, v));
    }
    if (surface instanceof AnalyticSurface.Plane plane) {
      return PatchGrid.of(onto(plane).apply(flat(List.of(u, v))), List.of(u, v));
    }
    if (surface instanceof AnalyticSurface.Cylinder cylinder) {
      Fraction radius = Fraction.of(cylinder.radius());
      List<Triple> ends =
          List.of(meridian(radius, Fraction.of(v.low())), meridian(radius, Fraction.of(v.high())));
      return revolve(
          Frames.of(cylinder.frame()), Curves.polyline(List.of(v.low(), v.high()), ends), u);
    }
    if (surface instanceof AnalyticSurface.Cone cone) {
      return revolve(Frames.of(cone.frame()), generator(cone, v), u);
    }
    if (surface instanceof AnalyticSurface.Sphere sphere) {
      return revolve(Frames.of(sphere.frame()), tube(0, sphere.radius(), v), u);
    }
    if (surface instanceof AnalyticSurface.Torus torus) {
      return revolve(
          Frames.of(torus.frame()), tube(torus.majorRadius(), torus.minorRadius(), v), u);
    }
    if (surface instanceof AnalyticSurface.Revolution revolution) {
      Placement frame = Frames.of(revolution.frame());
      Placement back = frame.inverse();
      PatchGrid profile = Curves.of(revolution.profile(), v);
      return revolve(
          frame,
          PatchGrid.of(
              profile.scales(0),
              List.of(),
              k -> RationalPatch.of(back.apply(profile.patch(k).coordinates()))),
          u);
    }
    if (surface instanceof AnalyticSurface.Extrusion extrusion) {
      return extrude(Curves.of(extrusion.profile(), u), Frames.direction(extrusion.direction()), v);
    }
    throw Curves.unknown(surface);
  }

  /** Returns the rectangle over two ranges in the plane z = 0. */
  public static RationalPatch flat(List<Interval> ranges) {
    List<Poly> s = Curves.ramp(ranges.get(0), 0);
    List<Poly> t = Curves.ramp(ranges.get(1), 1);
    return RationalPatch.of(
        List.of(
            s.get(0).times(t.get(1)),
            t.get(0).times(s.get(1)),
            Poly.ZERO,
            s.get(1).times(t.get(1))));
  }

  /** Returns the map that takes what lies in a plane's parameters, with z = 0, into space. */
  public static UnaryOperator<RationalPatch> onto(AnalyticSurface.Plane plane) {
    Placement frame = Frames.ofPlane(plane.frame());
    return flat -> RationalPatch.of(frame.apply(flat.coordinates()));
  }

  private static Triple meridian(Fraction radius, Fraction height) {
    return X.times(radius).plus(Z.times(height));
  }

  private static PatchGrid tube(double major, double minor, Interval angles) {
    Placement centre = new Placement(X.times(Fraction.of(major)), X, Z, Triple.ZERO);
    return Curves.circle(centre.stretched(Fraction.of(minor), Fraction.of(minor)), angles);
  }

  /** Reads the slope as a fraction, and the heights of the rims as lengths that were rounded. */
  private static PatchGrid generator(AnalyticSurface.Cone cone, Interval v) {
    double tangent = StrictMath.tan(cone.halfAngle());
    Fraction slope = Fraction.simplest(tangent, Frames.ROUNDING * Math.abs(tangent));
    Fraction radius = Fraction.of(cone.radius());
    double apex = -cone.radius() / StrictMath.sin(cone.halfAngle());
    double near = CircleArc.RIGHT_ANGLE * v.length();
    List<Double> stops =
        Math.min(apex - v.low(), v.high() - apex) > near
            ? List.of(v.low(), apex, v.high())
            : List.of(v.low(), v.high());
    List<Triple> corners = new ArrayList<>();
    for (double stop : stops) {
      double rounded = stop * StrictMath.cos(cone.halfAngle());
      Fraction height =
          Math.abs(stop - apex) <= near
              ? radius.negated().over(slope)
              : Objects.requireNonNullElse(
                  Frames.shortened(rounded, Frames.ROUNDING * Math.abs(stop)),
                  Fraction.of(rounded));
      corners.add(meridian(radius.plus(slope.times(height)), height));
    }
    return Curves.polyline(stops, corners);
  }

  /** Turns a profile, given in a frame's coordinates, about the frame's z axis. */
  private static PatchGrid revolve(Placement frame, PatchGrid profile, Interval angles) {
    List<CircleArc> arcs = CircleArc.over(angles);
    return PatchGrid.of(
        arcs,
        profile.scales(0),
        k -> {
          List<Poly> turn = arcs.get(k / profile.rows()).coordinates();
          List<Poly> p = profile.patch(k % profile.rows()).coordinates(Poly.variable(1), Poly.ZERO);
          return RationalPatch.of(
              frame.apply(
                  List.of(
                      p.get(0).times(turn.get(0)).minus(p.get(1).times(turn.get(1))),
                      p.get(0).times(turn.get(1)).plus(p.get(1).times(turn.get(0))),
                      p.get(2).times(turn.get(3)),
                      p.get(3).times(turn.get(3)))));
        });
  }

  private static PatchGrid extrude(PatchGrid profile, Triple direction, Interval range) {
    List<Poly> path =
        RationalPatch.line(
                direction.times(Fraction.of(range.low())).coordinates(),
                direction.times(Fraction.of(range.high())).coordinates())
            .coordinates(Poly.variable(1), Poly.ZERO);
    return PatchGrid.of(
        profile.scales(0),
        List.of(new Scale.Linear(range)),
        k -> {
          List<Poly> p = profile.patch(k).coordinates();
          List<Poly> sum = new ArrayList<>();
          for (int c = 0; c < 3; c++) {
            sum.add(p.get(c).times(path.get(3)).plus(path.get(c).times(p.get(3))));
          }
          sum.add(p.get(3).times(path.get(3)));
          return RationalPatch.of(sum);
        });
  }
}
