package dev.locus.weld;

import dev.locus.curves.zone.Meetings;
import dev.locus.curves.zone.Spans;
import dev.locus.geometry.NurbsCurve;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Makes one graph of pieces. */
public final class Weld {
  private final Job job;
  private final Gatherings gatherings;
  private final List<Strand> kept = new ArrayList<>();
  private final List<Overlap> overlaps = new ArrayList<>();
  private final List<Unresolved> unresolved = new ArrayList<>();

  /** The strands kept so far between each pair of junctions. */
  private final Map<List<Integer>, List<Integer>> byEnds = new HashMap<>();

  private Weld(List<Piece> pieces, Job job) {
    this.job = job;
    List<Node> nodes = new ArrayList<>();
    boolean anyStrand = false;
    for (Piece piece : pieces) {
      nodes.addAll(piece.points());
      unresolved.addAll(piece.unresolved());
      anyStrand |= !piece.strands().isEmpty();
    }
    List<List<Strand>> parts = List.of();
    if (anyStrand) {
      Splitter splitter = new Splitter(pieces, job);
      parts = splitter.split();
      nodes.removeIf(splitter::absorbs);
      parts.forEach(
          chain -> chain.forEach(part -> nodes.addAll(List.of(part.start(), part.end()))));
    }
    gatherings = new Gatherings(nodes);
    int next = 0;
    for (Piece piece : pieces) {
      List<List<Integer>> edgesOf = new ArrayList<>();
      for (int i = 0; i < piece.strands().size(); i++) {
        edgesOf.add(parts.get(next++).stream().map(this::keep).filter(e -> e >= 0).toList());
      }
      for (Overlap overlap : piece.overlaps()) {
        TreeSet<Integer> edges = new TreeSet<>();
        overlap.edges().forEach(strand -> edges.addAll(edgesOf.get(strand)));
        overlaps.add(new Overlap(List.copyOf(edges), overlap.sameSense()));
      }
    }
    gatherings.connect(kept);
  }

  /** Joins pieces. It runs past the time limit, so that what was found in time is kept. */
  public static Intersection join(List<Piece> pieces, Guarantee guarantee, Job job) {
    Weld weld = new Weld(pieces, job.withoutLimit());
    Set<Integer> bounding = new HashSet<>();
    weld.overlaps.forEach(overlap -> bounding.addAll(overlap.edges()));
    List<Edge> edges = new ArrayList<>();
    for (Strand strand : weld.kept) {
      edges.add(
          strand.toEdge(
              weld.gatherings.indexOf(strand.start()),
              weld.gatherings.indexOf(strand.end()),
              bounding.contains(edges.size()) ? Contact.TANGENTIAL : strand.edge().contact()));
    }
    List<Vertex> vertices = new ArrayList<>();
    weld.gatherings.merged().forEach(node -> vertices.add(node.vertex()));
    return new Intersection(guarantee, vertices, edges, weld.overlaps, weld.unresolved);
  }

  /**
   * Returns a piece in which strands that meet end at the same node, and none is there twice. Each
   * overlap keeps its place, and lists what became of its strands.
   */
  public static Piece settle(Piece piece, Job job) {
    Weld weld = new Weld(List.of(piece), job.withoutLimit());
    List<Node> nodes = weld.gatherings.merged();
    Set<Node> points = new LinkedHashSet<>(nodes);
    List<Strand> strands = new ArrayList<>();
    for (Strand strand : weld.kept) {
      Node start = nodes.get(weld.gatherings.indexOf(strand.start()));
      Node end = nodes.get(weld.gatherings.indexOf(strand.end()));
      strands.add(new Strand(strand.edge(), start, end, strand.tolerance()));
      points.remove(start);
      points.remove(end);
    }
    return new Piece(List.copyOf(points), strands, weld.overlaps, weld.unresolved, true);
  }

  /** Returns the index of the edge that a strand is, or repeats; −1 if it shrinks to a vertex. */
  private int keep(Strand strand) {
    int from = gatherings.of(strand.start());
    int to = gatherings.of(strand.end());
    double size = Boxes.diameter(Boxes.around(strand.edge().curve(), 0));
    double balls = Math.max(strand.start().radius() + strand.end().radius(), strand.tolerance());
    if (from == to && size <= 4 * balls) {
      return -1;
    }
    List<Integer> rivals =
        byEnds.computeIfAbsent(
            List.of(Math.min(from, to), Math.max(from, to)), k -> new ArrayList<>());
    for (int rival : rivals) {
      if (coincide(strand, kept.get(rival))) {
        // Below the tolerance of the job, one fit is as good as another.
        if (kept.get(rival).edge().error() > Math.max(job.tolerance(), strand.edge().error())) {
          kept.set(rival, strand);
        }
        return rival;
      }
    }
    rivals.add(kept.size());
    kept.add(strand);
    return kept.size() - 1;
  }

  /** Strands now meet only at their ends, so two that share inner points are the same. */
  private boolean coincide(Strand one, Strand other) {
    NurbsCurve curve = one.edge().curve();
    Spans target = Spans.of(other.edge().curve());
    boolean samePair =
        one.edge().partA() == other.edge().partA() && one.edge().partB() == other.edge().partB();
    // Neighbouring faces agree only as well as the borders at which their strands were cut.
    double slack = samePair ? 0 : one.start().radius() + one.end().radius();
    Job part = job.part(Math.max(one.tolerance() + other.tolerance(), slack));
    for (double fraction : new double[] {0.5, 0.25, 0.75}) {
      if (Meetings.foot(curve.point(curve.domain().at(fraction)), target, part) == null) {
        return false;
      }
    }
    return true;
  }
}
