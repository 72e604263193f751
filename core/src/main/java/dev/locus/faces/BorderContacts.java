package dev.locus.faces;

import dev.locus.curves.CurveIntersector;
import dev.locus.curves.zone.Arc;
import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Patches;
import dev.locus.curves.zone.Station;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Location;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Strand;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the borders of two faces lie in each other's surface. Clipping alone misses three things
 * there: the sides of an overlap; contact that only a border's own tolerance makes; and a tangent
 * zone that reaches a face although its spine lies outside.
 */
final class BorderContacts {
  /** Normals within this sine of each other count as parallel: imported fillets are no better. */
  private static final double PARALLEL = 0.02;

  /** Arcs and tangent points, not yet clipped to the other face. */
  final List<Strand> arcs = new ArrayList<>();

  final List<Node> points = new ArrayList<>();
  final List<String> doubts = new ArrayList<>();

  private final FacePart a;
  private final FacePart b;
  private final Job job;

  /**
   * Searches the borders of both faces.
   *
   * @param apart whether the surfaces are known not to meet at the job's tolerance
   */
  BorderContacts(FacePart a, FacePart b, boolean apart, Job job) {
    this.a = a;
    this.b = b;
    this.job = job;
    for (boolean ofA : new boolean[] {true, false}) {
      FacePart own = ofA ? a : b;
      if (own.isTrimmed() && (!apart || own.loosest > job.tolerance())) {
        for (Border border : own.borders(Boxes.widened((ofA ? b : a).box(), 2 * job.tolerance()))) {
          if (!apart || border.tolerance() > job.tolerance()) {
            search(border, ofA);
          }
        }
      }
    }
  }

  private void search(Border border, boolean ofA) {
    FacePart own = ofA ? a : b;
    FacePart other = ofA ? b : a;
    double tolerance = Math.max(border.tolerance(), job.tolerance());
    Meetings meetings = Meetings.of(border.spans(), new Patches(other.atlas), job.part(tolerance));
    meetings.undecided().forEach(range -> doubts.add(range.reason()));
    if (meetings.arcs().isEmpty() && meetings.touches().isEmpty()) {
      return;
    }
    Carrier onOwn = Carrier.of(own.atlas);
    Carrier onOther = Carrier.of(other.atlas);
    for (Arc arc : meetings.arcs()) {
      Fit found =
          CurveIntersector.fit(
              arc,
              t -> Border.toNurbs(border.path().point(t), own.atlas, onOwn),
              onOwn,
              onOther,
              tolerance);
      Fit fit = ofA ? found : new Fit(found.curve(), found.b(), found.a(), found.error());
      double middle = fit.curve().domain().at(0.5);
      boolean tangential = areParallel(fit.a().point(middle), fit.b().point(middle));
      arcs.add(
          Strand.of(
              fit.edge(0, 0, tangential ? Contact.TANGENTIAL : Contact.TRANSVERSAL), tolerance));
    }
    for (Meetings.Touch touch : meetings.touches()) {
      Station station = touch.station();
      Point here = border.path().point(station.t());
      Point there = new Point(onOther.own(0, station.u()), onOther.own(1, station.v()), 0);
      if (areParallel(ofA ? here : there, ofA ? there : here)) {
        Vertex vertex =
            new Vertex(
                station.point(),
                VertexKind.BOUNDARY,
                location(ofA ? here : there),
                location(ofA ? there : here));
        points.add(new Node(vertex, tolerance, tolerance + touch.length()));
      }
    }
  }

  private static Location location(Point parameters) {
    return Location.of(parameters.x(), parameters.y());
  }

  private boolean areParallel(Point onA, Point onB) {
    return a.normal(onA).cross(b.normal(onB)).length() <= PARALLEL;
  }

  /** Returns whether, all along an arc, some strand runs abreast of it in the same zone. */
  boolean isAccountedFor(Strand arc, List<Strand> strands) {
    NurbsCurve curve = arc.edge().curve();
    for (int k = 0; k <= 8; k++) {
      Point point = curve.point(curve.domain().at(k / 8.0));
      if (strands.stream().noneMatch(strand -> isAbreast(point, strand, arc.tolerance()))) {
        return false;
      }
    }
    return true;
  }

  private boolean isAbreast(Point point, Strand strand, double tolerance) {
    NurbsCurve curve = strand.edge().curve();
    double t = Directions.nearest(curve, point);
    Point offset = point.minus(curve.point(t));
    return Math.abs(offset.dot(Directions.along(curve, t))) <= offset.length() / 2 + 2 * tolerance
        && isOneZone(point, curve.point(t), tolerance);
  }

  /** Returns whether a point is in the same zone as some strand or other point. */
  boolean isAccountedFor(Node point, List<Strand> strands, List<Node> others) {
    for (Strand strand : strands) {
      NurbsCurve curve = strand.edge().curve();
      if (isOneZone(
          point.point(), curve.point(Directions.nearest(curve, point.point())), point.radius())) {
        return true;
      }
    }
    return others.stream()
        .anyMatch(other -> isOneZone(point.point(), other.point(), point.radius()));
  }

  /** Tries two places on the way from one point to another, which may be far apart and curved. */
  private boolean isOneZone(Point from, Point to, double tolerance) {
    for (double share : new double[] {0.38, 0.62}) {
      Point between = from.plus(to.minus(from).times(share));
      Job around = job.part(tolerance + from.distance(to) / 64);
      Station foot = Meetings.foot(between, new Patches(a.atlas), around);
      if (foot == null
          || Meetings.foot(foot.onTarget(), new Patches(b.atlas), job.part(2 * tolerance))
              == null) {
        return false;
      }
    }
    return true;
  }
}
