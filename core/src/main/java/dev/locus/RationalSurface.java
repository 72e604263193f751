package dev.locus;

import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Rounding;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import java.util.List;

/** An immutable surface with exact rational coefficients, for {@link Exact}. */
public final class RationalSurface {
  private final NurbsSurface rounded;
  private final PatchGrid grid;

  private RationalSurface(NurbsSurface rounded, PatchGrid grid) {
    this.rounded = rounded;
    this.grid = grid;
  }

  /** Returns a surface whose doubles are read as the fractions that they are. */
  public static RationalSurface of(NurbsSurface surface) {
    return new RationalSurface(surface, PatchGrid.of(surface, null));
  }

  /** Returns a NURBS surface; the arguments are those of {@link NurbsSurface#of}, but exact. */
  public static RationalSurface of(
      int degreeU,
      int degreeV,
      double[] knotsU,
      double[] knotsV,
      Rational[][] points,
      Rational[] weights) {
    NurbsSurface rounded =
        NurbsSurface.of(
            degreeU,
            degreeV,
            knotsU,
            knotsV,
            Fractions.rounded(points),
            Fractions.rounded(weights));
    return new RationalSurface(
        rounded, PatchGrid.of(rounded, Fractions.homogeneous(points, weights)));
  }

  /**
   * Returns the surface (x/w, y/w, z/w). Entry [i][j] of a table is the coefficient of u^i v^j,
   * rows may differ in length, and w must not vanish in the rectangle.
   */
  public static RationalSurface ofPowers(
      Rational[][] x, Rational[][] y, Rational[][] z, Rational[][] w, Interval u, Interval v) {
    RationalPatch patch = Fractions.patch(List.of(x, y, z, w), u, v);
    return new RationalSurface(Rounding.surface(patch, u, v), PatchGrid.of(patch, List.of(u, v)));
  }

  /** Returns the surface rounded to doubles, with the same parameters. */
  public NurbsSurface toNurbs() {
    return rounded;
  }

  Operand operand() {
    return new Operand(grid, rounded);
  }
}
