package dev.locus.harness;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The totals of some cases. Ratios are taken only where both sides are right or unrefuted.
 *
 * @param cases how many there are
 * @param locus Locus's totals
 * @param occt OCCT's
 * @param compared on how many cases the ratios rest
 * @param speedUp the geometric mean of OCCT's time over Locus's
 * @param leastSpeedUp the least such ratio
 * @param controlPointRatio the median of Locus's number of control points over OCCT's
 */
public record Score(
    int cases,
    Tally locus,
    Tally occt,
    int compared,
    @Nullable Double speedUp,
    @Nullable Double leastSpeedUp,
    @Nullable Double controlPointRatio) {

  /** One side's number of cases with each verdict, and its times over all cases. */
  public record Tally(Map<Standing, Integer> verdicts, double medianSeconds, double worstSeconds) {
    static Tally of(List<Side> sides) {
      Map<Standing, Integer> verdicts = new EnumMap<>(Standing.class);
      sides.forEach(side -> verdicts.merge(side.verdict(), 1, Integer::sum));
      List<Double> times = sides.stream().map(Side::seconds).toList();
      return times.isEmpty()
          ? new Tally(verdicts, 0, 0)
          : new Tally(verdicts, median(times), times.stream().reduce(0.0, Math::max));
    }
  }

  static Score of(List<Comparison> cases) {
    List<Side> occt = new ArrayList<>();
    List<Double> speedUps = new ArrayList<>();
    List<Double> sizes = new ArrayList<>();
    for (Comparison one : cases) {
      Side ours = one.locus();
      Side theirs = one.occt();
      if (theirs != null) {
        occt.add(theirs);
        if (ours.verdict().isGood() && theirs.verdict().isGood()) {
          speedUps.add(theirs.seconds() / ours.seconds());
          if (controlPoints(ours) > 0 && controlPoints(theirs) > 0) {
            sizes.add((double) controlPoints(ours) / controlPoints(theirs));
          }
        }
      }
    }
    double meanLog = speedUps.stream().mapToDouble(Math::log).average().orElse(0);
    return new Score(
        cases.size(),
        Tally.of(cases.stream().map(Comparison::locus).toList()),
        Tally.of(occt),
        speedUps.size(),
        speedUps.isEmpty() ? null : Math.exp(meanLog),
        speedUps.stream().min(Double::compare).orElse(null),
        sizes.isEmpty() ? null : median(sizes));
  }

  private static int controlPoints(Side side) {
    Side.Graph graph = side.graph();
    return graph == null ? 0 : graph.controlPoints();
  }

  private static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
