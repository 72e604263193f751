package dev.locus.tool.trace;

import dev.locus.tool.bezier.Chebyshev;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns an arc into tracks by Chebyshev interpolation, halving it where the series falls slowly.
 */
public final class Tracer {
  /** Tracks follow their arcs to this share of the tolerance, which leaves the rest to fitting. */
  public static final double ACCURACY = 1e-3;

  /** The nodes of the low degree are among those of the high one, so no sample is wasted. */
  private static final int LOW = 7;

  private static final int HIGH = 2 * LOW;

  /**
   * Limits the work on an arc that is noisy or not smooth. The check of the fit has the last word.
   */
  private static final int MAX_TRACKS = 96;

  private static final double SHORTEST = 0x1p-24;

  private static final int WIDTH = Track.WIDTH;

  /** A tail of more than this many times the accuracy is never put down to noise. */
  private static final double NOISY = 30;

  /** Terms that sum to this share of the accuracy are dropped. */
  private static final double DROPPED = 0.02;

  private final Arc arc;
  private final Metric metric;
  private final double accuracy;
  private final List<Track> tracks = new ArrayList<>();
  private final double[] point = new double[WIDTH];

  private Tracer(Arc arc, Metric metric, double accuracy) {
    this.arc = arc;
    this.metric = metric;
    this.accuracy = accuracy;
  }

  /** Returns tracks that follow an arc from its start to its end, and meet it at their ends. */
  public static List<Track> trace(Arc arc, Metric metric, double tolerance) {
    Tracer tracer = new Tracer(arc, metric, ACCURACY * tolerance);
    tracer.cover(0, 1, Double.POSITIVE_INFINITY);
    return tracer.tracks;
  }

  private void cover(double from, double to, double parentTail) {
    double[] samples = new double[(HIGH + 1) * WIDTH];
    double[] even = new double[(LOW + 1) * WIDTH];
    double[] speeds = {1, 1, 1, 0, 0, 0, 0};
    for (int i = 0; i <= LOW; i++) {
      sample(from, to, 2 * i, samples);
      System.arraycopy(point, 0, even, i * WIDTH, WIDTH);
      if (i == 1 || i == LOW - 1) {
        widen(speeds);
      }
    }
    double[] series = Chebyshev.of(LOW).series(even, WIDTH);
    double floor = accuracy + noise(samples, speeds);
    if (tail(series, speeds) > floor) {
      for (int i = 1; i < HIGH; i += 2) {
        sample(from, to, i, samples);
      }
      series = Chebyshev.of(HIGH).series(samples, WIDTH);
      double tail = tail(series, speeds);
      // A tail that is small, but that halving did not shrink, is noise in the samples.
      boolean noisy = tail > 0.25 * parentTail && tail < NOISY * floor;
      if (tail > floor && !noisy && tracks.size() < MAX_TRACKS && to - from > SHORTEST) {
        cover(from, 0.5 * (from + to), tail);
        cover(0.5 * (from + to), to, tail);
        return;
      }
    }
    tracks.add(track(series, samples, speeds, floor));
  }

  private void sample(double from, double to, int node, double[] samples) {
    arc.evaluate(node == HIGH ? to : from + (to - from) * Chebyshev.of(HIGH).node(node), point);
    System.arraycopy(point, 0, samples, node * WIDTH, WIDTH);
  }

  private void widen(double[] speeds) {
    double[] here = new double[WIDTH];
    metric.speeds(point, here);
    for (int c = Track.PARAMETERS; c < WIDTH; c++) {
      speeds[c] = Math.max(speeds[c], here[c]);
    }
  }

  private static double noise(double[] samples, double[] speeds) {
    double noise = 0;
    for (int c = 0; c < WIDTH; c++) {
      noise = Math.max(noise, 8 * speeds[c] * Math.ulp(samples[c]));
    }
    return noise;
  }

  /** Two terms, since every other one vanishes on a symmetric arc. */
  private static double tail(double[] series, double[] speeds) {
    int last = series.length / WIDTH - 1;
    return term(series, last, speeds) + term(series, last - 1, speeds);
  }

  private static double term(double[] series, int k, double[] speeds) {
    double most = 0;
    for (int c = 0; c < WIDTH; c++) {
      double size = speeds[c] * Math.abs(series[k * WIDTH + c]);
      most = size > most ? size : most;
    }
    return most;
  }

  private static Track track(double[] series, double[] samples, double[] speeds, double floor) {
    int degree = series.length / WIDTH - 1;
    double dropped = term(series, degree, speeds);
    while (degree > 1 && dropped < DROPPED * floor) {
      dropped += term(series, --degree, speeds);
    }
    double[] control = Chebyshev.of(degree).bernstein(series, WIDTH);
    System.arraycopy(samples, 0, control, 0, WIDTH);
    System.arraycopy(samples, HIGH * WIDTH, control, degree * WIDTH, WIDTH);
    for (int c = 0; c < WIDTH; c++) {
      if (isConstant(samples, c)) {
        for (int i = 0; i <= degree; i++) {
          control[i * WIDTH + c] = samples[c];
        }
      }
    }
    return new Track(control);
  }

  /** A parameter that is pinned to a side stays on it, bit for bit. */
  private static boolean isConstant(double[] samples, int channel) {
    for (int i = 2; i <= HIGH; i += 2) {
      if (samples[i * WIDTH + channel] != samples[channel]) {
        return false;
      }
    }
    return true;
  }
}
