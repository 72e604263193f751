package dev.locus.surface.pair;

import dev.locus.geometry.Interval;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A place that could not be decided.
 *
 * @param points points of seven numbers, as in a {@link Piece}, whose parameters span the place
 * @param reason why, in words for a user
 */
public record Doubt(List<double[]> points, String reason) {

  /** Returns a doubt about the whole of two surfaces. */
  public static Doubt everywhere(Atlas a, Atlas b, String reason) {
    double[] first = a.limits();
    double[] second = b.limits();
    return new Doubt(
        List.of(
            new double[] {0, 0, 0, first[0], first[2], second[0], second[2]},
            new double[] {0, 0, 0, first[1], first[3], second[1], second[3]}),
        reason);
  }

  /** Returns the doubt in the surfaces' own parameters. */
  public Unresolved toUnresolved(Atlas a, Atlas b) {
    return new Unresolved(region(a, Track.PARAMETERS), region(b, Track.PARAMETERS + 2), reason);
  }

  private Region region(Atlas atlas, int first) {
    Carrier carrier = Carrier.of(atlas.surface());
    List<Interval> ranges = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      int channel = first + axis;
      Interval domain = carrier.domain(axis);
      DoubleSummaryStatistics values =
          points.stream().mapToDouble(point -> point[channel]).summaryStatistics();
      double low = domain.clamp(carrier.own(axis, values.getMin()));
      double high = domain.clamp(carrier.own(axis, values.getMax()));
      ranges.add(low <= high ? new Interval(low, high) : domain);
    }
    return new Region(0, ranges);
  }
}
