package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import java.util.ArrayList;
import java.util.List;

/**
 * A polynomial path (u, v) in a patch that follows the feet of a piece of the curve. The gap from
 * the path's image to the piece is then a rational Bézier curve, whose control points bound it. The
 * path comes from samples, but the bounds hold for any path. They settle a long stretch of contact,
 * or of a near miss, that boxes would need thousands of cells for.
 */
final class Shadow {
  /** The range of the span that the path's own parameter, from 0 to 1, stands for. */
  private final double from;

  private final double to;
  private final double[] u;
  private final double[] v;

  Shadow(double from, double to, double[] u, double[] v) {
    this.from = from;
    this.to = to;
    this.u = u;
    this.v = v;
  }

  /** Returns the path that stays at one point. */
  static Shadow at(double u, double v) {
    return new Shadow(0, 1, new double[] {u}, new double[] {v});
  }

  double u(double t) {
    return Bernstein.value(u, fraction(t));
  }

  double v(double t) {
    return Bernstein.value(v, fraction(t));
  }

  private double fraction(double t) {
    return to > from ? Math.max(0, Math.min(1, (t - from) / (to - from))) : 0;
  }

  /** Returns the control points of the gap as x, y, z; NaN if they do not bound it. */
  double[] gap(Net piece, Net patch) {
    double[][] image = image(patch);
    double[][] curve = new double[4][piece.degreeU + 1];
    for (int at = 0; at < piece.data.length; at++) {
      curve[at % 4][at / 4] = piece.data[at] * Polynomials.binomial(piece.degreeU, at / 4);
    }
    double[] weight = Polynomials.product(1, curve[3], image[3]);
    double[] gap = new double[3 * weight.length];
    for (int c = 0; c < 3; c++) {
      double[] numerator = Polynomials.product(1, curve[c], image[3]);
      Polynomials.addProduct(numerator, -1, curve[3], image[c]);
      for (int k = 0; k < weight.length; k++) {
        gap[3 * k + c] = weight[k] > 0 ? numerator[k] / weight[k] : Double.NaN;
      }
    }
    return gap;
  }

  /** Returns the four homogeneous coordinates of the patch along the path, in scaled form. */
  private double[][] image(Net patch) {
    double[][] basisU = Polynomials.basisAlong(patch.degreeU, u);
    double[][] basisV = Polynomials.basisAlong(patch.degreeV, v);
    double[][] image = new double[4][basisU[0].length + basisV[0].length - 1];
    for (int c = 0; c < 4; c++) {
      for (int i = 0; i < basisU.length; i++) {
        double[] row = new double[basisV[0].length];
        for (int j = 0; j < basisV.length; j++) {
          double coordinate = patch.data[4 * (i * basisV.length + j) + c];
          for (int k = 0; k < row.length; k++) {
            row[k] += coordinate * basisV[j][k];
          }
        }
        Polynomials.addProduct(image[c], 1, row, basisU[i]);
      }
    }
    return image;
  }

  /** Returns the part of a patch, continued past its domain, that holds a cell and the path. */
  Cell hull(Net patch, Cell cell) {
    Net net =
        patch.between(
            true, Math.min(cell.u0, Bernstein.min(u)), Math.max(cell.u1, Bernstein.max(u)));
    if (!patch.isCurve()) {
      net =
          net.between(
              false, Math.min(cell.v0, Bernstein.min(v)), Math.max(cell.v1, Bernstein.max(v)));
    }
    return new Cell(net);
  }

  /** Returns whether the path keeps within a margin of the unit square. */
  boolean isWithin(double margin) {
    return overhang(u) <= margin && overhang(v) <= margin;
  }

  private static double overhang(double[] path) {
    return Math.max(-Bernstein.min(path), Bernstein.max(path) - 1);
  }

  /**
   * Returns a lower bound on the distance from the piece to the {@link #hull}. From the path's
   * image every other point of the hull lies along a chord, so the distance is at least that from
   * the gap to the cone of chords. On one side of the cone that is concave, and least at a control
   * point.
   */
  static double clearance(double[] gap, Cone cone, boolean targetIsCurve) {
    Point middle = Vectors.at(gap, gap.length / 6 * 3);
    Point axis = cone.axis();
    Point up =
        Vectors.unit(targetIsCurve ? Vectors.across(middle, axis) : axis.times(axis.dot(middle)));
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < gap.length; at += 3) {
      Point point = Vectors.at(gap, at);
      double aside = targetIsCurve ? Math.abs(point.dot(axis)) : point.cross(axis).length();
      least = Math.min(least, point.dot(up) * cone.cosine() - aside * cone.sine());
    }
    return least;
  }

  /**
   * Returns ranges of the path's parameter, in order, in which it keeps within margins of the unit
   * square. They hold all of it that is within half those margins.
   */
  List<double[]> rangesWithin(double marginU, double marginV) {
    List<double[]> ranges = new ArrayList<>();
    collect(u, v, 0, 1, marginU, marginV, ranges);
    return ranges;
  }

  private static void collect(
      double[] u, double[] v, double from, double to, double mu, double mv, List<double[]> ranges) {
    if (overhang(u) <= mu && overhang(v) <= mv) {
      if (!ranges.isEmpty() && ranges.get(ranges.size() - 1)[1] == from) {
        ranges.get(ranges.size() - 1)[1] = to;
      } else {
        ranges.add(new double[] {from, to});
      }
    } else if (!isBeyond(u, mu / 2) && !isBeyond(v, mv / 2) && to - from > Math.ulp(1.0)) {
      double middle = (from + to) / 2;
      collect(half(u, true), half(v, true), from, middle, mu, mv, ranges);
      collect(half(u, false), half(v, false), middle, to, mu, mv, ranges);
    }
  }

  private static double[] half(double[] path, boolean below) {
    double[] half = path.clone();
    Bernstein.restrict(half, 0, half.length - 1, 1, below ? 0 : 0.5, below ? 0.5 : 1);
    return half;
  }

  private static boolean isBeyond(double[] path, double margin) {
    return Bernstein.max(path) < -margin || Bernstein.min(path) > 1 + margin;
  }
}
