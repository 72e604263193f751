package dev.locus.tool.fit;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.trace.Track;
import java.util.Arrays;

/** One polynomial span of the three fitted curves, and its distance from the inputs. */
final class Span {
  /** The residual is interpolated at this degree, well above that of the curves. */
  private static final int CHECK_DEGREE = 16;

  private static final int MAX_HALVINGS = 5;

  /** Parameter curves may leave the domain by this share of it, as they must near a boundary. */
  private static final double OVERHANG = 2e-8;

  final Segment segment;

  /** The Bézier coefficients of each of the seven numbers. */
  final double[][] channels = new double[Track.WIDTH][];

  /**
   * The distance from the curve in space to each input at its parameter curve: a bound on the
   * residual's interpolant, plus an estimate of the rest.
   */
  double error;

  /** Whether a parameter curve leaves its domain. */
  boolean overhangs;

  private final Carrier a;
  private final Carrier b;
  private final double tolerance;

  /** If confined, the parameter curves have their control points moved into the domains. */
  Span(
      Segment segment,
      int[] degrees,
      Carrier a,
      Carrier b,
      double tolerance,
      double[] joints,
      boolean confined) {
    this.segment = segment;
    this.a = a;
    this.b = b;
    this.tolerance = tolerance;
    for (int group = 0; group < 3; group++) {
      for (int c = Segment.GROUPS[group]; c < Segment.GROUPS[group + 1]; c++) {
        channels[c] = segment.bezier(c, degrees[group]);
        Carrier on = group == 1 ? a : b;
        int axis = c - Segment.GROUPS[group];
        for (int i = 1; confined && group > 0 && axis < on.dimension() && i < degrees[group]; i++) {
          channels[c][i] = on.domain(axis).clamp(channels[c][i]);
        }
        overhangs |= group > 0 && axis < on.dimension() && leaves(channels[c], on.domain(axis));
      }
    }
    double from = 0;
    for (double joint : joints) {
      double to = (joint - segment.from) / (segment.to - segment.from);
      check(from, to, 0);
      from = to;
    }
    check(from, 1, 0);
  }

  /**
   * Returns whether the control points next to end 0 or 1 are in the domains, as a joint must be.
   */
  boolean isClearAt(int end) {
    for (int c = Track.PARAMETERS; c < Track.WIDTH; c++) {
      Carrier on = c < 5 ? a : b;
      int axis = (c - Track.PARAMETERS) % 2;
      if (axis < on.dimension()
          && leaves(
              new double[] {channels[c][end == 0 ? 1 : channels[c].length - 2]}, on.domain(axis))) {
        return false;
      }
    }
    return true;
  }

  private static boolean leaves(double[] parameter, Interval domain) {
    double more = OVERHANG * domain.length();
    return !Bernstein.staysWithin(parameter, domain.low() - more, domain.high() + more);
  }

  /**
   * Bounds the residual, on a stretch where it is smooth, by the sum of its Chebyshev terms. The
   * last two count twice, to stand for those beyond.
   */
  private void check(double from, double to, int halvings) {
    Chebyshev nodes = Chebyshev.of(CHECK_DEGREE);
    double[] residuals = new double[6 * (CHECK_DEGREE + 1)];
    double seen = 0;
    for (int i = 0; i <= CHECK_DEGREE; i++) {
      double t = from + (to - from) * nodes.node(i);
      Point point = new Point(value(0, t), value(1, t), value(2, t));
      seen = Math.max(seen, residual(a, 3, t, point, residuals, 6 * i));
      seen = Math.max(seen, residual(b, 5, t, point, residuals, 6 * i + 3));
    }
    double[] series = nodes.series(residuals, 6);
    double bound = Math.max(sum(series, 0), sum(series, 3));
    double tail = sum(Arrays.copyOfRange(series, 6 * (CHECK_DEGREE - 1), series.length), 0);
    tail += sum(Arrays.copyOfRange(series, 6 * (CHECK_DEGREE - 1), series.length), 3);
    bound += tail;
    if (bound > tolerance && seen < tolerance && halvings < MAX_HALVINGS) {
      check(from, 0.5 * (from + to), halvings + 1);
      check(0.5 * (from + to), to, halvings + 1);
    } else {
      error = Math.max(error, bound);
    }
  }

  private double residual(Carrier on, int channel, double t, Point point, double[] out, int at) {
    double u = value(channel, t);
    double v = value(channel + 1, t);
    Point residual = on.point(u, v).minus(point);
    out[at] = residual.x();
    out[at + 1] = residual.y();
    out[at + 2] = residual.z();
    return residual.length();
  }

  private double value(int channel, double t) {
    return Bernstein.value(channels[channel], t);
  }

  private static double sum(double[] series, int first) {
    double sum = 0;
    for (int at = first; at < series.length; at += 6) {
      sum += new Point(series[at], series[at + 1], series[at + 2]).length();
    }
    return sum;
  }
}
