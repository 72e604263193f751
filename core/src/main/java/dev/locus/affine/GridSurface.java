package dev.locus.affine;

import dev.locus.affine.device.Grid;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;

/** A NURBS surface on a grid, which encloses each cell in an affine form (section 4.1). */
final class GridSurface {
  // The sums of x, y, z and the weight each hold a centre, slopes in u and v, and a remainder.
  private static final int WEIGHT = 12;
  private static final int WEIGHT_U = 13;
  private static final int WEIGHT_V = 14;
  private static final int WEIGHT_REST = 15;

  /** Bounds the relative rounding that one term adds to a sum here or in the overlap test. */
  private static final double TERM_ROUNDING = 8 * Math.ulp(1.0);

  final Axis u;
  final Axis v;
  private final int sizeV;

  /** The control points as x, y, z and weight. */
  private final double[] net;

  GridSurface(NurbsSurface surface, int cells) {
    u = new Axis(new Knots(surface.degreeU(), surface.knotsU(), " in u"), cells);
    v = new Axis(new Knots(surface.degreeV(), surface.knotsV(), " in v"), cells);
    sizeV = surface.sizeV();
    net = new double[4 * surface.sizeU() * sizeV];
    for (int at = 0; at < net.length; at += 4) {
      Point point = surface.controlPoint(at / 4 / sizeV, at / 4 % sizeV);
      net[at] = point.x();
      net[at + 1] = point.y();
      net[at + 2] = point.z();
      net[at + 3] = surface.weight(at / 4 / sizeV, at / 4 % sizeV);
    }
  }

  /** Returns the lowest level at which one cell covers the surface. */
  int topLevel() {
    return Math.max(u.topLevel(), v.topLevel());
  }

  Grid flat() {
    return new Grid(u.flat(), v.flat(), net);
  }

  /** Writes the forms of a batch of cells, each of which is a pair of indices. */
  void enclose(int level, int[] cells, int from, int to, double[] forms) {
    double[] basisU = new double[Axis.FORM * (u.degree() + 1)];
    double[] basisV = new double[Axis.FORM * (v.degree() + 1)];
    double[] sums = new double[WEIGHT_REST + 1];
    double[] box = new double[6];
    for (int cell = from; cell < to; cell++) {
      int i = cells[2 * cell];
      int j = cells[2 * cell + 1];
      int at = Forms.SIZE * cell;
      if (i >= u.cells(level) || j >= v.cells(level)) {
        forms[at + Forms.CENTRE] = Double.POSITIVE_INFINITY; // Past the domain: overlaps nothing.
        continue;
      }
      Arrays.fill(box, Double.NEGATIVE_INFINITY);
      int parts = 0;
      for (int spanU = u.firstSpan(level, i); spanU <= u.lastSpan(level, i); spanU++) {
        if (u.basis(level, i, spanU, basisU)) {
          for (int spanV = v.firstSpan(level, j); spanV <= v.lastSpan(level, j); spanV++) {
            if (v.basis(level, j, spanV, basisV)) {
              combine(spanU, spanV, basisU, basisV, sums, forms, at);
              widen(box, forms, at);
              parts++;
            }
          }
        }
      }
      if (parts > 1) {
        replaceByBox(box, forms, at);
      }
    }
  }

  /** Equation 8. The sums are taken about a control point, which keeps the remainders small. */
  private void combine(
      int spanU, int spanV, double[] bu, double[] bv, double[] sums, double[] forms, int at) {
    int first = (spanU - u.degree()) * sizeV + spanV - v.degree();
    int origin = 4 * (first + u.degree() / 2 * sizeV + v.degree() / 2);
    double lightest = Double.POSITIVE_INFINITY;
    double rounding = TERM_ROUNDING * (u.degree() + 1) * (v.degree() + 1);
    Arrays.fill(sums, 0);
    for (int i = 0; i < bu.length; i += Axis.FORM) {
      for (int j = 0; j < bv.length; j += Axis.FORM) {
        double reachU = Math.abs(bu[i + 1]) + bu[i + 2];
        double reachV = Math.abs(bv[j + 1]) + bv[j + 2];
        double rest =
            Math.abs(bu[i]) * bv[j + 2]
                + Math.abs(bv[j]) * bu[i + 2]
                + reachU * reachV
                + rounding * (Math.abs(bu[i]) + reachU) * (Math.abs(bv[j]) + reachV);
        int point = 4 * (first + i / Axis.FORM * sizeV + j / Axis.FORM);
        double weight = net[point + 3];
        lightest = Math.min(lightest, weight);
        for (int c = 0; c < 4; c++) {
          // The weight is summed as a difference too, so a constant one has no remainder.
          double value = (net[point + c] - net[origin + c]) * (c == 3 ? 1 : weight);
          sums[4 * c] += bu[i] * bv[j] * value;
          sums[4 * c + 1] += bu[i + 1] * bv[j] * value;
          sums[4 * c + 2] += bu[i] * bv[j + 1] * value;
          sums[4 * c + 3] += rest * Math.abs(value);
        }
      }
    }
    sums[WEIGHT] += net[origin + 3];
    divide(sums, lightest, origin, forms, at);
  }

  /**
   * Divides by the weight W. For any affine L, X/W − L = (X − L·W)/W, and W is at least the
   * lightest weight. The paper compares numerators instead, which cannot be held against a
   * tolerance.
   */
  private void divide(double[] sums, double lightest, int origin, double[] forms, int at) {
    double weight = Math.max(sums[WEIGHT], lightest);
    double swing = Math.abs(sums[WEIGHT_U]) + Math.abs(sums[WEIGHT_V]);
    double least = Math.max(lightest, sums[WEIGHT] - swing - sums[WEIGHT_REST]);
    double weightRest =
        sums[WEIGHT_REST] + (weight - sums[WEIGHT]) + TERM_ROUNDING * (weight + swing);
    for (int c = 0; c < 3; c++) {
      double centre = sums[4 * c] / weight;
      double alongU = (sums[4 * c + 1] - centre * sums[WEIGHT_U]) / weight;
      double alongV = (sums[4 * c + 2] - centre * sums[WEIGHT_V]) / weight;
      double reach = Math.abs(alongU) + Math.abs(alongV);
      double rest =
          (sums[4 * c + 3] + reach * swing + (Math.abs(centre) + reach) * weightRest) / least;
      forms[at + Forms.CENTRE + c] = net[origin + c] + centre;
      forms[at + Forms.ALONG_U + c] = alongU;
      forms[at + Forms.ALONG_V + c] = alongV;
      forms[at + Forms.REST + c] =
          rest + TERM_ROUNDING * (Math.abs(net[origin + c]) + Math.abs(centre) + reach + rest);
    }
  }

  /** Widens a box, kept as its upper bounds and its negated lower bounds, to hold a form. */
  private static void widen(double[] box, double[] forms, int at) {
    for (int c = 0; c < 3; c++) {
      double radius = Forms.radius(forms, at, c);
      box[c] = Math.max(box[c], forms[at + c] + radius);
      box[3 + c] = Math.max(box[3 + c], radius - forms[at + c]);
    }
  }

  private static void replaceByBox(double[] box, double[] forms, int at) {
    Arrays.fill(forms, at, at + Forms.SIZE, 0);
    for (int c = 0; c < 3; c++) {
      forms[at + Forms.CENTRE + c] = (box[c] - box[3 + c]) / 2;
      forms[at + Forms.REST + c] =
          (box[c] + box[3 + c]) / 2 + TERM_ROUNDING * (Math.abs(box[c]) + Math.abs(box[3 + c]));
    }
  }
}
