package dev.locus.surface.bricks;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Chebyshev;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A Bézier curve in the plane of a chart, or of a plot. */
final class Course {
  /** Well above the degree of any track or model, so that interpolants follow what they compose. */
  private static final int DEGREE = 22;

  private final double[][] channels;
  private final double[] box;

  Course(double[] first, double[] second) {
    channels = new double[][] {first, second};
    box =
        new double[] {
          Bernstein.min(first), Bernstein.max(first), Bernstein.min(second), Bernstein.max(second)
        };
  }

  /** Returns the coefficients of one coordinate, which the caller must not change. */
  double[] channel(int axis) {
    return channels[axis];
  }

  double at(int axis, double t) {
    return Bernstein.value(channels[axis], t);
  }

  /** Returns the stretches of a curve of the chart that lie in a plot, in that plot's shares. */
  List<Course> within(Plot plot, double slack) {
    double[] wide = {box[0] - slack, box[1] + slack, box[2] - slack, box[3] + slack};
    if (!plot.meets(wide)) {
      return List.of();
    }
    Cuts cuts = new Cuts();
    for (int side = 0; side < 4; side++) {
      double line = plot.limit(side / 2, side % 2) + (2 * (side % 2) - 1) * slack;
      cuts.addCrossings(channels[plot.axis(side / 2)], line);
    }
    double[] ts = cuts.sorted();
    List<Course> stretches = new ArrayList<>();
    for (int i = 0; i + 1 < ts.length; i++) {
      double first = at(0, 0.5 * (ts[i] + ts[i + 1]));
      double second = at(1, 0.5 * (ts[i] + ts[i + 1]));
      if (plot.meets(new double[] {first - slack, first + slack, second - slack, second + slack})) {
        stretches.add(
            new Course(shares(plot, 0, ts[i], ts[i + 1]), shares(plot, 1, ts[i], ts[i + 1])));
      }
    }
    return stretches;
  }

  private double[] shares(Plot plot, int direction, double start, double end) {
    double[] part = channels[plot.axis(direction)].clone();
    Bernstein.restrict(part, 0, part.length - 1, 1, start, end);
    Arrays.setAll(part, i -> plot.share(direction, part[i]));
    return part;
  }

  /** Returns the parameters of both ends, and of the points at which x turns. */
  double[] turns() {
    Cuts cuts = new Cuts();
    cuts.addCrossings(Bernstein.derivative(channels[0]), 0);
    return cuts.sorted();
  }

  /**
   * Returns the stretches of a curve on a chart's own tile that lie in its frame, as seen there.
   */
  List<Course> on(Chart chart) {
    List<Course> stretches = within(chart.frame(), 0);
    return chart.isBand() ? stretches.stream().map(part -> part.bent(chart)).toList() : stretches;
  }

  private Course bent(Chart chart) {
    return new Course(
        along((x, y) -> chart.toSquare(x, y)[0]), along((x, y) -> chart.toSquare(x, y)[1]));
  }

  /** Returns the interpolant of a function along the curve. */
  double[] along(DoubleBinaryOperator function) {
    Chebyshev nodes = Chebyshev.of(DEGREE);
    double[] samples = new double[nodes.size()];
    Arrays.setAll(samples, i -> function.applyAsDouble(at(0, nodes.node(i)), at(1, nodes.node(i))));
    return nodes.bernstein(nodes.series(samples, 1), 1);
  }
}
