package dev.locus.brep;

import dev.locus.brep.numeric.Vectors;
import dev.locus.brep.support.Extent;
import dev.locus.brep.support.SurfaceSupport;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses the rectangle of its surface that a face works with. */
public final class Windows {
  /** The room beside a face, as a share of its width, so that its edges are no sides. */
  private static final double MARGIN = 0.02;

  /** A trace that strays by less than this share of the face's width keeps a parameter constant. */
  private static final double STEADY = 1e-6;

  /** Beside a seam, which says where the face ends, loose edges may overshoot by this share. */
  private static final double OVERSHOOT = 1e-2;

  private Windows() {}

  static SurfaceMap of(SurfaceSupport support, List<Coedge> coedges) {
    return new SurfaceMap(
        support, range(support, coedges, 0, MARGIN), range(support, coedges, 1, MARGIN));
  }

  /** Returns a rectangle of a surface that holds one trace. */
  public static SurfaceMap around(SurfaceSupport support, CurveMap trace) {
    BrepVertex anywhere = new BrepVertex(Vectors.ZERO, 0);
    BrepEdge edge = BrepEdge.of(trace, anywhere, anywhere, 0, List.of());
    return of(support, List.of(new Coedge(edge, false, trace)));
  }

  /** Returns the values that one parameter takes on some traces. */
  public static Interval span(List<Coedge> coedges, int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Coedge coedge : coedges) {
      low = Math.min(low, coedge.trace().box()[axis]);
      high = Math.max(high, coedge.trace().box()[3 + axis]);
    }
    return new Interval(low, high);
  }

  /** Returns the range of one parameter, with room of some share of its width on each side. */
  static Interval range(SurfaceSupport support, List<Coedge> coedges, int axis, double room) {
    Extent extent = support.extent(axis);
    if (coedges.isEmpty()) {
      return new Interval(extent.low(), extent.high());
    }
    Interval span = span(coedges, axis);
    double period = extent.period();
    if (period > 0 && span.length() > period * (1 - OVERSHOOT)) {
      double start = seam(coedges, axis, span, period);
      return new Interval(start, start + period);
    }
    double margin = room * span.length() + 0x1p20 * Math.ulp(Math.abs(span.high()) + 1);
    margin = period > 0 ? Math.min(margin, (period - span.length()) / 4) : margin;
    double low = span.low() - margin;
    double high = span.high() + margin;
    for (Coedge coedge : coedges) {
      if (coedge.edge().isDegenerate() && isSteady(coedge, axis, span)) {
        double pole = Vectors.coordinate(coedge.entry(), axis);
        low = pole - span.low() < OVERSHOOT * span.length() ? pole : low;
        high = span.high() - pole < OVERSHOOT * span.length() ? pole : high;
      }
    }
    if (period == 0) {
      low =
          low - margin < extent.low() && low < span.low()
              ? extent.low()
              : Math.max(low, extent.low());
      high =
          high + margin > extent.high() && high > span.high()
              ? extent.high()
              : Math.min(high, extent.high());
    }
    if (low < high) {
      return new Interval(low, high);
    }
    return extent.isFinite()
        ? new Interval(extent.low(), extent.high())
        : new Interval(low - 1, low + 1);
  }

  /** Returns where one period of a face starts: on its seam, if that keeps the parameter. */
  private static double seam(List<Coedge> coedges, int axis, Interval span, double period) {
    Set<BrepEdge> met = new HashSet<>();
    for (Coedge coedge : coedges) {
      if (!met.add(coedge.edge()) && isSteady(coedge, axis, span)) {
        double seam = Vectors.coordinate(coedge.entry(), axis);
        return seam - period * Math.rint((seam - span.low()) / period);
      }
    }
    DoubleSummaryStatistics corners =
        coedges.stream().mapToDouble(c -> Vectors.coordinate(c.entry(), axis)).summaryStatistics();
    return corners.getMax() - corners.getMin() >= period * (1 - STEADY)
        ? corners.getMin()
        : Math.min(span.low(), span.at(0.5) - period / 2);
  }

  private static boolean isSteady(Coedge coedge, int axis, Interval span) {
    double[] box = coedge.trace().box();
    return box[3 + axis] - box[axis] <= STEADY * span.length();
  }

  /** A face of a surface that is straight along one parameter lies in the hull of its boundary. */
  static double[] box(BrepFace face) {
    SurfaceMap map = face.surface();
    double[] box = null;
    double loosest = face.tolerance();
    for (Coedge coedge : face.coedges()) {
      double[] edge = coedge.edge().curve().box();
      box = box == null ? edge : Boxes.union(box, edge);
      loosest = Math.max(loosest, coedge.edge().tolerance());
    }
    if (box == null || !(isStraight(map, 0) || isStraight(map, 1))) {
      box = box == null ? net(map) : Boxes.union(box, net(map));
    }
    return Boxes.widened(box, loosest);
  }

  private static boolean isStraight(SurfaceMap map, int axis) {
    return map.degree(axis) == 1 && map.breaks(axis).length == 2;
  }

  private static double[] net(SurfaceMap map) {
    NurbsSurface spline = map.surface().toNurbs();
    double[] points = new double[3 * spline.sizeU() * spline.sizeV()];
    for (int i = 0; i < points.length / 3; i++) {
      Point p = spline.controlPoint(i / spline.sizeV(), i % spline.sizeV());
      System.arraycopy(Vectors.toArray(p, 3), 0, points, 3 * i, 3);
    }
    return Boxes.around(points);
  }
}
