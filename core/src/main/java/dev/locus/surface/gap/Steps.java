package dev.locus.surface.gap;

import dev.locus.surface.pair.Piece;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Joins what lies in one piece of the zone of a plot. On each fibre the gap falls towards the
 * spine, so a step along one fibre stays in the zone.
 */
final class Steps {
  private final Spine spine;
  private final List<Fence> fences;
  private final List<Stretch> stretches;
  private final List<Run> runs;
  private final List<Run> steps = new ArrayList<>();

  private Steps(Spine spine, List<Fence> fences, List<Stretch> stretches, List<Run> runs) {
    this.spine = spine;
    this.fences = fences;
    this.stretches = stretches;
    this.runs = runs;
  }

  /** Returns the steps, and cuts the stretches and the runs where those meet them. */
  static List<Run> of(Spine spine, List<Fence> fences, List<Stretch> stretches, List<Run> runs) {
    Steps steps = new Steps(spine, fences, stretches, runs);
    steps.add();
    return steps.steps;
  }

  /** Joins each group of stretches that has no spine to what lies next on the way to the spine. */
  private void add() {
    Map<Segment.Joint, Integer> numbers = new HashMap<>();
    ToIntFunction<Segment.Joint> number = j -> numbers.computeIfAbsent(j, key -> numbers.size());
    List<Segment> low =
        stretches.stream().filter(s -> s.kind() == Piece.Kind.FRAME).map(Stretch::segment).toList();
    Clusters groups = new Clusters(2 * (low.size() + runs.size()));
    low.forEach(s -> groups.join(number.applyAsInt(s.start()), number.applyAsInt(s.end())));
    runs.forEach(run -> groups.join(number.applyAsInt(run.from()), number.applyAsInt(run.to())));
    Set<Integer> done = new HashSet<>();
    runs.forEach(run -> done.add(groups.find(number.applyAsInt(run.from()))));
    for (Segment segment : low) {
      if (segment.start().at[0] != segment.end().at[0]
          && done.add(groups.find(number.applyAsInt(segment.start())))) {
        step(segment);
      }
    }
  }

  private void step(Segment segment) {
    double[] from = segment.at(0.5);
    double way = Math.signum(spine.stepTo(from));
    // The nearest of the sides, the fences and the spine that lie that way.
    double nearest = way > 0 ? 1 : 0;
    List<Bivariate> curves = new ArrayList<>(List.of(spine.guide));
    fences.stream()
        .filter(fence -> !fence.equals(segment.fence()))
        .forEach(f -> curves.add(f.inside()));
    Bivariate met = null;
    for (Bivariate curve : curves) {
      for (double y : Bernstein.crossings(curve.fibre(from[0]), 0)) {
        if (way * (y - from[1]) > 0 && way * (y - nearest) < 0) {
          nearest = y;
          met = curve;
        }
      }
    }
    double[] to = {from[0], nearest};
    if (nearest == from[1]
        || fences.stream().anyMatch(f -> f.inside().value(to[0], 0.5 * (from[1] + to[1])) < 0)) {
      return;
    }
    Segment.Joint landing = met == spine.guide ? landOnSpine(to) : landOnOutline(to, met);
    Segment.Joint start = landing == null ? null : cut(segment, 0.5);
    if (start != null && landing != null) {
      steps.add(new Run(0, start, landing));
    }
  }

  private Segment.@Nullable Joint landOnSpine(double[] at) {
    for (Run run : runs) {
      if (run.lane() == spine.lane(at) && run.from().at[0] <= at[0] && at[0] <= run.to().at[0]) {
        Segment.Joint joint = new Segment.Joint(at, false, null);
        runs.remove(run);
        runs.addAll(
            List.of(new Run(run.lane(), run.from(), joint), new Run(run.lane(), joint, run.to())));
        return joint;
      }
    }
    return null;
  }

  private Segment.@Nullable Joint landOnOutline(double[] at, @Nullable Bivariate fence) {
    for (Stretch stretch : stretches) {
      Segment segment = stretch.segment();
      Fence own = segment.fence();
      double t = (at[1 - segment.axis()] - segment.from()) / (segment.to() - segment.from());
      boolean same =
          own == null
              ? fence == null && segment.axis() == 1 && segment.level() == at[1]
              : own.inside() == fence;
      if (same && stretch.kind() == Piece.Kind.FRAME && t >= 0 && t <= 1) {
        return cut(segment, t);
      }
    }
    return null;
  }

  private Segment.@Nullable Joint cut(Segment segment, double t) {
    for (Stretch stretch : stretches) {
      if (stretch.segment().equals(segment)) {
        List<Segment> parts = segment.cut(new double[] {0, t, 1});
        stretches.remove(stretch);
        parts.forEach(
            p -> stretches.add(new Stretch(p, stretch.kind(), stretch.order(), stretch.gap())));
        return parts.get(0).end();
      }
    }
    return null;
  }
}
