package dev.locus.tool.fit;

import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.trace.Track;

/** A stretch of a route as a Chebyshev series, from which one polynomial span is cut. */
final class Segment {
  /** The degree of the series: enough above that of a span to show what the span leaves out. */
  static final int DEGREE = 14;

  /** Where the numbers of the three curves begin among the seven, and where the last one ends. */
  static final int[] GROUPS = {0, 3, 5, Track.WIDTH};

  private static final int WIDTH = Track.WIDTH;

  final double from;
  final double to;

  /** How far in space a unit of each of the seven numbers moves a point. */
  final double[] speeds = {1, 1, 1, 0, 0, 0, 0};

  private final double[] samples = new double[(DEGREE + 1) * WIDTH];
  private final double[] series;

  Segment(Route route, Carrier a, Carrier b, double from, double to) {
    this.from = from;
    this.to = to;
    double[] point = new double[WIDTH];
    for (int i = 0; i <= DEGREE; i++) {
      route.evaluate(i == DEGREE ? to : from + (to - from) * Chebyshev.of(DEGREE).node(i), point);
      System.arraycopy(point, 0, samples, i * WIDTH, WIDTH);
      if (i == 3 || i == DEGREE - 3) {
        a.widen(point, 3, speeds, 3);
        b.widen(point, 5, speeds, 5);
      }
    }
    series = Chebyshev.of(DEGREE).series(samples, WIDTH);
  }

  /** Returns how far in space a curve of the given degree strays from the series. */
  double error(int group, int degree) {
    double squares = 0;
    for (int c = GROUPS[group]; c < GROUPS[group + 1]; c++) {
      double[] cut = cut(c, degree);
      double sum = 0;
      for (int k = Math.max(0, degree - 3); k <= DEGREE; k++) {
        sum += Math.abs(series[k * WIDTH + c] - (k <= degree ? cut[k] : 0));
      }
      squares += sum * sum * speeds[c] * speeds[c];
    }
    return Math.sqrt(squares);
  }

  /** Returns how far in space the series strays from a point of the route. */
  double distance(double at, double[] point) {
    double[] channel = new double[DEGREE + 1];
    double squares = 0;
    for (int c = 0; c < 3; c++) {
      for (int k = 0; k <= DEGREE; k++) {
        channel[k] = series[k * WIDTH + c];
      }
      double difference = Chebyshev.value(channel, (at - from) / (to - from)) - point[c];
      squares += difference * difference;
    }
    return Math.sqrt(squares);
  }

  /**
   * Cuts one number's series down to a degree. The terms that are dropped are folded into the
   * highest two of their parity so that values, and from degree 3 derivatives, at both ends stay:
   * T_k is 1 at the end and its derivative is k².
   */
  private double[] cut(int channel, int degree) {
    double[] cut = new double[degree + 1];
    for (int k = 0; k <= DEGREE; k++) {
      double term = series[k * WIDTH + channel];
      int high = degree - (k - degree) % 2;
      int low = high - 2;
      if (k <= degree) {
        cut[k] = term;
      } else if (degree < 3) {
        cut[high] += term;
      } else {
        double share = (double) (k * k - low * low) / (high * high - low * low);
        cut[high] += share * term;
        cut[low] += (1 - share) * term;
      }
    }
    return cut;
  }

  /** Returns the Bézier coefficients of one number at a degree; they meet the route at the ends. */
  double[] bezier(int channel, int degree) {
    double[] bezier = Chebyshev.of(degree).bernstein(cut(channel, degree), 1);
    bezier[0] = samples[channel];
    bezier[degree] = samples[DEGREE * WIDTH + channel];
    boolean constant = true;
    for (int i = 1; i <= DEGREE; i++) {
      constant &= Math.abs(samples[i * WIDTH + channel] - bezier[0]) <= 8 * Math.ulp(bezier[0]);
    }
    for (int i = 1; constant && i < degree; i++) {
      bezier[i] = bezier[0];
    }
    return bezier;
  }
}
