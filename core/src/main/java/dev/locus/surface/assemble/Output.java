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
import dev.locus.surface.pair.Doubt;
import dev.locus.surface.pair.Faults;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Transect;
import dev.locus.surface.pair.Zone;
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
import java.util.stream.IntStream;

/**
 * Fits the links of a graph, checks them, and writes the result in the surfaces' own parameters.
 */
final class Output {
  /** Where a parameter curve may leave its domain, it is tried at so many steps. */
  private static final int SAMPLES = 32;

  /** Where the gap beside an edge is read: near its middle, but not where pieces tend to meet. */
  private static final double MIDDLE = 0.493;

  /** A zone that is wider than this share of its edge may be that of a junction. */
  private static final double THIN = 0.02;

  private final Zone zone;
  private final List<Boolean> senses;
  private final List<Node> nodes;
  private final List<Link> links;
  private final Atlas a;
  private final Atlas b;

  Output(Zone zone, List<Boolean> senses, List<Node> nodes, List<Link> links) {
    this.zone = zone;
    this.senses = senses;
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
      if (zone.probe(0).point().distance(position) <= zone.tolerance()
          && zone.probe(1).point().distance(position) <= zone.tolerance()) {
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
          && fit.error() <= zone.tolerance()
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
    List<Overlap> overlaps = overlaps(written);
    return new Intersection(
        Guarantee.TOLERANCE,
        vertices,
        edges,
        overlaps,
        doubts.stream().map(doubt -> doubt.toUnresolved(a, b)).toList());
  }

  private Edge edge(Fit fit, int from, int to, Chain chain) {
    if (chain.pieces.stream().allMatch(piece -> piece.kind() == Piece.Kind.REGULAR)) {
      // It runs along n₁ × n₂, so n₁ × (n₁ × n₂) points to its left, and against n₂.
      return fit.edge(from, to, Contact.TRANSVERSAL, Flank.BELOW, Flank.ABOVE);
    }
    double place = chain.placeAt(MIDDLE * chain.length());
    Transect cut = new Transect(zone, chain.piece(place), place % 1, 1);
    boolean tangential =
        chain.isTangential() && !(cut.isTransversal() && cut.radius() <= THIN * chain.length());
    Contact contact = tangential ? Contact.TANGENTIAL : Contact.TRANSVERSAL;
    return fit.edge(from, to, contact, cut.flank(0), cut.flank(1));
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
          if (surface.point(at.x(), at.y()).distance(fit.curve().point(t)) > zone.tolerance()) {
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
    return point.distance(Track.position(link.nodes[end].point)) <= zone.tolerance();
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
      Piece before = chain.pieces.get(Math.max(0, i - 1));
      if (i == 0
          || !piece.tiles().equals(before.tiles())
          || piece.isOnSide() != before.isOnSide()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(piece.track());
    }
    return EdgeFitter.fit(Carrier.of(a), Carrier.of(b), runs, zone.tolerance());
  }

  private List<Overlap> overlaps(List<Link> written) {
    List<Overlap> overlaps = new ArrayList<>();
    for (boolean sameSense : senses) {
      List<Integer> edges =
          IntStream.range(0, written.size())
              .filter(i -> written.get(i).overlap == overlaps.size())
              .boxed()
              .toList();
      overlaps.add(new Overlap(edges, sameSense));
    }
    return overlaps;
  }
}
