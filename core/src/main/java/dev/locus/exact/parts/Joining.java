package dev.locus.exact.parts;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Makes one graph of the pairs' graphs: exactly, if all that they share is proved. */
final class Joining {
  /** A vertex of one pair, with its number among those of all pairs. */
  private record End(int pair, int number, Node node, int degree) {}

  private final List<Pair> pairs;
  private final Job job;

  /** The pairs that may meet another in a way that is not proved. */
  private final Set<Integer> loose = new TreeSet<>();

  /** For two pairs, the boxes in each of which they are proved to share one end and no more. */
  private final Map<List<Integer>, List<Box>> joints = new HashMap<>();

  /** The vertices that are the same point as an earlier one. */
  private final Map<Integer, Integer> twins = new HashMap<>();

  private Joining(List<Pair> pairs, Job job) {
    this.pairs = pairs;
    this.job = job;
  }

  static Intersection of(List<Pair> pairs, Job job) {
    return pairs.size() == 1 ? pairs.get(0).graph() : new Joining(pairs, job).join();
  }

  private Intersection join() {
    matchEnds();
    separate();
    if (loose.isEmpty()) {
      return Union.of(pairs.stream().map(Pair::graph).toList(), twins, Guarantee.EXACT);
    }
    joints.keySet().forEach(loose::addAll);
    List<Intersection> graphs = new ArrayList<>();
    IntStream.range(0, pairs.size())
        .filter(k -> !loose.contains(k))
        .forEach(k -> graphs.add(pairs.get(k).graph()));
    graphs.add(
        Weld.join(
            loose.stream().map(k -> pairs.get(k).piece(job.tolerance())).toList(),
            Guarantee.TOLERANCE,
            job));
    return Union.of(graphs, Map.of(), Guarantee.TOLERANCE);
  }

  /** Tries to prove equal the vertices that the tolerances of the faces would make one. */
  private void matchEnds() {
    List<End> ends = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      List<Node> nodes = pairs.get(k).nodes(job.tolerance());
      int[] degrees = pairs.get(k).degrees();
      for (int vertex = 0; vertex < nodes.size(); vertex++) {
        ends.add(new End(k, ends.size(), nodes.get(vertex), degrees[vertex]));
      }
    }
    List<Box> boxes =
        ends.stream().map(end -> Box.around(end.node.point(), end.node.reach())).toList();
    SharedEdges edges = new SharedEdges();
    Set<End> matched = new HashSet<>();
    for (int[] two : Candidates.pairs(boxes, boxes)) {
      End first = ends.get(two[0]);
      End second = ends.get(two[1]);
      if (first.pair < second.pair
          && !(loose.isEmpty()
              && matched.add(first)
              && matched.add(second)
              && match(first, second, edges))) {
        loose.addAll(List.of(first.pair, second.pair));
      }
    }
  }

  private boolean match(End first, End second, SharedEdges edges) {
    if (first.degree != 1 || second.degree != 1) {
      return false;
    }
    Pair one = pairs.get(first.pair);
    Box box =
        Attempt.of(job, () -> edges.around(first.node.point(), one, pairs.get(second.pair)))
            .value();
    // Ends are computed to rounding error, so those in the middle of the box are in it.
    if (box == null || first.node.point().distance(second.node.point()) > box.diameter() / 8) {
      return false;
    }
    joints.computeIfAbsent(List.of(first.pair, second.pair), key -> new ArrayList<>()).add(box);
    twins.put(second.number, first.number);
    return true;
  }

  /**
   * Tries to prove that the pairs share nothing else. What is unresolved promises nothing anyway.
   */
  private void separate() {
    if (!loose.isEmpty()) {
      joints.keySet().forEach(loose::addAll);
    }
    List<Envelope> envelopes = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      Pair pair = pairs.get(k);
      if (!pair.graph().vertices().isEmpty() || !pair.graph().overlaps().isEmpty()) {
        for (Envelope envelope :
            Envelope.of(pair.a().read().orThrow(), pair.b().read().orThrow())) {
          envelopes.add(envelope);
          owners.add(k);
        }
      }
    }
    List<Box> boxes = envelopes.stream().map(Envelope::box).toList();
    for (int[] two : Candidates.pairs(boxes, boxes)) {
      List<Integer> both = List.of(owners.get(two[0]), owners.get(two[1]));
      if (both.get(0) < both.get(1) && !loose.containsAll(both)) {
        List<Box> shared = joints.getOrDefault(both, List.of());
        Attempt<Boolean> apart =
            Attempt.of(job, () -> envelopes.get(two[0]).isApartFrom(envelopes.get(two[1]), shared));
        if (!Boolean.TRUE.equals(apart.value())) {
          loose.addAll(both);
        }
      }
    }
  }
}
