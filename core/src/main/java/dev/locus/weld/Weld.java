package dev.locus.weld;

import dev.locus.geometry.NurbsCurve;
import dev.locus.job.Job;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import dev.locus.zone.Boxes;
import dev.locus.zone.Meetings;
import dev.locus.zone.Spans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Makes one graph of pieces. */
public final class Weld {
  private final Job job;
  private final Junctions junctions;
  private final List<Strand> kept = new ArrayList<>();
  private final List<Contact> contacts = new ArrayList<>();

  /** The strands kept so far between each pair of junctions. */
  private final Map<List<Integer>, List<Integer>> byEnds = new HashMap<>();

  private Weld(Junctions junctions, Job job) {
    this.junctions = junctions;
    this.job = job;
  }

  /** Joins pieces. It runs past the time limit, so that what was found in time is kept. */
  public static Intersection join(List<Piece> pieces, Guarantee guarantee, Job limited) {
    List<Node> nodes = new ArrayList<>();
    List<Unresolved> unresolved = new ArrayList<>();
    boolean anyStrand = false;
    for (Piece piece : pieces) {
      nodes.addAll(piece.points());
      unresolved.addAll(piece.unresolved());
      anyStrand |= !piece.strands().isEmpty();
    }
    Job job = limited.withoutLimit();
    List<List<Strand>> parts = anyStrand ? Splitter.split(pieces, job) : List.of();
    for (List<Strand> chain : parts) {
      for (Strand strand : chain) {
        nodes.add(strand.start());
        nodes.add(strand.end());
      }
    }
    Weld weld = new Weld(new Junctions(nodes), job);
    List<Overlap> overlaps = new ArrayList<>();
    int next = 0;
    for (Piece piece : pieces) {
      List<List<Integer>> edgesOf = new ArrayList<>();
      for (int i = 0; i < piece.strands().size(); i++) {
        edgesOf.add(parts.get(next++).stream().map(weld::keep).filter(e -> e >= 0).toList());
      }
      for (Overlap overlap : piece.overlaps()) {
        TreeSet<Integer> edges = new TreeSet<>();
        overlap.edges().forEach(strand -> edges.addAll(edgesOf.get(strand)));
        edges.forEach(edge -> weld.contacts.set(edge, Contact.TANGENTIAL));
        overlaps.add(new Overlap(List.copyOf(edges), overlap.sameSense()));
      }
    }
    weld.junctions.connect(weld.kept);
    return new Intersection(
        guarantee, weld.junctions.vertices(), weld.edges(), overlaps, unresolved);
  }

  /** Returns the index of the edge that a strand is, or repeats; −1 if it shrinks to a vertex. */
  private int keep(Strand strand) {
    int from = junctions.of(strand.start());
    int to = junctions.of(strand.end());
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
        return rival;
      }
    }
    rivals.add(kept.size());
    kept.add(strand);
    contacts.add(strand.edge().contact());
    return kept.size() - 1;
  }

  /** Strands now meet only at their ends, so two that share inner points are the same. */
  private boolean coincide(Strand one, Strand other) {
    NurbsCurve curve = one.edge().curve();
    Spans target = Spans.of(other.edge().curve());
    Job part = job.part(one.tolerance() + other.tolerance());
    for (double fraction : new double[] {0.5, 0.25, 0.75}) {
      Spans point = Spans.of(curve.point(curve.domain().at(fraction)));
      if (Meetings.of(point, target, part).touches().isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < kept.size(); i++) {
      Strand strand = kept.get(i);
      edges.add(
          strand.toEdge(
              junctions.vertexOf(strand.start()),
              junctions.vertexOf(strand.end()),
              contacts.get(i)));
    }
    return edges;
  }
}
