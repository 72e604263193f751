package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Assembly;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.graph.Strand;
import dev.locus.exact.outline.Containment;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.result.Intersection;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps what lies within both faces, and hands it on to be traced. */
public final class Clipping {
  static final String SPECIAL =
      "a trimming curve touches the intersection, or meets it at a vertex or where it has a gap";

  private final Proof proof;
  private final Job job;

  /** The outlines that are left to apply, by input. */
  private final Map<Integer, Outline> outlines = new TreeMap<>();

  private Clipping(Proof proof, boolean fenced, Job job) {
    this.proof = proof;
    this.job = job;
    for (int input = 0; input < 2; input++) {
      Outline outline = proof.operand(input).outline();
      if (outline != null
          && !(fenced && (input == 0 ? outline.isAlgebraic() : outline.inSpace() != null))) {
        outlines.put(input, outline);
      }
    }
  }

  /** Finishes a graph from the filter, or throws {@link Undecided}. */
  public static Intersection ofFiltered(
      Proof proof, Map<Integer, List<Integer>> partners, Job job) {
    return new Clipping(proof, false, job).finish(partners);
  }

  /**
   * Finishes a graph from algebra, which has kept already to the loops of a plane and of a domain
   * spline.
   */
  public static Intersection ofSolved(Proof proof, Map<Integer, List<Integer>> partners, Job job) {
    return new Clipping(proof, true, job).finish(partners);
  }

  private Intersection finish(Map<Integer, List<Integer>> partners) {
    return Assembly.of(outlines.isEmpty() ? proof : clip(partners), job);
  }

  private Proof clip(Map<Integer, List<Integer>> partners) {
    if (!proof.undecided().isEmpty()) {
      // A hit cannot be placed on a graph that may lack its branch.
      return keeping(List.of(), List.of());
    }
    if (proof.strands().stream().map(Strand::overlap).filter(k -> k >= 0).distinct().count()
        < proof.senses().size()) {
      throw new Undecided("two closed surfaces coincide, and one has trimming curves");
    }
    List<Cuts> cuts = proof.strands().stream().map(Cuts::new).toList();
    Map<Integer, Integer> degrees = new HashMap<>();
    ends(proof.strands()).forEach(node -> degrees.merge(node, 1, Integer::sum));
    int[] firstNodes = new int[cuts.size() + 1];
    firstNodes[0] = ends(proof.strands()).mapToInt(node -> node + 1).max().orElse(0);
    if (!cuts.isEmpty()) {
      hits(partners).forEach(hit -> Effort.apart(() -> place(hit, cuts, degrees)));
    }
    IntStream.range(0, cuts.size())
        .forEach(k -> firstNodes[k + 1] = firstNodes[k] + cuts.get(k).size());
    List<Strand> kept =
        job
            .stage(0, 0)
            .map(
                IntStream.range(0, cuts.size()).boxed().toList(),
                k -> Effort.metered(job, () -> cuts.get(k).kept(outlines, firstNodes[k])))
            .stream()
            .flatMap(List::stream)
            .toList();
    Set<Integer> reached = new HashSet<>(ends(kept).toList());
    proof
        .nodes()
        .forEach(
            (node, box) -> {
              if (!reached.contains(node) && holds(box)) {
                throw new Undecided(SPECIAL);
              }
            });
    return keeping(kept, proof.isolated().stream().filter(lone -> holds(lone.box())).toList());
  }

  private static Stream<Integer> ends(List<Strand> strands) {
    return strands.stream().flatMap(strand -> Stream.of(strand.from(), strand.to()));
  }

  private List<Hit> hits(Map<Integer, List<Integer>> partners) {
    List<Hit> hits = new ArrayList<>();
    try {
      outlines.forEach(
          (input, outline) -> {
            Map<Integer, List<Integer>> own = input == 0 ? partners : Candidates.reversed(partners);
            hits.addAll(Hits.of(proof, input, outline, own, job.stage(0, 0)));
          });
    } catch (Undecided special) {
      throw new Undecided(SPECIAL);
    }
    return hits;
  }

  /**
   * Gives a hit to the one strand that may hold it. If two may, at a node that joins them and no
   * others, it makes no difference to the topology which of them does. That is not so on a side,
   * where a branch can touch a corner of the face from without.
   */
  private boolean place(Hit hit, List<Cuts> cuts, Map<Integer, Integer> degrees) {
    List<Integer> nodes = new ArrayList<>();
    int holders = 0;
    for (Cuts strand : cuts) {
      Ball value = hit.along(strand.strand.course());
      if (value != null) {
        holders++;
        Stream.ofNullable(strand.add(value)).forEach(nodes::add);
      }
    }
    boolean inside = holders <= 1 && nodes.isEmpty();
    boolean atNode =
        holders == 2 && nodes.size() == 2 && nodes.get(0).equals(nodes.get(1)) && !hit.onSide();
    // The node is used up, so that no second hit is put there.
    if (!inside && !(atNode && degrees.remove(nodes.get(0), 2))) {
      throw new Undecided(SPECIAL);
    }
    return inside;
  }

  /** Returns whether a point lies within both faces. */
  private boolean holds(Box point) {
    return Containment.isInsideAll(
        outlines.values().stream()
            .map(outline -> outline.place(Bounds.around(outline.grid(), point)))
            .toList(),
        SPECIAL);
  }

  /** No trimming curve meets an overlap, so each stays or goes with the strands that bound it. */
  private Proof keeping(List<Strand> strands, List<Proof.Lone> isolated) {
    List<Integer> overlaps =
        strands.stream().map(Strand::overlap).filter(k -> k >= 0).distinct().toList();
    return new Proof(
        proof.domain(),
        proof.other(),
        strands.stream()
            .map(
                s ->
                    new Strand(
                        s.from(),
                        s.to(),
                        s.trail(),
                        s.course(),
                        s.contact(),
                        overlaps.indexOf(s.overlap())))
            .toList(),
        Map.of(),
        isolated,
        overlaps.stream().map(proof.senses()::get).toList(),
        proof.undecided());
  }
}
