package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.filter.Piercings;
import dev.locus.exact.graph.Proof;
import dev.locus.exact.outline.Outline;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds all the places in which the loops of one input meet the other input. */
final class Hits {
  private final List<Hit> simple = new ArrayList<>();
  private final List<Joints.Leaf> leaves = new ArrayList<>();

  private Hits() {}

  /**
   * Returns them, or throws {@link dev.locus.exact.algebra.Undecided}.
   *
   * @param partners for each patch of the trimmed input, the other's patches that it may meet
   */
  static List<Hit> of(
      Proof proof, int input, Outline outline, Map<Integer, List<Integer>> partners, Job job) {
    PatchGrid other = proof.operand(1 - input).grid();
    List<Hits> found =
        job.map(
            List.copyOf(partners.entrySet()),
            row ->
                Effort.metered(job, () -> on(input, outline, row.getKey(), other, row.getValue())));
    List<Hit> hits = new ArrayList<>();
    found.forEach(some -> hits.addAll(some.simple));
    List<Joints.Leaf> leaves = found.stream().flatMap(some -> some.leaves.stream()).toList();
    hits.addAll(new Joints(input, outline, other).settle(leaves));
    return hits;
  }

  private static Hits on(
      int input, Outline outline, int patch, PatchGrid other, List<Integer> partners) {
    Hits hits = new Hits();
    List<List<RationalPatch>> chains = outline.own().chains();
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int span = 0; span < chains.get(chain).size(); span++) {
        Trace trace = new Trace(chains.get(chain).get(span).net(), outline.grid(), patch);
        for (int index : trace.mayLieOnPatch() ? partners : List.<Integer>of()) {
          for (Piercings.Root root : Piercings.roots(trace, other.net(index))) {
            Ball along = root.along();
            Bounds here = trace.over(along);
            Bounds there = new Bounds(index, root.s(), root.t());
            if (root.certain()) {
              hits.simple.add(Hit.of(input, List.of(here), List.of(there), false));
            } else {
              hits.leaves.add(new Joints.Leaf(chain, span, along, here, there, root.box()));
            }
          }
        }
      }
    }
    return hits;
  }
}
