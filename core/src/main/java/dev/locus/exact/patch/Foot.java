package dev.locus.exact.patch;

import dev.locus.geometry.Point;

/**
 * The parameters on a patch that come nearest to a point, in floating point. It guides proofs and
 * fills in curves, and decides nothing.
 *
 * @param distance from the patch there to the point
 */
public record Foot(double u, double v, double distance) {
  /** At a singular point each step only halves the error, and a double has 53 bits. */
  private static final int MOST_STEPS = 80;

  /** Keeps a step finite where the partial derivatives are dependent. */
  private static final double LEAST_DAMPING = 1e-28;

  /** Returns the distance that rounding alone can put between a patch and a point of it. */
  public static double noise(Net patch, Point point) {
    double size = point.length() + patch.point(0, 0).length() + patch.point(1, 1).length();
    return 0x1p-46 * (size + patch.point(0.5, 0.5).length());
  }

  /** Returns the best foot for a point that is known to lie on the patch. */
  public static Foot of(Net patch, Point target) {
    double noise = noise(patch, target);
    Foot best = from(patch, target, 0.5, 0.5);
    if (best.distance > noise) {
      for (Net cell : patch.partsNear(Box.around(target, 64 * noise))) {
        Foot foot = from(patch, target, cell);
        best = foot.distance < best.distance ? foot : best;
        if (best.distance <= noise) {
          break;
        }
      }
    }
    return best;
  }

  /** Descends from the centre of a cell. */
  public static Foot from(Net patch, Point target, Net cell) {
    return from(patch, target, cell.range(0).at(0.5), cell.range(1).at(0.5));
  }

  /** Descends from a guess by Levenberg and Marquardt's method, within the unit square. */
  public static Foot from(Net patch, Point target, double u, double v) {
    Point[] jet = patch.jet(u, v);
    Foot foot = new Foot(u, v, jet[0].distance(target));
    double floor = 0x1p-52 * target.length();
    double damping = LEAST_DAMPING;
    for (int step = 0; step < MOST_STEPS && foot.distance > floor && damping < 1e4; step++) {
      double[] next = foot.step(jet, target, damping);
      if (Math.abs(next[0] - foot.u) + Math.abs(next[1] - foot.v) < 0x1p-52) {
        break;
      }
      Point[] nextJet = patch.jet(next[0], next[1]);
      double distance = nextJet[0].distance(target);
      if (distance < foot.distance) {
        foot = new Foot(next[0], next[1], distance);
        jet = nextJet;
        damping = Math.max(LEAST_DAMPING, damping / 1e3);
      } else {
        damping *= damping < 1e-8 ? 1e4 : 10;
      }
    }
    return foot;
  }

  /** Returns the next parameters. One that is stopped by a side leaves the step to the other. */
  private double[] step(Point[] jet, Point target, double damping) {
    Point gap = target.minus(jet[0]);
    double uu = jet[1].dot(jet[1]);
    double vv = jet[2].dot(jet[2]);
    double uv = jet[1].dot(jet[2]);
    double shift = damping * (uu + vv) + Double.MIN_NORMAL;
    Point normal = jet[1].cross(jet[2]);
    double determinant = normal.dot(normal) + shift * (uu + vv + shift) + Double.MIN_NORMAL;
    double gapU = gap.dot(jet[1]);
    double gapV = gap.dot(jet[2]);
    double freeU = u + (gap.cross(jet[2]).dot(normal) + shift * gapU) / determinant;
    double freeV = v + (jet[1].cross(gap).dot(normal) + shift * gapV) / determinant;
    double nextU = clamp(freeU);
    double nextV = clamp(freeV);
    if (nextU != freeU) {
      nextV = clamp(v + (gapV - uv * (nextU - u)) / (vv + shift));
    }
    if (nextV != freeV) {
      nextU = clamp(u + (gapU - uv * (nextV - v)) / (uu + shift));
    }
    return new double[] {nextU, nextV};
  }

  private static double clamp(double x) {
    return Math.max(0, Math.min(1, x));
  }
}
