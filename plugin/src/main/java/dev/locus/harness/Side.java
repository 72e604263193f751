package dev.locus.harness;

import dev.locus.models.check.PointSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one side of a comparison achieved. docs/harness.md defines each figure.
 *
 * @param intersector whose result this is
 * @param verdict what it is worth
 * @param reason why, unless it is right
 * @param seconds the best warm time; without a result, the time until it failed
 * @param graph the figures of an intersection
 * @param solid the figures of a Boolean's result
 * @param alternatives where OCCT has two intersectors for the job, the verdict and time of each;
 *     beside Locus's Boolean, that of OCCT's builder with Locus's curves
 */
public record Side(
    String intersector,
    Standing verdict,
    String reason,
    double seconds,
    @Nullable Graph graph,
    @Nullable Solid solid,
    @Nullable List<Side> alternatives) {

  /** The figures of an intersection. Those that an intersector does not state are absent. */
  public record Graph(
      @Nullable String guarantee,
      int branches,
      int points,
      int components,
      int singularPoints,
      @Nullable Integer tangentEdges,
      int overlaps,
      double length,
      double largestDistance,
      int controlPoints,
      @Nullable Boolean valid,
      Amount missed,
      Amount invented) {}

  /** The figures of a Boolean's result. */
  public record Solid(boolean valid, int solids, double volume, double tolerance, int fallbacks) {}

  /** A length of curves and a number of separate points. */
  public record Amount(double length, int points) {
    static Amount of(PointSet set) {
      return new Amount(set.length(), set.points().size());
    }
  }

  /** Returns this side with other ways to do its job. */
  Side with(List<Side> others) {
    return new Side(intersector, verdict, reason, seconds, graph, solid, others);
  }

  /** Returns a side without figures. */
  static Side bare(String intersector, Standing verdict, String reason, double seconds) {
    return new Side(intersector, verdict, reason, seconds, null, null, null);
  }
}
