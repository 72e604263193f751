package dev.locus.brep.numeric;

import static dev.locus.brep.numeric.SplineAxis.POLE;

import dev.locus.geometry.NurbsSurface;
import java.util.Arrays;

/**
 * Evaluates a spline surface at many points of one parameter line, for the cost of a curve. It is
 * not for several threads.
 */
public final class SplineLine {
  private final int axis;
  private final Basis along;
  private final Basis across;

  /** For each index along the line, its poles across it, each multiplied by its weight. */
  private final double[][] rows;

  private final double[] level;
  private int firstAcross;

  /** For each index along the line, its pole on the line and that pole's derivative across it. */
  private final double[] poles;

  private final boolean[] known;
  private final double[] sums = new double[3 * POLE];

  /** Prepares the lines that run along u (axis 0) or v (axis 1). */
  public SplineLine(NurbsSurface surface, int axis) {
    this.axis = axis;
    Basis u = new Basis(surface.degreeU(), surface.knotsU());
    Basis v = new Basis(surface.degreeV(), surface.knotsV());
    along = axis == 0 ? u : v;
    across = axis == 0 ? v : u;
    rows =
        SplineAxis.weighted(
            axis == 0 ? SplineAxis.of(surface).rows : SplineAxis.of(surface).columns());
    level = new double[2 * across.degree + 2];
    poles = new double[2 * POLE * rows.length];
    known = new boolean[rows.length];
  }

  /** Chooses the line. */
  public void moveTo(double parameter) {
    firstAcross = POLE * across.at(parameter, level);
    Arrays.fill(known, false);
  }

  /** Returns what {@link #at} needs of a place along the line. It serves for every line. */
  public double[] basis(double t) {
    double[] basis = new double[2 * along.degree + 3];
    int first = along.at(t, basis);
    basis[basis.length - 1] = first;
    return basis;
  }

  /** Writes the point and the derivatives along u and v: nine numbers. */
  public void at(double[] basis, double[] jet) {
    int first = (int) basis[basis.length - 1];
    int order = along.degree + 1;
    Arrays.fill(sums, 0);
    for (int i = 0; i < order; i++) {
      if (!known[first + i]) {
        collapse(first + i);
      }
      for (int c = 0, at = 2 * POLE * (first + i); c < POLE; c++) {
        sums[c] += basis[i] * poles[at + c];
        sums[POLE + c] += basis[order + i] * poles[at + c];
        sums[2 * POLE + c] += basis[i] * poles[at + POLE + c];
      }
    }
    double scale = 1 / sums[3];
    for (int c = 0; c < 3; c++) {
      jet[c] = sums[c] * scale;
      jet[3 + 3 * axis + c] = (sums[POLE + c] - sums[POLE + 3] * jet[c]) * scale;
      jet[6 - 3 * axis + c] = (sums[2 * POLE + c] - sums[2 * POLE + 3] * jet[c]) * scale;
    }
  }

  private void collapse(int index) {
    int order = across.degree + 1;
    for (int c = 0; c < POLE; c++) {
      double value = 0;
      double slope = 0;
      for (int j = 0; j < order; j++) {
        double pole = rows[index][firstAcross + POLE * j + c];
        value += level[j] * pole;
        slope += level[order + j] * pole;
      }
      poles[2 * POLE * index + c] = value;
      poles[2 * POLE * index + POLE + c] = slope;
    }
    known[index] = true;
  }
}
