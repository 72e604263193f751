package dev.locus.occt.wire;

import static dev.locus.brep.numeric.SplineAxis.POLE;

import dev.locus.brep.numeric.SplineAxis;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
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
    return header.cut(header.readRows(in, 1), range).toCurve(dimension);
  }

  static NurbsSurface readSurface(WireReader in, Interval rangeU, Interval rangeV) {
    Header headerU = new Header(in);
    Header headerV = new Header(in);
    SplineAxis u = headerU.cut(headerU.readRows(in, headerV.poles), rangeU);
    return headerV.cut(u.columns(), rangeV).toSurface(u);
  }

  static void write(WireWriter out, NurbsCurve curve) {
    SplineAxis axis = SplineAxis.of(curve).cut(curve.domain()).joined();
    writeHeader(out, axis);
    Arrays.stream(axis.rows).forEach(out::reals);
  }

  static void write(WireWriter out, NurbsSurface surface) {
    SplineAxis u = SplineAxis.of(surface).cut(surface.domainU()).joined();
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
}
