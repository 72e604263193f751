package dev.locus.exact.parts;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.Candidates;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.tool.job.Job;
import dev.locus.weld.Node;
import dev.locus.weld.Weld;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes one graph of the pairs' graphs. Those that are proved to meet no other stay as they are.
 */
final class Joining {
  private Joining() {}

  static Intersection of(List<Pair> pairs, Job job) {
    if (pairs.size() == 1) {
      return pairs.get(0).graph();
    }
    boolean[] loose = new boolean[pairs.size()];
    markNeighbours(pairs, loose, job.tolerance());
    markUnseparated(pairs, loose, job);
    List<Intersection> graphs = new ArrayList<>();
    List<Pair> welded = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      if (loose[k]) {
        welded.add(pairs.get(k));
      } else {
        graphs.add(pairs.get(k).graph());
      }
    }
    if (!welded.isEmpty()) {
      graphs.add(
          Weld.join(
              welded.stream().map(pair -> pair.piece(job.tolerance())).toList(),
              Guarantee.TOLERANCE,
              job));
    }
    return sideBySide(graphs, welded.isEmpty() ? Guarantee.EXACT : Guarantee.TOLERANCE);
  }

  /** Marks the pairs with vertices that the tolerances of the faces would make one. */
  private static void markNeighbours(List<Pair> pairs, boolean[] loose, double tolerance) {
    List<Box> boxes = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      for (Node node : pairs.get(k).nodes(tolerance)) {
        boxes.add(Box.around(node.point(), node.reach()));
        owners.add(k);
      }
    }
    for (int[] two : Candidates.pairs(boxes, boxes)) {
      loose[owners.get(two[0])] |= !owners.get(two[0]).equals(owners.get(two[1]));
    }
  }

  /** Marks the pairs that cannot be proved apart. An unresolved one promises nothing anyway. */
  private static void markUnseparated(List<Pair> pairs, boolean[] loose, Job job) {
    List<Envelope> envelopes = new ArrayList<>();
    List<Integer> owners = new ArrayList<>();
    for (int k : IntStream.range(0, pairs.size()).toArray()) {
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
      int first = owners.get(two[0]);
      int second = owners.get(two[1]);
      if (first < second && !(loose[first] && loose[second])) {
        Boolean apart =
            Attempt.of(job, () -> envelopes.get(two[0]).isApartFrom(envelopes.get(two[1]))).value();
        if (apart == null || !apart) {
          loose[first] = true;
          loose[second] = true;
        }
      }
    }
  }

  private static Intersection sideBySide(List<Intersection> graphs, Guarantee guarantee) {
    List<Vertex> vertices = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    List<Overlap> overlaps = new ArrayList<>();
    List<Unresolved> unresolved = new ArrayList<>();
    for (Intersection graph : graphs) {
      int firstEdge = edges.size();
      for (Edge e : graph.edges()) {
        edges.add(
            new Edge(
                vertices.size() + e.from(),
                vertices.size() + e.to(),
                e.contact(),
                e.curve(),
                e.a(),
                e.b(),
                e.partA(),
                e.partB(),
                e.error()));
      }
      for (Overlap overlap : graph.overlaps()) {
        overlaps.add(
            new Overlap(
                overlap.edges().stream().map(edge -> firstEdge + edge).toList(),
                overlap.sameSense()));
      }
      vertices.addAll(graph.vertices());
      unresolved.addAll(graph.unresolved());
    }
    return new Intersection(guarantee, vertices, edges, overlaps, unresolved);
  }
}
