package dev.locus.exact.graph;

import dev.locus.exact.algebra.Effort;
import dev.locus.geometry.NurbsCurve;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.EdgeFitter;
import dev.locus.tool.fit.Fit;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Arc;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** Joins the strands of a proved graph into edges, and fits those in parallel (Yang 5.4). */
public final class Assembly {
  /** A strand under this share of the tolerance is too short to fit, and to be missed. */
  private static final double NEGLIGIBLE = 1e-3;

  private final Operand domain;
  private final Operand other;
  private final Job job;
  private final Map<Integer, List<Step>> leaving = new LinkedHashMap<>();
  private final Map<Integer, Integer> vertexOfNode = new HashMap<>();
  private final List<Vertex> vertices = new ArrayList<>();
  private final Set<Strand> taken = new HashSet<>();
  private final List<List<Step>> chains = new ArrayList<>();

  private Assembly(Operand domain, Operand other, Job job) {
    this.domain = domain;
    this.other = other;
    this.job = job;
  }

  /** Returns the result, whose first input is the domain operand. */
  public static Intersection of(Proof proof, Job job) {
    return new Assembly(proof.domain(), proof.other(), job).assemble(proof);
  }

  private Intersection assemble(Proof proof) {
    for (Strand strand : proof.strands()) {
      for (Step step : List.of(new Step(strand, true), new Step(strand, false))) {
        leaving.computeIfAbsent(step.from(), node -> new ArrayList<>()).add(step);
      }
    }
    leaving.values().stream().filter(steps -> !isSmooth(steps)).forEach(this::addVertex);
    for (List<Step> steps : leaving.values()) {
      if (vertexOfNode.containsKey(steps.get(0).from())) {
        steps.forEach(this::addChain);
      }
    }
    for (List<Step> steps : leaving.values()) {
      if (!taken.contains(steps.get(0).strand())) {
        addVertex(steps);
        addChain(steps.get(0));
      }
    }
    boolean trimmed = domain.outline() != null || other.outline() != null;
    for (Proof.Lone lone : proof.isolated()) {
      vertices.add(vertex(lone.spot(), Kinds.isolated(lone.spot(), trimmed)));
    }
    List<Edge> edges = job.map(chains, chain -> Effort.metered(job, () -> fit(chain)));
    List<Unresolved> unresolved = new ArrayList<>(proof.undecided());
    for (int k = 0; k < edges.size(); k++) {
      if (!(edges.get(k).error() <= job.tolerance())) {
        unresolved.add(unfitted(chains.get(k)));
      }
    }
    List<Overlap> overlaps =
        IntStream.range(0, proof.senses().size())
            .mapToObj(k -> new Overlap(bounding(k), proof.senses().get(k)))
            .toList();
    return new Intersection(Guarantee.EXACT, vertices, edges, overlaps, unresolved);
  }

  private List<Integer> bounding(int overlap) {
    return IntStream.range(0, chains.size())
        .filter(k -> chains.get(k).get(0).strand().overlap() == overlap)
        .boxed()
        .toList();
  }

  /** Returns whether one edge can run through a node: no end, corner, seam or pole is there. */
  private static boolean isSmooth(List<Step> steps) {
    Step first = steps.get(0);
    Step last = steps.get(steps.size() - 1);
    return steps.size() == 2
        && first.strand().contact() == last.strand().contact()
        && first.at(0).continues(last.at(0))
        && Kinds.isStraight(first, last);
  }

  private void addVertex(List<Step> steps) {
    vertexOfNode.put(steps.get(0).from(), vertices.size());
    vertices.add(vertex(steps.get(0).at(0), Kinds.of(steps)));
  }

  private static Vertex vertex(Spot spot, VertexKind kind) {
    return new Vertex(
        spot.domain().point(), kind, spot.domain().location(), spot.other().location());
  }

  private void addChain(Step first) {
    List<Step> chain = new ArrayList<>();
    for (Step step = first; taken.add(step.strand()); ) {
      chain.add(step);
      if (!vertexOfNode.containsKey(step.to())) {
        List<Step> onward = Objects.requireNonNull(leaving.get(step.to()));
        step = onward.get(onward.get(0).equals(step.reversed()) ? 1 : 0);
      }
    }
    if (!chain.isEmpty()) {
      chains.add(chain);
    }
  }

  private Edge fit(List<Step> chain) {
    Step first = chain.get(0);
    Step last = chain.get(chain.size() - 1);
    List<Arc> arcs =
        chain.stream().flatMap(step -> step.arcs(NEGLIGIBLE * job.tolerance())).toList();
    Carrier a = domain.carrier();
    Carrier b = other.carrier();
    Fit fit =
        arcs.isEmpty()
            ? chord(first.at(0), last.at(1))
            : Confinement.of(EdgeFitter.fitArcs(a, b, arcs, job.tolerance()), a, b);
    return fit.edge(
        Objects.requireNonNull(vertexOfNode.get(first.from())),
        Objects.requireNonNull(vertexOfNode.get(last.to())),
        first.strand().contact());
  }

  /** Keeps an edge that is far shorter than the tolerance, as a straight one. */
  private Fit chord(Spot from, Spot to) {
    double[][] ends = new double[2][Track.WIDTH];
    from.write(ends[0]);
    to.write(ends[1]);
    return new Fit(
        line(ends, 0, 3),
        line(ends, 3, domain.carrier().dimension()),
        line(ends, 5, other.carrier().dimension()),
        from.other().point().distance(to.domain().point()));
  }

  private static NurbsCurve line(double[][] ends, int first, int count) {
    double[][] points =
        Arrays.stream(ends)
            .map(end -> Arrays.copyOfRange(end, first, first + count))
            .toArray(double[][]::new);
    return NurbsCurve.of(1, new double[] {0, 0, 1, 1}, points);
  }

  private Unresolved unfitted(List<Step> chain) {
    List<Spot> spots = chain.stream().map(step -> step.at(0.5)).toList();
    return new Unresolved(
        domain.grid().region(spots.stream().map(spot -> spot.domain().index()).toList()),
        other.grid().region(spots.stream().map(spot -> spot.other().index()).toList()),
        "an edge was proved, but could not be fitted within the tolerance");
  }
}
