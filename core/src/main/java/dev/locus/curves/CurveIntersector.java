package dev.locus.curves;

import dev.locus.curves.zone.Arc;
import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Patches;
import dev.locus.curves.zone.Spans;
import dev.locus.curves.zone.Station;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.EdgeFitter;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Piece;
import dev.locus.weld.Strand;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Intersects a curve with another input at the tolerance of a job. */
public final class CurveIntersector {
  private CurveIntersector() {}

  /** Intersects two curves. */
  public static Intersection intersect(Curve a, Curve b, Job job) {
    Meetings meetings = Meetings.of(Spans.of(a.toNurbs()), Spans.of(b.toNurbs()), job);
    return graph(meetings, Carrier.of(a), Carrier.of(b), job);
  }

  /** Intersects a curve with a surface. */
  public static Intersection intersect(Curve a, Atlas b, Job job) {
    Meetings meetings = Meetings.of(Spans.of(a.toNurbs()), new Patches(b), job);
    return graph(meetings, Carrier.of(a), Carrier.of(b), job);
  }

  /** Finds where a curve meets itself. The first parameter of each result is the smaller. */
  public static Intersection selfIntersect(Curve a, Job job) {
    return graph(Meetings.ofSelf(Spans.of(a.toNurbs()), job), Carrier.of(a), Carrier.of(a), job);
  }

  private static Intersection graph(Meetings meetings, Carrier a, Carrier b, Job job) {
    double tolerance = job.tolerance();
    List<Node> points = new ArrayList<>();
    for (Meetings.Touch touch : meetings.touches()) {
      points.add(new Node(vertex(touch.station(), touch.kind(), a, b), tolerance));
    }
    List<Unresolved> unresolved = new ArrayList<>();
    for (Meetings.Undecided part : meetings.undecided()) {
      unresolved.add(unresolved(part.range(), a, b, part.reason()));
    }
    List<Strand> strands = new ArrayList<>();
    for (Arc arc : meetings.arcs()) {
      Fit fit = fit(arc, t -> new double[] {t, 0}, a, b, tolerance);
      strands.add(Strand.of(fit.edge(0, 0, Contact.TANGENTIAL), tolerance));
      if (!(fit.error() <= tolerance)) {
        Interval range = new Interval(arc.from(), arc.to());
        unresolved.add(unresolved(range, a, b, "an arc could not be fitted within the tolerance"));
      }
    }
    Piece piece = new Piece(points, strands, List.of(), unresolved, false);
    return Weld.join(List.of(piece), Guarantee.TOLERANCE, job);
  }

  /**
   * Fits an arc, midway between the inputs.
   *
   * @param onA gives two parameters of the first input's NURBS form for each one of the curve
   */
  public static Fit fit(
      Arc arc, DoubleFunction<double[]> onA, Carrier a, Carrier b, double tolerance) {
    List<dev.locus.tool.trace.Arc> pieces = new ArrayList<>();
    for (int i = 0; i < arc.size(); i++) {
      int piece = i;
      pieces.add(
          (fraction, numbers) -> {
            Station station = arc.at(piece, fraction);
            Point point = station.point();
            numbers[0] = point.x();
            numbers[1] = point.y();
            numbers[2] = point.z();
            System.arraycopy(onA.apply(station.t()), 0, numbers, 3, 2);
            numbers[5] = station.u();
            numbers[6] = station.v();
          });
    }
    return EdgeFitter.fitArcs(a, b, pieces, tolerance);
  }

  private static Vertex vertex(Station station, VertexKind kind, Carrier a, Carrier b) {
    return new Vertex(
        station.point(), kind, a.locate(station.t(), 0), b.locate(station.u(), station.v()));
  }

  private static Unresolved unresolved(Interval range, Carrier a, Carrier b, String reason) {
    Interval own = new Interval(a.own(0, range.low()), a.own(0, range.high()));
    List<Interval> all = IntStream.range(0, b.dimension()).mapToObj(b::domain).toList();
    return new Unresolved(new Region(0, List.of(own)), new Region(0, all), reason);
  }
}
