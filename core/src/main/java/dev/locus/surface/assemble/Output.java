package dev.locus.surface.assemble;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Flank;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Vertex;
import dev.locus.surface.spine.Doubt;
import dev.locus.surface.spine.Faults;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.EdgeFitter;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Fits the links of a graph, checks them, and writes the result in the surfaces' own parameters.
 */
final class Output {
  /** Where a parameter curve may leave its domain, it is tried at so many steps. */
  private static final int SAMPLES = 32;

  private final Zone zone;
  private final Cover cover;
  private final List<Node> nodes;
  private final List<Link> links;
  private final Atlas a;
  private final Atlas b;

  Output(Zone zone, Cover cover, List<Node> nodes, List<Link> links) {
    this.zone = zone;
    this.cover = cover;
    this.nodes = nodes;
    this.links = links;
    a = zone.probe(0).atlas();
    b = zone.probe(1).atlas();
  }

  Intersection build(List<Doubt> doubts, Job job) {
    Carrier onA = Carrier.of(a);
    Carrier onB = Carrier.of(b);
    List<Vertex> vertices = new ArrayList<>();
    IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
    for (Node node : nodes) {
      double[] point = node.point.clone();
      for (int k = 0; k < 4; k++) {
        int c = Track.PARAMETERS + k;
        point[c] = Math.max(zone.limit(k, 0), Math.min(zone.limit(k, 1), point[c]));
      }
      zone.moveTo(point);
      Point position = Track.position(point);
      if (zone.probe(0).point().distance(position) <= zone.tolerance
          && zone.probe(1).point().distance(position) <= zone.tolerance) {
        numbers.put(node, vertices.size());
        vertices.add(
            new Vertex(
                position,
                Kinds.of(zone, node),
                onA.locate(point[3], point[4]),
                onB.locate(point[5], point[6])));
      } else {
        doubts.add(new Doubt(List.of(point), "a vertex could not be placed on both surfaces"));
      }
    }
    List<Optional<Fit>> fits = job.map(links, link -> attempt(link.chain, job));
    List<Edge> edges = new ArrayList<>();
    List<Link> written = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      Link link = links.get(i);
      Fit fit = fits.get(i).orElse(null);
      int from = numbers.getOrDefault(link.nodes[0], -1);
      int to = numbers.getOrDefault(link.nodes[1], -1);
      if (fit != null
          && fit.error() <= zone.tolerance
          && Math.min(from, to) >= 0
          && staysOn(onA, fit.a(), fit)
          && staysOn(onB, fit.b(), fit)
          && endsAt(fit, 0, link)
          && endsAt(fit, 1, link)) {
        edges.add(edge(fit, from, to, link.chain));
        written.add(link);
      } else {
        doubts.add(
            new Doubt(link.chain.points(), "a branch could not be fitted within the tolerance"));
      }
    }
    List<Overlap> overlaps = overlaps(written, doubts);
    return new Intersection(
        Guarantee.TOLERANCE,
        vertices,
        edges,
        overlaps,
        doubts.stream().map(doubt -> doubt.toUnresolved(a, b)).toList());
  }

  private Edge edge(Fit fit, int from, int to, Chain chain) {
    if (chain.pieces.stream().allMatch(piece -> piece.form().kind() == Piece.Kind.REGULAR)) {
      // It runs along n₁ × n₂, so n₁ × (n₁ × n₂) points to its left, and against n₂.
      return fit.edge(from, to, Contact.TRANSVERSAL, Flank.BELOW, Flank.ABOVE);
    }
    Transect cut = new Transect(zone, chain, Cycles.SHARES[0]);
    boolean tangential = chain.isTangential() && !cut.isTransversal(chain.length());
    Contact contact = tangential ? Contact.TANGENTIAL : Contact.TRANSVERSAL;
    return fit.edge(from, to, contact, cut.flanks[0], cut.flanks[1]);
  }

  /** A fit is checked on the extensions of the surfaces, so it may have strayed over a boundary. */
  private boolean staysOn(Carrier surface, NurbsCurve path, Fit fit) {
    double[] knots = path.knots();
    double[][] controls = path.controlPoints();
    for (int i = 0; i < controls.length; i++) {
      Point control = new Point(controls[i][0], controls[i][1], 0);
      if (control.distance(within(surface, control)) > 0) {
        // A control point bears on the curve between these two knots.
        Interval range = new Interval(knots[i], knots[i + path.degree() + 1]);
        for (int step = 0; step <= SAMPLES; step++) {
          double t = range.at((double) step / SAMPLES);
          Point at = within(surface, path.point(t));
          if (surface.point(at.x(), at.y()).distance(fit.curve().point(t)) > zone.tolerance) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static Point within(Carrier surface, Point at) {
    return new Point(surface.domain(0).clamp(at.x()), surface.domain(1).clamp(at.y()), 0);
  }

  private boolean endsAt(Fit fit, int end, Link link) {
    Point point = fit.curve().point(fit.curve().domain().at(end));
    return point.distance(Track.position(link.nodes[end].point)) <= zone.tolerance;
  }

  private Optional<Fit> attempt(Chain chain, Job job) {
    List<Fit> fitted = new ArrayList<>();
    Faults.contain(() -> fitted.add(fit(chain, job)), reason -> fitted.clear());
    return fitted.stream().findFirst();
  }

  private Fit fit(Chain chain, Job job) {
    job.checkpoint();
    List<List<Track>> runs = new ArrayList<>();
    for (int i = 0; i < chain.size(); i++) {
      Piece piece = chain.pieces.get(i);
      if (i == 0 || !piece.tiles().equals(chain.pieces.get(i - 1).tiles())) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(piece.track());
    }
    return EdgeFitter.fit(Carrier.of(a), Carrier.of(b), runs, zone.tolerance);
  }

  private List<Overlap> overlaps(List<Link> written, List<Doubt> doubts) {
    List<Overlap> overlaps = new ArrayList<>();
    for (Piece sample : cover.overlapSamples()) {
      List<Integer> edges = new ArrayList<>();
      for (int i = 0; i < written.size(); i++) {
        Piece piece = written.get(i).chain.endPiece(0);
        if (piece.isRim() && cover.overlapOf(piece) == cover.overlapOf(sample)) {
          edges.add(i);
        }
      }
      if (edges.isEmpty() && !zone.isSeam(0) && !zone.isSeam(1)) {
        List<double[]> ends = List.of(sample.track().at(0), sample.track().at(1));
        doubts.add(new Doubt(ends, "the outline of an overlap does not close"));
        continue;
      }
      zone.moveTo(sample.track().at(0.5));
      overlaps.add(new Overlap(edges, zone.probe(0).normal().dot(zone.probe(1).normal()) > 0));
    }
    return overlaps;
  }
}
