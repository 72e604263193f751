package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.Lazy;
import dev.locus.brep.check.Flaw;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Unresolved;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two faces of different operands, with the nodes and segments that they already share. */
final class FacePair {
  /** Along an edge at which the sine is smaller, the faces are tangent but for their errors. */
  private static final double TANGENT = 0.05;

  final Sheet first;
  final Sheet second;
  final List<Node> nodes;
  final List<Segment> shared;
  final Zone zone;
  final List<Flaw> flaws = new ArrayList<>(0);

  /** The tolerance at which the surfaces are intersected. */
  double tolerance;

  private boolean numeric;
  private long nanoseconds;
  private @Nullable Trimming trimming;

  FacePair(Sheet first, Sheet second, List<Node> nodes, List<Segment> shared) {
    this.first = first;
    this.second = second;
    this.nodes = nodes;
    this.shared = shared;
    zone = new Zone(first.surface(), second.surface());
  }

  /** Finds the arcs of the section. Changes nothing outside this pair. */
  FacePair intersect(Memo memo, Job job) {
    job.checkpoint();
    long start = System.nanoTime();
    chooseTolerance();
    Graph graph =
        memo.of(
            Graph.class,
            first.face(),
            second.face(),
            tolerance,
            () -> Graph.of(first.surface(), second.surface(), commonBox(), job.part(tolerance)));
    job.checkpoint();
    numeric = graph.numeric();
    graph.unresolved().forEach(this::report);
    trimming = new Trimming(this, graph);
    nanoseconds = System.nanoTime() - start;
    return this;
  }

  /**
   * Faces that are tangent along a loose edge are intersected as loosely as that edge. But a node
   * beside it is a meeting of its own, which so wide a zone must not swallow.
   */
  private void chooseTolerance() {
    double least = Math.max(first.radius, second.radius);
    tolerance = least;
    for (Segment segment : shared) {
      if (zone.sine(zone.at(segment.middle())) < TANGENT) {
        tolerance =
            Math.max(
                tolerance, segment.bundle().stream().mapToDouble(Segment::radius).max().orElse(0));
      }
    }
    if (tolerance > least && nodes.stream().anyMatch(this::wouldBeSwallowed)) {
      tolerance = least;
    }
  }

  private boolean wouldBeSwallowed(Node node) {
    if (!isBesideShared(node) || node.radius >= tolerance) {
      return false;
    }
    Zone.Place place = zone.at(node.point());
    return zone.sine(place) < TANGENT || sharedAt(place) != null;
  }

  private double[] commonBox() {
    double[] box = first.face().box().clone();
    double[] other = second.face().box();
    for (int c = 0; c < 3; c++) {
      box[c] = Math.max(box[c], other[c]);
      box[3 + c] = Math.max(box[c], Math.min(box[3 + c], other[3 + c]));
    }
    return Boxes.widened(
        box, 4 * (tolerance + first.loosest + second.loosest) + 1e-3 * Boxes.diameter(box));
  }

  private void report(Unresolved part) {
    if (Doubts.matters(part, this)) {
      Point where = first.surface().point(Doubts.at(part.a(), first.surface(), 0.5, 0.5));
      flaw("two faces could not be intersected (" + part.reason() + ")", where);
    }
  }

  void flaw(String what, Point where) {
    flaws.add(new Flaw(what, where, List.of(first.face(), second.face())));
  }

  /** Returns the shared segment in whose zone a place lies, if any. */
  @Nullable Segment sharedAt(Zone.Place place) {
    Segment nearest = null;
    Point foot = place.point();
    for (Segment segment : shared) {
      Point p = segment.curve().point(segment.curve().nearest(place.point()));
      if (nearest == null || p.distance(place.point()) < foot.distance(place.point())) {
        nearest = segment;
        foot = p;
      }
    }
    if (nearest == null) {
      return null;
    }
    double radius = nearest.bundle().stream().mapToDouble(Segment::radius).sum();
    return zone.joins(place, foot, EdgeMeetings.LENIENCE * (radius + tolerance)) ? nearest : null;
  }

  /** Returns whether a node of both faces is the end of no segment that they share. */
  boolean isBesideShared(Node node) {
    return node.number >= 0 && shared.stream().noneMatch(s -> s.from() == node || s.to() == node);
  }

  /** Returns whether a place lies in both faces. */
  boolean holds(Zone.Place place) {
    return first.face().inside(place.onFirst()) != null
        && second.face().inside(place.onSecond()) != null;
  }

  /** Returns the width of the zone about a node. */
  double width(Node node) {
    return EdgeMeetings.LENIENCE * Math.max(node.radius, tolerance);
  }

  /** Adds this pair's new nodes to the network, and returns whether the edges must be cut anew. */
  boolean addNodes(Network network, Segments segments) {
    network.flaws.addAll(flaws);
    network.solved.add(new Network.Solved(first.face(), second.face(), !numeric, nanoseconds));
    return Objects.requireNonNull(trimming).addNodes(network, segments);
  }

  /** Returns the straight section between two nodes that are apart. */
  Segment line(Node from, Node to) {
    Interval range = new Interval(0, from.point().distance(to.point()));
    CurveMap curve = CurveMap.segment(from.point(), to.point(), range, 3);
    Segment segment = new Segment(curve, from, to, null, Math.max(from.radius, to.radius));
    double t = curve.range().at(0.5);
    for (Sheet sheet : List.of(first, second)) {
      Point foot = sheet.surface().nearest(curve.point(t));
      Point uv = Objects.requireNonNullElse(sheet.face().inside(foot), foot);
      segment.imprints.add(
          new Imprint(segment, sheet, new Lazy<>(() -> sheet.trace(curve, from, to, t, uv))));
    }
    return segment;
  }

  /** Returns the section, once all nodes are in their places. */
  List<Segment> segments() {
    return Objects.requireNonNull(trimming).arcs().stream()
        .map(arc -> arc.toSegment(this))
        .filter(Objects::nonNull)
        .toList();
  }
}
