package dev.locus.brep.bool;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.Traces;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.List;

/** The start (0) or the end (1) of the trace of a use. */
record TraceEnd(List<Use> loop, int index, int end) {
  /** A move fades out over this share of the trace. */
  static final double FADE = 0.45;

  Use use() {
    return loop.get(index);
  }

  CurveMap trace() {
    return use().trace();
  }

  double at(double share) {
    return trace().range().at(end == 0 ? share : 1 - share);
  }

  boolean isFitted() {
    return use().isNew() && trace().curve() instanceof NurbsCurve spline && spline.size() > 2;
  }

  /** Shifts the end of a trace, and less and less of it over some share of its range. */
  void move(Point shift, double fade, SurfaceMap surface) {
    NurbsCurve spline = trace().curve().toNurbs();
    double[] knots = spline.knots();
    double[][] points = spline.controlPoints();
    for (int i = 0; i < points.length; i++) {
      double greville = 0;
      for (int k = 1; k <= spline.degree(); k++) {
        greville += knots[i + k] / spline.degree();
      }
      double share =
          i == end * (points.length - 1)
              ? 1
              : Math.max(0, 1 - Math.abs(greville - at(0)) / (fade * spline.domain().length()));
      points[i][0] += share * shift.x();
      points[i][1] += share * shift.y();
    }
    CurveMap trace =
        CurveMap.of(NurbsCurve.of(spline.degree(), knots, points, spline.weights()), 2);
    Use use = use();
    loop.set(
        index,
        new Use(
            use.chain(), use.reversed(), trace, Traces.gap(use.chain().curve(), trace, surface)));
  }
}
