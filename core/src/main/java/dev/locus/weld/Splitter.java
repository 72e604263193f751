package dev.locus.weld;

import dev.locus.curves.zone.Arc;
import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Spans;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.VertexKind;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Splits strands where others cross them or end on them, so that they meet only at their ends. */
final class Splitter {
  /** The group of whatever must be held against everything, itself included. */
  private static final int LOOSE = -1;

  private final Job job;
  private final List<Strand> strands = new ArrayList<>();
  private final List<Integer> strandGroups = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Integer> nodeGroups = new ArrayList<>();
  private final List<Spans> spans = new ArrayList<>();

  private final BoxTree tree;

  Splitter(List<Piece> pieces, Job job) {
    this.job = job;
    for (int i = 0; i < pieces.size(); i++) {
      int group = pieces.get(i).settled() ? i : LOOSE;
      for (Strand strand : pieces.get(i).strands()) {
        strands.add(strand);
        strandGroups.add(group);
        spans.add(Spans.of(strand.edge().curve()));
        add(strand.start(), group);
        add(strand.end(), group);
      }
    }
    tree = BoxTree.of(IntStream.range(0, strands.size()).mapToObj(this::box).toList());
  }

  /** Returns the parts of each strand of the pieces, in order. */
  List<List<Strand>> split() {
    List<Integer> all = IntStream.range(0, strands.size()).boxed().toList();
    for (List<Node> found : job.stage(0, 0.5).map(all, this::crossings)) {
      found.forEach(node -> add(node, LOOSE));
    }
    BoxTree near =
        BoxTree.of(nodes.stream().map(node -> Boxes.around(node.point(), node.radius())).toList());
    return job.stage(0.5, 1).map(all, i -> parts(i, near));
  }

  /** Returns whether a point is on a strand, as far as its reach can tell. */
  boolean absorbs(Node point) {
    for (int i : tree.meeting(Boxes.around(point.point(), 2 * point.reach()))) {
      Job part = job.part(point.reach() + strands.get(i).tolerance());
      if (Meetings.foot(point.point(), spans.get(i), part) != null) {
        return true;
      }
    }
    return false;
  }

  private void add(Node node, int group) {
    nodes.add(node);
    nodeGroups.add(group);
  }

  private double[] box(int strand) {
    return Boxes.widened(spans.get(strand).box(), strands.get(strand).tolerance());
  }

  private List<Node> crossings(int index) {
    Strand strand = strands.get(index);
    int group = strandGroups.get(index);
    List<Node> found = new ArrayList<>();
    for (int other : tree.meeting(box(index))) {
      if (other < index || (group != LOOSE && group == strandGroups.get(other))) {
        continue;
      }
      double tolerance = Math.max(strand.tolerance(), strands.get(other).tolerance());
      Meetings meetings =
          other == index
              ? Meetings.ofSelf(spans.get(index), job.part(tolerance))
              : Meetings.of(spans.get(index), spans.get(other), job.part(tolerance));
      // Where two fitted branches leave a vertex at a tangent, their nearest points are only noise.
      for (Meetings.Touch touch : meetings.touches()) {
        if (touch.kind() != VertexKind.BOUNDARY && !isNearAnEnd(touch, strand)) {
          found.add(node(strand, touch.station().t(), VertexKind.SPATIAL, tolerance));
        }
      }
      for (Arc arc : other == index ? meetings.arcs() : List.<Arc>of()) {
        found.add(node(strand, arc.from(), VertexKind.JOINT, tolerance));
        found.add(node(strand, arc.to(), VertexKind.JOINT, tolerance));
      }
    }
    return found;
  }

  private static boolean isNearAnEnd(Meetings.Touch touch, Strand strand) {
    Point point = touch.station().point();
    return point.distance(strand.start().point()) <= touch.length() + 2 * strand.start().reach()
        || point.distance(strand.end().point()) <= touch.length() + 2 * strand.end().reach();
  }

  private static Node node(Strand strand, double t, VertexKind kind, double tolerance) {
    return new Node(Strand.vertex(strand.edge(), t, kind), tolerance);
  }

  private List<Strand> parts(int index, BoxTree near) {
    Strand strand = strands.get(index);
    int group = strandGroups.get(index);
    Interval domain = strand.edge().curve().domain();
    TreeMap<Double, Node> cuts = new TreeMap<>();
    for (int candidate : near.meeting(box(index))) {
      Node node = nodes.get(candidate);
      if (group == LOOSE
          || (group != nodeGroups.get(candidate)
              && !node.reaches(strand.start())
              && !node.reaches(strand.end()))) {
        Job part = job.part(Math.max(node.radius(), strand.tolerance()));
        for (Meetings.Touch touch :
            Meetings.of(spans.get(index), Spans.of(node.point()), part).touches()) {
          // A cut beyond the node's ball gets a node of its own, so the vertex settles between
          // them.
          double t = touch.station().t();
          double distance = touch.station().onCurve().distance(node.point());
          cuts.putIfAbsent(
              t, distance <= part.tolerance() ? node : node(strand, t, VertexKind.JOINT, distance));
        }
      }
    }
    cuts.put(domain.high(), strand.end());
    cuts.remove(domain.low());
    List<Strand> parts = new ArrayList<>();
    Map.Entry<Double, Node> from = Map.entry(domain.low(), strand.start());
    for (Map.Entry<Double, Node> to : cuts.entrySet()) {
      parts.add(strand.between(from.getKey(), from.getValue(), to.getKey(), to.getValue()));
      from = to;
    }
    return parts;
  }
}
