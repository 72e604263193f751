package dev.locus.exact.filter;

import dev.locus.geometry.Point;
import java.util.Arrays;

/**
 * Bounds on the Newton map of a cube, with one parameter fixed and the matrix of the centre. If it
 * contracts, each value of the fixed parameter has at most one solution, a simple one.
 */
final class Contraction {
  /** Any factor under 1 would prove as much; this leaves room for the rounding of the sums. */
  private static final double FACTOR = 0.6;

  final Point[] rows;

  /** For each row, how far the map can stretch a move of one in every parameter. */
  final double[] stretch = new double[3];

  private final Cube cube;
  private final Point[] jet;
  private final int fixed;

  Contraction(Cube cube, Point[] centre, int fixed) {
    this.cube = cube;
    this.jet = centre;
    this.fixed = fixed;
    rows = Cube.inverse(centre, fixed);
  }

  /** Returns whether a tangent plane, or a plane of the inverse matrix, parts the two inputs. */
  boolean isEmpty() {
    return cube.isApartAlong(jet[0].cross(jet[1]))
        || cube.isApartAlong(jet[2].cross(jet[3]))
        || Arrays.stream(rows)
            .anyMatch(row -> Double.isFinite(row.length()) && cube.isApartAlong(row));
  }

  /**
   * Returns bounds on the derivative of a free parameter by the fixed one, along the solutions. It
   * is minus the inverse matrix times the fixed parameter's column, plus the stretch of itself.
   */
  double[] rate(int parameter) {
    if (!holds()) {
      throw new IllegalStateException("only a contraction has solutions with a rate");
    }
    double[][] slopes = new double[3][];
    Arrays.setAll(slopes, i -> cube.net(fixed).slope(fixed % 2, rows[i].times(fixed < 2 ? -1 : 1)));
    double fastest =
        Arrays.stream(slopes).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow()
            / (1 - FACTOR);
    int row = Math.floorMod(parameter - fixed - 1, 4);
    return new double[] {
      Math.nextDown(slopes[row][0] - stretch[row] * fastest),
      Math.nextUp(slopes[row][1] + stretch[row] * fastest)
    };
  }

  /** Fills in {@link #stretch}, and returns whether the map contracts. */
  boolean holds() {
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        int k = Cube.free(fixed, j);
        double[] slope = cube.net(k).slope(k % 2, k < 2 ? rows[i] : rows[i].times(-1));
        double identity = i == j ? 1 : 0;
        stretch[i] += Math.max(Math.abs(slope[0] - identity), Math.abs(slope[1] - identity));
      }
      if (!(stretch[i] < FACTOR)) {
        return false;
      }
    }
    return true;
  }
}
