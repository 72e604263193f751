package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;

/**
 * A connected piece of a plot between two fibres, which meets each fibre between them in one
 * interval. It lies in the zone, or to one side of it. The two fibres may be the same.
 */
final class Brick {
  /** A witness is looked for on the fibres at these shares of a brick. */
  private static final double[] FIBRES = {0.5, 0.02, 0.98, 0.15, 0.85, 0.32, 0.68};

  final Sweep sweep;
  final double x0;
  final double x1;

  /** The interval on the middle fibre. */
  final double low;

  final double high;

  /** Tells the brick from all others on a fibre; see {@link Sweep#key}. */
  final int key;

  /** The place among all bricks. */
  int number;

  /** Whether an edge runs through the brick, from one of its fibres to the other. */
  boolean crossed;

  /** Whether its ports have been looked up in the other charts. */
  boolean glued;

  /** Points of its ports that no other chart has, and that are on a boundary or in contact. */
  final List<Point> outlets = new ArrayList<>(0);

  /** Whether contact goes on from here inside both surfaces, where no chart is. */
  boolean leaks;

  /** Whether a port of the brick leads to no chart, and is out of contact. */
  boolean fades;

  Brick(Sweep sweep, double x0, double x1, double low, double high, int key) {
    this.sweep = sweep;
    this.x0 = x0;
    this.x1 = x1;
    this.low = low;
    this.high = high;
    this.key = key;
  }

  boolean isInZone() {
    return Math.abs(key) <= 1;
  }

  /** Returns the surfaces' parameters at one of four corners, roughly. */
  double[] corner(int which) {
    double[] at = sweep.plot.point(which < 2 ? x0 : x1, which % 2 == 0 ? low : high);
    return sweep
        .chart
        .couple()
        .toSurfaces(sweep.chart.guess(at[0], at[1], new double[Track.WIDTH]));
  }

  /** Returns whether the middle is clear of the tiles' sides, beyond which other rules hold. */
  boolean isOnTiles() {
    return sweep.fence.holds(sweep.plot.point(0.5 * (x0 + x1), 0.5 * (low + high)), -1);
  }

  /** Returns the least and the greatest size of the gap that are found in the brick. */
  double[] extremes() {
    double[] range = {Double.POSITIVE_INFINITY, 0};
    for (int i = 0; i < (x0 < x1 ? FIBRES.length : 1); i++) {
      double x = x0 + FIBRES[i] * (x1 - x0);
      for (Brick here : sweep.cut(x, x)) {
        if (here.key == key) {
          double[] fibre = sweep.gap.fibre(x);
          Bernstein.restrict(fibre, 0, fibre.length - 1, 1, here.low, here.high);
          Cuts places = new Cuts();
          places.addCrossings(fibre, 0);
          places.addCrossings(Bernstein.derivative(fibre), 0);
          for (double y : places.sorted()) {
            double size = Math.abs(Bernstein.value(fibre, y));
            range[0] = Math.min(range[0], size);
            range[1] = Math.max(range[1], size);
          }
        }
      }
    }
    return range;
  }
}
