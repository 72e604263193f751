package dev.locus;

import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Rounding;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An immutable curve with exact rational coefficients, for {@link Exact}. */
public final class RationalCurve {
  private final NurbsCurve rounded;
  private final PatchGrid grid;

  private RationalCurve(NurbsCurve rounded, PatchGrid grid) {
    this.rounded = rounded;
    this.grid = grid;
  }

  /** Returns a curve whose doubles are read as the fractions that they are. */
  public static RationalCurve of(NurbsCurve curve) {
    return new RationalCurve(curve, PatchGrid.of(curve, null));
  }

  /** Returns a NURBS curve; the arguments are those of {@link NurbsCurve#of}, but exact. */
  public static RationalCurve of(
      int degree, double[] knots, Rational[][] points, Rational[] weights) {
    NurbsCurve rounded =
        NurbsCurve.of(degree, knots, Fractions.rounded(points), Fractions.rounded(weights));
    return new RationalCurve(
        rounded, PatchGrid.of(rounded, Fractions.homogeneous(points, weights)));
  }

  /**
   * Returns the curve (x/w, y/w, z/w). Entry i of an array is the coefficient of t^i, and w must
   * not vanish in the range.
   */
  public static RationalCurve ofPowers(
      Rational[] x, Rational[] y, Rational[] z, Rational[] w, Interval range) {
    List<Rational[][]> columns =
        Stream.of(x, y, z, w)
            .map(
                powers ->
                    Arrays.stream(powers).map(c -> new Rational[] {c}).toArray(Rational[][]::new))
            .toList();
    RationalPatch patch = Fractions.patch(columns, range, new Interval(0, 1));
    return new RationalCurve(Rounding.curve(patch, range), PatchGrid.of(patch, List.of(range)));
  }

  /** Returns the curve rounded to doubles, with the same parameter. */
  public NurbsCurve toNurbs() {
    return rounded;
  }

  Operand operand() {
    return new Operand(grid, rounded);
  }
}
