package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.SurfaceMap;
import dev.locus.brep.measure.Piercings;
import dev.locus.brep.measure.Piercings.Piercing;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.geometry.Point;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.stream.Stream;

/** Puts a node wherever a vertex or an edge of one operand meets a face of the other. */
final class FaceMeetings {
  private static final int STRETCH_SAMPLES = 4;
  private static final Piercings NONE = new Piercings(List.of(), true);

  private FaceMeetings() {}

  static void find(Network network, Candidates candidates, Job job) {
    List<Pair<Rail, Sheet>> open =
        candidates.edgesAndFaces.stream().filter(p -> !p.first().covered).toList();
    List<Piercings> found = job.map(open, pair -> ask(network, pair.first(), pair.second(), job));
    candidates.pointsAndFaces.forEach(pair -> place(pair.first().root(), pair.second()));
    open.forEach(pair -> pair.first().stops.forEach(stop -> place(stop.node(), pair.second())));
    for (int i = 0; i < open.size(); i++) {
      Rail rail = open.get(i).first();
      Sheet sheet = open.get(i).second();
      found.get(i).points().forEach(piercing -> add(network, rail, sheet, piercing));
      if (!found.get(i).resolved()) {
        network.flaw(
            "an edge and a face could not be intersected",
            rail.curve().point(rail.curve().range().at(0.5)),
            Stream.concat(rail.sheets.stream(), Stream.of(sheet)).toList());
      }
    }
  }

  private static void place(Node node, Sheet sheet) {
    if (!node.isOwnedBy(sheet.operand())
        && !node.within.contains(sheet)
        && sheet.face().locate(node.point(), node.radius + sheet.radius) != null) {
      node.within.add(sheet);
    }
  }

  private static Piercings ask(Network network, Rail rail, Sheet sheet, Job job) {
    job.checkpoint();
    if (rail.sheets.stream().anyMatch(sheet.coincident::contains)) {
      return NONE;
    }
    double reach = rail.radius + sheet.radius;
    return network.memo.of(
        Piercings.class,
        rail.edge(),
        sheet.face(),
        reach,
        () ->
            liesIn(rail.curve(), sheet.surface(), reach)
                ? NONE
                : Piercings.of(rail.curve(), sheet.surface(), job.part(reach)));
  }

  /** Returns whether all samples of a curve are within a distance of a surface. */
  static boolean liesIn(CurveMap curve, SurfaceMap surface, double reach) {
    Point foot = null;
    double[] samples = curve.samples(curve.isLine() && surface.isPlane() ? 2 : 4 * STRETCH_SAMPLES);
    for (int i = 0; i < samples.length; i++) {
      Point p = curve.point(samples[(i + samples.length / 2) % samples.length]);
      foot = foot == null ? null : surface.foot(p, foot);
      if (foot == null || surface.point(foot).distance(p) > reach) {
        List<Point> feet = surface.feet(p, reach);
        if (feet.isEmpty()) {
          return false;
        }
        foot = feet.get(0);
      }
    }
    return true;
  }

  private static void add(Network network, Rail rail, Sheet sheet, Piercing piercing) {
    Point p = rail.curve().point(piercing.t());
    Rail border = sheet.borderAt(p, rail.radius);
    if (border == null && sheet.face().inside(piercing.uv()) == null) {
      return;
    }
    for (Rail.Stop stop : rail.stops) {
      if (stop.node().isOn(sheet) && isInZone(rail, sheet, piercing, stop)) {
        return;
      }
    }
    if (border != null) {
      EdgeMeetings.join(
          network, rail, piercing.t(), border, border.curve().nearest(p), piercing.endsArc());
      return;
    }
    Node node = EdgeMeetings.nodeAt(rail, p, rail.radius);
    if (node == null) {
      node = network.add(new Node(p, Math.max(rail.radius, sheet.radius)));
      rail.add(piercing.t(), node, network.radii.least());
    }
    if (!node.root().isOn(sheet)) {
      node.root().within.add(sheet);
    }
  }

  private static boolean isInZone(Rail rail, Sheet sheet, Piercing piercing, Rail.Stop stop) {
    Node node = stop.node();
    double allowed = EdgeMeetings.LENIENCE * Math.max(rail.radius + sheet.radius, node.radius);
    if (node.point().distance(rail.curve().point(piercing.t())) <= allowed) {
      return true;
    }
    Point foot = piercing.uv();
    for (int k = 0; k < STRETCH_SAMPLES; k++) {
      Point p =
          rail.curve()
              .point(piercing.t() + (stop.t() - piercing.t()) * (k + 0.45) / STRETCH_SAMPLES);
      foot = sheet.surface().foot(p, foot);
      if (sheet.surface().point(foot).distance(p) > allowed) {
        return false;
      }
    }
    return !piercing.endsArc();
  }
}
