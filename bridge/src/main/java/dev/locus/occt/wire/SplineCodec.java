package dev.locus.occt.wire;

import static dev.locus.occt.wire.SplineAxis.POLE;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.util.Arrays;

/** Reads and writes NURBS curves and surfaces. Both ways, they come out clamped. */
final class SplineCodec {
  private SplineCodec() {}

  /** An axis as OCCT writes it, before its poles. */
  private static final class Header {
    final int degree;
    final int poles;
    final boolean periodic;
    final double[] knots;

    Header(WireReader in) {
      degree = in.integer();
      poles = in.integer();
      periodic = in.flag();
      knots = in.reals(in.integer());
    }

    double[][] readRows(WireReader in, int polesInRow) {
      double[][] rows = new double[poles][];
      Arrays.setAll(rows, i -> in.reals(POLE * polesInRow));
      return rows;
    }

    SplineAxis cut(double[][] rows, Interval range) {
      SplineAxis whole = new SplineAxis(degree, knots, rows);
      return periodic ? whole.cutPeriodic(range) : whole.cut(range);
    }
  }

  static NurbsCurve readCurve(WireReader in, Interval range, int dimension) {
    Header header = new Header(in);
    SplineAxis axis = header.cut(header.readRows(in, 1), range);
    return NurbsCurve.of(axis.degree, axis.knots, points(axis.rows, dimension), weights(axis.rows));
  }

  static NurbsSurface readSurface(WireReader in, Interval rangeU, Interval rangeV) {
    Header headerU = new Header(in);
    Header headerV = new Header(in);
    SplineAxis u = headerU.cut(headerU.readRows(in, headerV.poles), rangeU);
    SplineAxis v = headerV.cut(u.columns(), rangeV);
    double[][] rows = v.columns();
    return NurbsSurface.of(u.degree, v.degree, u.knots, v.knots, points(rows, 3), weights(rows));
  }

  static void write(WireWriter out, NurbsCurve curve) {
    double[][] rows = curve.controlPoints();
    double[] weights = curve.weights();
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOf(rows[i], POLE);
      rows[i][3] = weights[i];
    }
    SplineAxis axis =
        new SplineAxis(curve.degree(), curve.knots(), rows).cut(curve.domain()).joined();
    writeHeader(out, axis);
    Arrays.stream(axis.rows).forEach(out::reals);
  }

  static void write(WireWriter out, NurbsSurface surface) {
    double[][] rows = new double[surface.sizeU()][POLE * surface.sizeV()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < surface.sizeV(); j++) {
        Point p = surface.controlPoint(i, j);
        double[] pole = {p.x(), p.y(), p.z(), surface.weight(i, j)};
        System.arraycopy(pole, 0, rows[i], POLE * j, POLE);
      }
    }
    SplineAxis u =
        new SplineAxis(surface.degreeU(), surface.knotsU(), rows).cut(surface.domainU()).joined();
    SplineAxis v =
        new SplineAxis(surface.degreeV(), surface.knotsV(), u.columns())
            .cut(surface.domainV())
            .joined();
    writeHeader(out, u);
    writeHeader(out, v);
    Arrays.stream(v.columns()).forEach(out::reals);
  }

  private static void writeHeader(WireWriter out, SplineAxis axis) {
    out.reals(axis.degree, axis.rows.length).flag(false).reals(axis.knots.length).reals(axis.knots);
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
}
