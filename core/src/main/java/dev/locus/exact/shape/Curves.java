package dev.locus.exact.shape;

import dev.locus.exact.algebra.Fraction;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Regrid;
import dev.locus.exact.patch.Scale;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Reads curves. */
public final class Curves {
  private Curves() {}

  /** Returns the spans of a curve over a part of its domain. */
  public static PatchGrid of(Curve curve, Interval window) {
    if (curve instanceof NurbsCurve spline) {
      return Regrid.within(PatchGrid.of(spline, null), List.of(window));
    }
    if (curve instanceof Conic.Ellipse ellipse) {
      return circle(stretched(ellipse, ellipse.radiusX(), ellipse.radiusY()), window);
    }
    if (curve instanceof Conic.Hyperbola hyperbola) {
      Placement frame = stretched(hyperbola, hyperbola.radiusX(), hyperbola.radiusY());
      List<HyperbolaArc> arcs = HyperbolaArc.over(window);
      return PatchGrid.of(
          arcs, List.of(), k -> RationalPatch.of(frame.apply(arcs.get(k).coordinates())));
    }
    if (curve instanceof Conic.Parabola parabola) {
      Placement frame =
          Frames.of(parabola.frame())
              .stretched(Fraction.ONE.over(Fraction.of(4 * parabola.focalLength())), Fraction.ONE);
      List<Poly> t = ramp(window, 0);
      List<Poly> point =
          List.of(t.get(0).pow(2), t.get(0).times(t.get(1)), Poly.ZERO, t.get(1).pow(2));
      return PatchGrid.of(RationalPatch.of(frame.apply(point)), List.of(window));
    }
    throw unknown(curve);
  }

  static Undecided unknown(Geometry input) {
    return new Undecided(
        "the exact route has no exact form of this kind: " + input.getClass().getSimpleName());
  }

  private static Placement stretched(Conic conic, double radiusX, double radiusY) {
    return Frames.of(conic.frame()).stretched(Fraction.of(radiusX), Fraction.of(radiusY));
  }

  /** Returns the image of a range of the unit circle. */
  static PatchGrid circle(Placement frame, Interval angles) {
    List<CircleArc> arcs = CircleArc.over(angles);
    return PatchGrid.of(
        arcs, List.of(), k -> RationalPatch.of(frame.apply(arcs.get(k).coordinates())));
  }

  /** Returns the polyline that passes through each point at the matching parameter. */
  static PatchGrid polyline(List<Double> parameters, List<Triple> corners) {
    List<Scale.Linear> spans =
        IntStream.range(1, parameters.size())
            .mapToObj(k -> new Scale.Linear(new Interval(parameters.get(k - 1), parameters.get(k))))
            .toList();
    return PatchGrid.of(
        spans,
        List.of(),
        k -> RationalPatch.line(corners.get(k).coordinates(), corners.get(k + 1).coordinates()));
  }

  /** Returns the numerator and the denominator of what runs over a range with one variable. */
  static List<Poly> ramp(Interval range, int variable) {
    Fraction low = Fraction.of(range.low());
    List<BigInteger> whole =
        Fraction.cleared(List.of(low, Fraction.of(range.high()).minus(low), Fraction.ONE));
    return List.of(
        Poly.of(variable, Poly.of(whole.get(0)), Poly.of(whole.get(1))), Poly.of(whole.get(2)));
  }
}
