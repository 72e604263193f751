package dev.locus.models.generate;

import static dev.locus.models.generate.SmoothFigures.point;

import dev.locus.geometry.Point;
import dev.locus.models.generate.Polygon.Side;
import java.util.List;

/**
 * Rejects draws that have a second reading at tolerance. The zone in which the gap is below some
 * level changes its topology only at a critical value of the gap, inside the domain or along its
 * boundary. So if no critical value lies between 0 and {@link #CLEAR}, the zone shrinks onto the
 * zero set at every level that a result may use. The search is numerical.
 */
final class Fairness {
  /** Twice the upper end of the band in which either reading is right, in tolerances. */
  private static final double CLEAR = 20;

  /** A third of the clearance between figures, so that every basin holds a seed. */
  private static final double SEED_SPACING = 0.01;

  private static final int SIDE_SAMPLES = 2000;
  private static final int NEWTON_STEPS = 12;
  private static final double DIFFERENCE_STEP = 1e-6;

  /** The gap changes by less than 1% across a seed's cell where its logarithm is this flat. */
  private static final double FLAT = 1;

  private Fairness() {}

  static void check(Gap gap, List<Figure> figures, Polygon domain, Arrangement graph) {
    for (Figure figure : figures) {
      for (Point narrow : figure.narrows()) {
        Unfair.unless(gap.at(narrow) > CLEAR, "a designed gap is too narrow");
      }
    }
    domain.sides().forEach(side -> checkSide(gap, side, graph));
    int seeds = (int) (1 / SEED_SPACING);
    for (int i = -seeds; i < seeds; i++) {
      for (int j = -seeds; j < seeds; j++) {
        Point seed = point((i + 0.4) * SEED_SPACING, (j + 0.7) * SEED_SPACING);
        if (gap.at(seed) < 2 * CLEAR) {
          Unfair.unless(!findsLowCriticalPoint(gap, seed, domain), "a shallow saddle or summit");
        }
      }
    }
  }

  /** Along a side, each low extremum must be a zero that the graph has a vertex for. */
  private static void checkSide(Gap gap, Side side, Arrangement graph) {
    Point middle = Polygon.between(side.from(), side.to(), 0.5);
    boolean inZeroSet =
        gap.factors().stream()
            .anyMatch(
                f ->
                    f.degree(1, 1) == 1
                        && Math.abs(f.at(middle)) + Math.abs(f.at(side.to())) < Polygon.ON_SIDE);
    if (inZeroSet) {
      return;
    }
    double spacing = side.from().distance(side.to()) / SIDE_SAMPLES;
    double[] gaps = new double[SIDE_SAMPLES + 1];
    for (int i = 0; i <= SIDE_SAMPLES; i++) {
      gaps[i] = gap.at(side.from().plus(side.direction().times(i * spacing)));
    }
    for (int i = 0; i <= SIDE_SAMPLES; i++) {
      double before = gaps[i == 0 ? 1 : i - 1];
      double after = gaps[i == SIDE_SAMPLES ? i - 1 : i + 1];
      if (gaps[i] < CLEAR && (gaps[i] - before) * (gaps[i] - after) >= 0) {
        Point place = side.from().plus(side.direction().times(i * spacing));
        Unfair.unless(
            gaps[i] <= Math.min(before, after)
                && graph.vertices().stream().anyMatch(v -> v.distance(place) <= spacing),
            "a shallow extremum on a side");
      }
    }
  }

  /** Runs Newton's method on the gradient of log gap, damped so that a ridge counts too. */
  private static boolean findsLowCriticalPoint(Gap gap, Point seed, Polygon domain) {
    Point at = seed;
    for (int step = 0; step < NEWTON_STEPS && at.distance(seed) < 3 * SEED_SPACING; step++) {
      Point slope = slope(gap, at);
      if (slope.length() < FLAT) {
        return gap.at(at) < CLEAR && domain.depth(at) > 0;
      }
      double h = 10 * DIFFERENCE_STEP;
      Point byX = slope(gap, at.plus(point(h, 0))).minus(slope).times(1 / h);
      Point byY = slope(gap, at.plus(point(0, h))).minus(slope).times(1 / h);
      double damping = 1e-8 * (byX.dot(byX) + byY.dot(byY));
      double xx = byX.dot(byX) + damping;
      double yy = byY.dot(byY) + damping;
      double xy = byX.dot(byY);
      double x = byX.dot(slope);
      double y = byY.dot(slope);
      at = at.minus(point(yy * x - xy * y, xx * y - xy * x).times(1 / (xx * yy - xy * xy)));
    }
    return false;
  }

  private static Point slope(Gap gap, Point at) {
    Point dx = point(DIFFERENCE_STEP, 0);
    Point dy = point(0, DIFFERENCE_STEP);
    return point(
            Math.log(gap.at(at.plus(dx)) / gap.at(at.minus(dx))),
            Math.log(gap.at(at.plus(dy)) / gap.at(at.minus(dy))))
        .times(0.5 / DIFFERENCE_STEP);
  }
}
