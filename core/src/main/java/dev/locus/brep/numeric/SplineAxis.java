package dev.locus.brep.numeric;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A B-spline seen along one parameter: its knots, and for each basis function a row of poles as x,
 * y, z and weight. A curve has one pole in a row.
 */
public final class SplineAxis {
  /** The numbers of one pole. */
  public static final int POLE = 4;

  /** A cut within this share of its range from a knot leaves no sliver, nor less than the range. */
  private static final double SNAP = 1e-10;

  public final int degree;
  public final double[] knots;
  public final double[][] rows;

  /** Takes the arrays as they are; nobody may change them afterwards. */
  public SplineAxis(int degree, double[] knots, double[][] rows) {
    this.degree = degree;
    this.knots = knots;
    this.rows = rows;
  }

  /** Returns the axis of a curve. */
  public static SplineAxis of(NurbsCurve curve) {
    double[][] rows = curve.controlPoints();
    double[] weights = curve.weights();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(rows[i], POLE);
      rows[i][3] = weights[i];
    }
    return new SplineAxis(curve.degree(), curve.knots(), rows);
  }

  /** Returns the first axis of a surface. */
  public static SplineAxis of(NurbsSurface surface) {
    double[][] rows = new double[surface.sizeU()][POLE * surface.sizeV()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < surface.sizeV(); j++) {
        Point p = surface.controlPoint(i, j);
        double[] pole = {p.x(), p.y(), p.z(), surface.weight(i, j)};
        System.arraycopy(pole, 0, rows[i], POLE * j, POLE);
      }
    }
    return new SplineAxis(surface.degreeU(), surface.knotsU(), rows);
  }

  /** Multiplies each pole of some rows by its weight, in place. */
  static double[][] weighted(double[][] rows) {
    for (double[] row : rows) {
      for (int k = 0; k < row.length; k++) {
        row[k] *= k % POLE == 3 ? 1 : row[k - k % POLE + 3];
      }
    }
    return rows;
  }

  /** Returns this as a curve, with the first coordinates of each pole. */
  public NurbsCurve toCurve(int dimension) {
    return NurbsCurve.of(degree, knots, points(rows, dimension), weights(rows));
  }

  /** Returns the surface that has this as its second axis; only the knots of the first count. */
  public NurbsSurface toSurface(SplineAxis first) {
    double[][] net = columns();
    return NurbsSurface.of(first.degree, degree, first.knots, knots, points(net, 3), weights(net));
  }

  private static double[][] points(double[][] rows, int dimension) {
    int n = rows[0].length / POLE;
    double[][] points = new double[rows.length * n][];
    Arrays.setAll(
        points, k -> Arrays.copyOfRange(rows[k / n], k % n * POLE, k % n * POLE + dimension));
    return points;
  }

  private static double[] weights(double[][] rows) {
    int n = rows[0].length / POLE;
    double[] weights = new double[rows.length * n];
    Arrays.setAll(weights, k -> rows[k / n][k % n * POLE + 3]);
    return weights;
  }

  /** Returns the same points over a range, which is first cut to the domain, with clamped ends. */
  public SplineAxis cut(Interval range) {
    double slack = SNAP * range.length();
    double low = Math.max(Math.min(range.low(), snap(range.low(), slack)), knots[degree]);
    double high = Math.min(Math.max(range.high(), snap(range.high(), slack)), knots[rows.length]);
    if (!(low < high)) {
      throw new IllegalArgumentException("a spline is used outside its parameter range");
    }
    if (low == knots[0] && high == knots[knots.length - 1]) {
      return this;
    }
    return from(low, slack).mirrored().from(-high, slack).mirrored();
  }

  /** Does as {@link #cut} for a periodic spline that holds each row once, over any range. */
  public SplineAxis cutPeriodic(Interval range) {
    int n = rows.length;
    double period = knots[knots.length - 1 - degree] - knots[degree];
    int firstTurn = (int) Math.floor((range.low() - knots[degree]) / period) - 1;
    int count = (3 + (int) Math.ceil(range.length() / period)) * n + degree;
    double[] unrolledKnots = new double[count + degree + 1];
    Arrays.setAll(
        unrolledKnots,
        i ->
            knots[degree + Math.floorMod(i - degree, n)]
                + period * (firstTurn + Math.floorDiv(i - degree, n)));
    double[][] unrolledRows = new double[count][];
    Arrays.setAll(unrolledRows, i -> rows[i % n]);
    SplineAxis result = new SplineAxis(degree, unrolledKnots, unrolledRows).cut(range);
    if (Math.abs(range.length() - period) <= SNAP * period) {
      result.rows[result.rows.length - 1] = result.rows[0];
    }
    return result;
  }

  /** Returns a clamped spline that ends where it starts, followed by itself. */
  public SplineAxis twice() {
    int n = rows.length;
    double period = knots[n] - knots[degree];
    double[] all = new double[2 * n + degree];
    Arrays.setAll(all, i -> i < n + degree ? knots[i] : knots[i - n + 1] + period);
    double[][] both = new double[2 * n - 1][];
    Arrays.setAll(both, i -> rows[i < n ? i : i - n + 1]);
    return new SplineAxis(degree, all, both);
  }

  /** Drops the repeated row where two pieces were merely put end to end, which OCCT refuses. */
  public SplineAxis joined() {
    int[] kept =
        IntStream.range(0, knots.length)
            .filter(
                i ->
                    i == 0
                        || i >= rows.length
                        || knots[i] != knots[i + degree]
                        || !Arrays.equals(rows[i - 1], rows[i]))
            .toArray();
    return new SplineAxis(
        degree,
        Arrays.stream(kept).mapToDouble(i -> knots[i]).toArray(),
        Arrays.stream(kept)
            .filter(i -> i < rows.length)
            .mapToObj(i -> rows[i])
            .toArray(double[][]::new));
  }

  /** Returns the rows of the other parameter. */
  public double[][] columns() {
    double[][] columns = new double[rows[0].length / POLE][POLE * rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(rows[i], POLE * j, columns[j], POLE * i, POLE);
      }
    }
    return columns;
  }

  private double snap(double t, double slack) {
    for (double knot : knots) {
      if (Math.abs(knot - t) <= slack) {
        return knot;
      }
    }
    return t;
  }

  /**
   * Drops what lies before a parameter, by de Boor's triangle on the span that holds it, or that
   * starts just after it.
   */
  private SplineAxis from(double start, double slack) {
    int span = degree;
    while (span < rows.length - 1 && knots[span + 1] <= start + slack) {
      span++;
    }
    double[] k = Arrays.copyOfRange(knots, span - degree, knots.length);
    double[][] r = Arrays.copyOfRange(rows, span - degree, rows.length);
    for (int level = 1; level <= degree; level++) {
      for (int i = 0; i <= degree - level; i++) {
        r[i] = blend(r[i], r[i + 1], (start - k[i + level]) / (k[i + degree + 1] - k[i + level]));
      }
    }
    Arrays.fill(k, 0, degree + 1, start);
    return new SplineAxis(degree, k, r);
  }

  private SplineAxis mirrored() {
    double[] k = new double[knots.length];
    double[][] r = new double[rows.length][];
    Arrays.setAll(k, i -> -knots[k.length - 1 - i]);
    Arrays.setAll(r, i -> rows[r.length - 1 - i]);
    return new SplineAxis(degree, k, r);
  }

  /** Written so that equal poles stay equal bit for bit, which keeps a surface's poles closed. */
  private static double[] blend(double[] a, double[] b, double share) {
    if (share == 0) {
      return a;
    }
    double[] row = new double[a.length];
    for (int at = 0; at < a.length; at += POLE) {
      double weight = a[at + 3] + share * (b[at + 3] - a[at + 3]);
      for (int c = at; c < at + 3; c++) {
        row[c] = a[c] + share * b[at + 3] / weight * (b[c] - a[c]);
      }
      row[at + 3] = weight;
    }
    return row;
  }
}
