package dev.locus.exact.parts;

import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.Candidates;
import dev.locus.geometry.Geometry;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Unresolved;
import dev.locus.tool.job.Job;
import java.util.List;

/** Proves each pair of parts whose boxes meet. */
public final class PartPairs {
  /** The share of the work that comes before joining, for progress reports. */
  private static final double PAIRS_SHARE = 0.9;

  /** Proves one pair. */
  @FunctionalInterface
  public interface Prover {
    /** Returns their intersection, which may be unresolved. */
    Intersection prove(Operand a, Operand b, Job job);
  }

  private PartPairs() {}

  /** Intersects each part of one input with each part of another. */
  public static Intersection intersect(Geometry a, Geometry b, Prover prover, Job job) {
    List<Part> first = Part.of(a, job);
    List<Part> second = Part.of(b, job);
    List<int[]> pairs =
        Candidates.pairs(
            first.stream().map(Part::box).toList(), second.stream().map(Part::box).toList());
    Job share = pairs.size() == 1 ? job.stage(0, PAIRS_SHARE) : job.part(job.tolerance());
    List<Pair> proved =
        job.stage(pairs.size() == 1 ? PAIRS_SHARE : 0, PAIRS_SHARE)
            .map(pairs, pair -> prove(first.get(pair[0]), second.get(pair[1]), prover, share));
    return Joining.of(
        proved.stream().filter(pair -> !pair.graph().isEmpty()).toList(),
        job.stage(PAIRS_SHARE, 1));
  }

  private static Pair prove(Part a, Part b, Prover prover, Job job) {
    Operand first = a.read().value();
    Operand second = b.read().value();
    if (first != null && second != null) {
      return Pair.of(a, b, prover.prove(first, second, job));
    }
    Unresolved unread =
        new Unresolved(a.whole(), b.whole(), (first == null ? a : b).read().reason());
    return Pair.of(
        a,
        b,
        new Intersection(Guarantee.UNRESOLVED, List.of(), List.of(), List.of(), List.of(unread)));
  }
}
