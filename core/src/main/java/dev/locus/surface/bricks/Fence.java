package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Tracer;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * The sides of a chart's two tiles, as curves in the chart. Each stands a tolerance outside its
 * tile, so that sides of the two surfaces that coincide never cut each other.
 */
final class Fence {
  /** Beside a pole a tolerance is a large angle; a side moves by at most this share of its tile. */
  private static final double MOST_ROOM = 0.01;

  /** A fence has a tolerance of room, so it is traced this many times less finely than a branch. */
  private static final double ROUGH = 50;

  /** Across a wide gap a model's feet slant, so a side is traced this share past them. */
  private static final double LONGER = 0.1;

  private static final int MAX_STEPS = 12;

  /** A stretch of the side at end 0 or 1 of parameter k. */
  record Rail(Course course, int k, int end) {}

  final List<Rail> rails = new ArrayList<>();
  private final Chart chart;
  private final Couple couple;
  private final Sheet own;
  private final Sheet target;

  /** The low and the high end of each of the four parameters. */
  private final double[] limits = new double[8];

  /** Whether all plots are inside, by the bounds alone. */
  private boolean clear = true;

  Fence(Chart chart) {
    this.chart = chart;
    couple = chart.couple();
    own = couple.sheet(chart.side());
    target = couple.sheet(1 - chart.side());
    couple.moveTo(chart.guess(0.5, 0.5, new double[Track.WIDTH]));
    for (int k = 0; k < 4; k++) {
      double speed = couple.sheet(k / 2).speed(k % 2);
      limits[2 * k] = -Math.min(MOST_ROOM, couple.tolerance() / speed);
      limits[2 * k + 1] = 1 - limits[2 * k];
    }
    Plot frame = chart.frame();
    if (chart.isBand()) {
      enclose(chart.side(), new double[] {frame.x0(), frame.x1(), frame.y0(), frame.y1()});
    }
    enclose(1 - chart.side(), chart.feet());
  }

  /** Adds those sides of a tile that a rectangle of its parameters reaches past. */
  private void enclose(int surface, double[] range) {
    for (int side = 0; side < 4; side++) {
      double limit = limits[4 * surface + side];
      int running = 2 - (side & 2);
      double more = LONGER * (range[running + 1] - range[running]);
      double from = Math.max(limits[4 * surface + running], range[running] - more);
      double to = Math.min(limits[4 * surface + running + 1], range[running + 1] + more);
      if (side % 2 == 0 ? range[side] < limit : range[side] > limit) {
        clear = false;
        if (from < to) {
          trace(2 * surface + side / 2, side % 2, from, to);
        }
      }
    }
  }

  private void trace(int k, int end, double from, double to) {
    double[] seed = chart.guess(0.5, 0.5, new double[Track.WIDTH]);
    int first = Track.PARAMETERS + 2 * chart.side();
    double fixed = limits[2 * k + end];
    Sheet owner = couple.sheet(k / 2);
    couple.moveTo(seed);
    List<Track> tracks =
        Tracer.trace(
            (t, point) -> {
              double along = from + t * (to - from);
              owner.evaluate(k % 2 == 0 ? fixed : along, k % 2 == 0 ? along : fixed);
              if (k / 2 != chart.side()) {
                own.evaluate(seed[first], seed[first + 1]);
                climb();
              }
              couple.read(point);
            },
            couple,
            ROUGH * couple.tolerance());
    for (Track track : tracks) {
      for (Course part : new Course(track.channel(first), track.channel(first + 1)).on(chart)) {
        rails.add(new Rail(part, k, end));
      }
    }
  }

  /** Moves the own cursor to where the normal at the target's cursor meets its patch. */
  private void climb() {
    Point normal = target.normal();
    for (int step = 0; step < MAX_STEPS; step++) {
      Point sideways = normal.cross(target.point().minus(own.point()));
      double scale = 1 / own.tangent(0).cross(own.tangent(1)).dot(normal);
      if (sideways.length() <= Tracer.ACCURACY * couple.tolerance() || !Double.isFinite(scale)) {
        return;
      }
      own.evaluate(
          Math.max(-1, Math.min(2, own.u + sideways.dot(own.tangent(1)) * scale)),
          Math.max(-1, Math.min(2, own.v - sideways.dot(own.tangent(0)) * scale)));
    }
  }

  /** Returns whether a point of the chart, and its foot, are inside the fence. */
  boolean holds(double[] at) {
    return clear || holds(at, 1);
  }

  /** Does the same for a fence that stands 1 tolerance outside the tiles, or −1 inside. */
  boolean holds(double[] at, int outside) {
    double[] point = new double[Track.WIDTH];
    chart.lift(at[0], at[1], point);
    for (int k = 0; k < 4; k++) {
      double value = point[Track.PARAMETERS + k];
      if (!(Math.min(value, 1 - value) >= outside * limits[2 * k])) {
        return false;
      }
    }
    return true;
  }
}
