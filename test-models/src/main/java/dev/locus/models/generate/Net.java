package dev.locus.models.generate;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A clamped NURBS curve or surface in homogeneous coordinates, for rewriting. Operations act on the
 * first direction; a curve has degree 0 in the second.
 */
final class Net {
  private final int degree;
  private final double[] knots;
  private final int otherDegree;
  private final double[] otherKnots;

  /** Entry [i][j] is (w x, w y, w z, w). */
  private final double[][][] rows;

  Net(int degree, double[] knots, int otherDegree, double[] otherKnots, double[][][] rows) {
    this.degree = degree;
    this.knots = knots;
    this.otherDegree = otherDegree;
    this.otherKnots = otherKnots;
    this.rows = rows;
  }

  private static double[] bezierKnots(int degree) {
    return IntStream.range(0, 2 * degree + 2).mapToDouble(i -> i > degree ? 1 : 0).toArray();
  }

  static Net of(Geometry geometry) {
    if (geometry instanceof Curve any) {
      NurbsCurve curve = any.toNurbs();
      double[][] points = curve.controlPoints();
      double[] weights = curve.weights();
      double[][][] rows = new double[points.length][1][];
      for (int i = 0; i < rows.length; i++) {
        double[] p = Arrays.copyOf(points[i], 3);
        rows[i][0] = lift(new Point(p[0], p[1], p[2]), weights[i]);
      }
      return new Net(curve.degree(), curve.knots(), 0, bezierKnots(0), rows);
    }
    NurbsSurface s = ((Surface) geometry).toNurbs();
    double[][][] rows = new double[s.sizeU()][s.sizeV()][];
    for (int i = 0; i < s.sizeU(); i++) {
      for (int j = 0; j < s.sizeV(); j++) {
        rows[i][j] = lift(s.controlPoint(i, j), s.weight(i, j));
      }
    }
    return new Net(s.degreeU(), s.knotsU(), s.degreeV(), s.knotsV(), rows);
  }

  static double[] lift(Point p, double weight) {
    return new double[] {p.x() * weight, p.y() * weight, p.z() * weight, weight};
  }

  static Point project(double[] h) {
    return new Point(h[0] / h[3], h[1] / h[3], h[2] / h[3]);
  }

  Geometry geometry() {
    double[][] all = Arrays.stream(rows).flatMap(Arrays::stream).toArray(double[][]::new);
    double[] weights = Arrays.stream(all).mapToDouble(h -> h[3]).toArray();
    double[][] points = new double[all.length][];
    Arrays.setAll(points, i -> Arrays.stream(all[i], 0, 3).map(c -> c / weights[i]).toArray());
    return otherDegree == 0
        ? NurbsCurve.of(degree, knots, points, weights)
        : NurbsSurface.of(degree, otherDegree, knots, otherKnots, points, weights);
  }

  /** Swaps the two directions of a surface. */
  Net transposed() {
    if (otherDegree == 0) {
      return this;
    }
    double[][][] columns = new double[rows[0].length][rows.length][];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < rows.length; i++) {
        columns[j][i] = rows[i][j];
      }
    }
    return new Net(otherDegree, otherKnots, degree, knots, columns);
  }

  Net inBothDirections(UnaryOperator<Net> change) {
    return change.apply(change.apply(this).transposed()).transposed();
  }

  /** Applies a linear map of homogeneous coordinates. */
  Net mapped(UnaryOperator<double[]> map) {
    return mappedFrom(0, map);
  }

  /** Maps only the rows that have no effect before a share of the domain. */
  Net mappedFrom(double share, UnaryOperator<double[]> map) {
    double[][][] changed = rows.clone();
    for (int i = 0; i < rows.length; i++) {
      if (knots[i] >= knotAt(share)) {
        changed[i] = Arrays.stream(rows[i]).map(map).toArray(double[][]::new);
      }
    }
    return with(degree, knots, changed);
  }

  Net reversed() {
    double[] mirrored = new double[knots.length];
    Arrays.setAll(mirrored, i -> -knots[knots.length - 1 - i]);
    double[][][] backwards = new double[rows.length][][];
    Arrays.setAll(backwards, i -> rows[rows.length - 1 - i]);
    return with(degree, mirrored, backwards);
  }

  /**
   * Substitutes a Möbius map for the parameter, which then runs over a new range.
   *
   * @param bias positive; 1 keeps the map affine
   */
  Net reparametrized(double start, double length, double bias) {
    double[] shares = Arrays.stream(knots).map(k -> (k - knots[0]) / range()).toArray();
    double[] denominators = Arrays.stream(shares).map(s -> 1 + (bias - 1) * s).toArray();
    double[] moved = new double[knots.length];
    Arrays.setAll(moved, i -> start + length * (bias * shares[i] / denominators[i]));
    double[][][] weighted = new double[rows.length][][];
    for (int i = 0; i < rows.length; i++) {
      double product =
          Arrays.stream(denominators, i + 1, i + degree + 1).reduce(1, (a, b) -> a * b);
      weighted[i] = combine(1 / product, rows[i], 0, rows[i]);
    }
    return with(degree, moved, weighted);
  }

  /** Returns whether there is a knot at a share of the domain, up to rounding. */
  boolean isBroken(double share) {
    return Arrays.stream(knots).anyMatch(knot -> Math.abs(knot - knotAt(share)) < 1e-12 * range());
  }

  /** Inserts a knot at a share of the domain. */
  Net refined(double share) {
    return withKnot(knotAt(share));
  }

  /** Inserts a knot a small share of the domain from the one that is nearest to another share. */
  Net crowded(double near, double gap) {
    double target = knotAt(near);
    double knot =
        Arrays.stream(knots)
            .boxed()
            .min(Comparator.comparingDouble(k -> Math.abs(k - target)))
            .orElseThrow();
    return withKnot(knot + Math.copySign(gap * range(), target - knot));
  }

  /** Raises the degree by one, span by span. */
  Net elevated() {
    double[] breaks = Arrays.stream(knots).distinct().toArray();
    Net split = this;
    for (double knot : breaks) {
      for (long m = Arrays.stream(knots).filter(k -> k == knot).count(); m < degree; m++) {
        split = split.withKnot(knot);
      }
    }
    double[][][] old = split.rows;
    double[][][] raised = new double[(breaks.length - 1) * (degree + 1) + 1][][];
    for (int r = 0; r < raised.length; r++) {
      int i = r % (degree + 1);
      int at = r / (degree + 1) * degree + i;
      double share = (double) i / (degree + 1);
      raised[r] = i == 0 ? old[at] : combine(share, old[at - 1], 1 - share, old[at]);
    }
    double[] more = new double[raised.length + degree + 2];
    Arrays.setAll(more, k -> breaks[Math.min(breaks.length - 1, (k - 1) / (degree + 1))]);
    return with(degree + 1, more, raised);
  }

  private Net withKnot(double knot) {
    int span = (int) Arrays.stream(knots).filter(k -> k <= knot).count() - 1;
    double[][][] more = new double[rows.length + 1][][];
    for (int i = 0; i < more.length; i++) {
      if (i <= span - degree || i > span) {
        more[i] = rows[i > span ? i - 1 : i];
      } else {
        double share = (knot - knots[i]) / (knots[i + degree] - knots[i]);
        more[i] = combine(1 - share, rows[i - 1], share, rows[i]);
      }
    }
    double[] longer = Arrays.copyOf(knots, knots.length + 1);
    longer[knots.length] = knot;
    Arrays.sort(longer);
    return with(degree, longer, more);
  }

  private double knotAt(double share) {
    return knots[0] + share * range();
  }

  private double range() {
    return knots[knots.length - 1] - knots[0];
  }

  private Net with(int newDegree, double[] newKnots, double[][][] newRows) {
    return new Net(newDegree, newKnots, otherDegree, otherKnots, newRows);
  }

  private static double[][] combine(double s, double[][] a, double t, double[][] b) {
    double[][] sum = new double[a.length][4];
    for (int j = 0; j < a.length; j++) {
      for (int c = 0; c < 4; c++) {
        sum[j][c] = s * a[j][c] + t * b[j][c];
      }
    }
    return sum;
  }
}
