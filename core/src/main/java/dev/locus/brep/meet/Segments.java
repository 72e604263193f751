package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;
import dev.locus.brep.meet.Candidates.Pair;
import dev.locus.geometry.Point;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the edges at their nodes, and finds the segments that lie on the other operand. */
final class Segments {
  /** A range of an edge that a section was found to run along. */
  record Claim(Rail rail, double from, double to, Sheet sheet) {}

  private final Network network;
  private final Candidates candidates;
  private final List<Claim> claims = new ArrayList<>();

  Segments(Network network, Candidates candidates) {
    this.network = network;
    this.candidates = candidates;
  }

  /** Notes that a range of an edge lies in a face, whatever its own samples say. */
  void claim(Claim claim) {
    claims.add(claim);
  }

  /** Makes the segments and their imprints anew from the nodes. */
  void cut(Job job) {
    Overlays.share(network, candidates);
    network.rails.forEach(Segments::cut);
    network.sheets.forEach(sheet -> sheet.imprints.clear());
    Bundles.bind(
        candidates.rails().stream().flatMap(rail -> rail.segments.stream()).toList(), false);
    for (List<Imprint> imprints : job.map(candidates.edgesAndFaces, this::imprints)) {
      imprints.forEach(Segments::add);
    }
  }

  static void add(Imprint imprint) {
    imprint.segment().imprints.add(imprint);
    imprint.sheet().imprints.add(imprint);
  }

  static void cut(Rail rail) {
    List<Segment> segments = new ArrayList<>(1);
    for (int i = 1; i < rail.stops.size(); i++) {
      Rail.Stop from = rail.stops.get(i - 1);
      Rail.Stop to = rail.stops.get(i);
      CurveMap curve = rail.curve().over(from.t(), to.t());
      boolean merged =
          from.node() == to.node() && (from.first() != to.first() || rail.stops.size() > 2);
      if (!merged || rail.edge().isDegenerate() || !isSwallowed(curve, from.node())) {
        segments.add(new Segment(curve, from.node(), to.node(), rail, rail.radius));
      }
    }
    rail.segments = segments;
  }

  static boolean isSwallowed(CurveMap curve, Node node) {
    for (double share : Segment.SHARES) {
      if (curve.point(curve.range().at(share)).distance(node.point())
          > 2 * EdgeMeetings.LENIENCE * node.radius) {
        return false;
      }
    }
    return true;
  }

  private List<Imprint> imprints(Pair<Rail, Sheet> pair) {
    Rail rail = pair.first();
    Sheet sheet = pair.second();
    List<Imprint> imprints = new ArrayList<>(0);
    for (Segment segment : rail.segments) {
      if (!segment.joinsOperands() && segment.from().isOn(sheet) && segment.to().isOn(sheet)) {
        Imprint imprint = imprint(segment, rail, sheet);
        if (imprint != null) {
          imprints.add(imprint);
        }
      }
    }
    return imprints;
  }

  private @Nullable Imprint imprint(Segment segment, Rail rail, Sheet sheet) {
    CurveMap curve = segment.curve();
    double middle = curve.range().at(0.5);
    boolean claimed =
        claims.stream()
            .anyMatch(
                c -> c.rail == rail && c.sheet == sheet && c.from <= middle && middle <= c.to);
    double ends =
        Math.max(
            gap(curve.point(curve.start()), segment.from(), sheet),
            gap(curve.point(curve.end()), segment.to(), sheet));
    double reach = EdgeMeetings.LENIENCE * (rail.radius + sheet.radius) + ends;
    if (claimed) {
      reach *= 4 * EdgeMeetings.LENIENCE;
    } else if (rail.sheets.stream().noneMatch(sheet.coincident::contains)
        && !FaceMeetings.liesIn(curve, sheet.surface(), reach)) {
      return null;
    }
    double t = middle;
    for (double share : Segment.SHARES) {
      if (sheet.borderAt(curve.point(curve.range().at(share)), rail.radius) == null) {
        t = curve.range().at(share);
        break;
      }
    }
    double at = t;
    Point uv = sheet.face().locate(curve.point(at), reach);
    return uv == null
        ? null
        : new Imprint(
            segment,
            sheet,
            new Lazy<>(() -> sheet.trace(curve, segment.from(), segment.to(), at, uv)));
  }

  /** A segment may be as far from a face as the nodes are that were put on it. */
  private static double gap(Point end, Node node, Sheet sheet) {
    List<Point> feet = sheet.surface().feet(end, 2 * node.radius + sheet.radius);
    return feet.isEmpty() ? 0 : sheet.surface().point(feet.get(0)).distance(end);
  }
}
