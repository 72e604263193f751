package dev.locus.tool.fit;

import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chain of tracks as one function of arc length, in the inputs' own parameters. */
final class Route {
  private static final int DEGREE = 12;

  /** The arc length need not be true, but it must be smooth across joints to this share. */
  private static final double SMOOTHNESS = 1e-9;

  private static final int MAX_HALVINGS = 4;

  /** A speed of high degree has up to this many units of rounding in the last place. */
  private static final double NOISE_ULPS = 1e3;

  /** Even by halving, these leave a parameter no digits. */
  private static final int MAX_STEPS = 60;

  /** A Newton step of this size leaves only rounding error. */
  private static final double SETTLED = 1e-7;

  /** A track with the Chebyshev series of its speed and its arc length. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Leg(Track track, double[] speed, double[] length) {}

  private final Carrier a;
  private final Carrier b;
  private final List<Leg> legs = new ArrayList<>();
  private final double[] starts;

  /** The arc lengths at which one run of tracks ends and the next begins, in order. */
  final double[] joints;

  /** Each run is smooth; smoothness may be lost between two of them. */
  Route(Carrier a, Carrier b, List<List<Track>> runs) {
    this.a = a;
    this.b = b;
    int[] ends = new int[runs.size()];
    for (int i = 0; i < ends.length; i++) {
      runs.get(i).forEach(track -> add(track, 0));
      ends[i] = legs.size();
    }
    starts = new double[legs.size() + 1];
    for (int i = 0; i < legs.size(); i++) {
      starts[i + 1] = starts[i] + Math.max(0, Chebyshev.value(legs.get(i).length, 1));
    }
    joints = new double[ends.length - 1];
    Arrays.setAll(joints, i -> starts[ends[i]]);
  }

  private void add(Track track, int halvings) {
    double[] speeds = new double[DEGREE + 1];
    for (int i = 0; i <= DEGREE; i++) {
      speeds[i] = track.velocity(Chebyshev.of(DEGREE).node(i)).length();
    }
    double[] speed = Chebyshev.of(DEGREE).series(speeds, 1);
    double tail = Math.abs(speed[DEGREE]) + Math.abs(speed[DEGREE - 1]);
    double noise = NOISE_ULPS * Math.ulp(track.end(0).length());
    if (tail > SMOOTHNESS * speed[0] + noise && halvings < MAX_HALVINGS) {
      add(track.part(0, 0.5), halvings + 1);
      add(track.part(0.5, 1), halvings + 1);
    } else {
      legs.add(new Leg(track, speed, Chebyshev.integral(speed)));
    }
  }

  double length() {
    return starts[legs.size()];
  }

  double start(int leg) {
    return starts[leg];
  }

  /** Returns the last leg that starts at or before an arc length. */
  int leg(double at) {
    int found = Arrays.binarySearch(starts, at);
    return Math.max(0, Math.min(legs.size() - 1, found >= 0 ? found : -found - 2));
  }

  /** Writes the seven numbers at an arc length. */
  void evaluate(double at, double[] point) {
    int index = leg(at);
    Leg leg = legs.get(index);
    double target = at - starts[index];
    double t = at >= starts[index + 1] ? 1 : target / (starts[index + 1] - starts[index]);
    double low = 0;
    double high = 1;
    for (int step = 0; step < MAX_STEPS && t > 0 && t < 1; step++) {
      double excess = Chebyshev.value(leg.length, t) - target;
      low = excess < 0 ? t : low;
      high = excess > 0 ? t : high;
      double move = excess / Chebyshev.value(leg.speed, t);
      t = t - move >= low && t - move <= high ? t - move : 0.5 * (low + high);
      if (Math.abs(move) < SETTLED) {
        break; // The step just taken has squared this error.
      }
    }
    leg.track.evaluate(t, point);
    for (int axis = 0; axis < 2; axis++) {
      point[3 + axis] = a.own(axis, point[3 + axis]);
      point[5 + axis] = b.own(axis, point[5 + axis]);
    }
  }
}
