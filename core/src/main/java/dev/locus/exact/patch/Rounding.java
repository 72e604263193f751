package dev.locus.exact.patch;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Rounds a patch that was not given as a B-spline into one, with the same parameters. */
public final class Rounding {
  /** A weight that needs more spans than this to show its sign all but vanishes. */
  private static final int MOST_SPANS = 64;

  private final List<List<Net>> cells;
  private final int m;
  private final int n;
  private final double[][] points;
  private final double[] weights;

  /** Halves the patch until all weights are positive. */
  private Rounding(RationalPatch patch, boolean surface) {
    m = patch.degree(0);
    n = patch.degree(1);
    if (m == 0 || (surface && n == 0)) {
      throw new IllegalArgumentException("the coordinates must depend on each parameter");
    }
    List<List<Net>> grid = List.of(List.of(patch.net()));
    while (grid.stream()
        .flatMap(List::stream)
        .anyMatch(cell -> Double.isInfinite(cell.accuracy()))) {
      if (grid.size() >= MOST_SPANS) {
        throw new IllegalArgumentException(
            "the denominator must stay away from zero in the domain");
      }
      grid =
          grid.stream()
              .flatMap(row -> Stream.of(half(row, false, surface), half(row, true, surface)))
              .toList();
    }
    cells = grid;
    int width = n * grid.get(0).size() + 1;
    points = new double[(m * grid.size() + 1) * width][3];
    weights = new double[points.length];
    for (int i = 0; i < grid.size(); i++) {
      for (int j = 0; j < grid.get(i).size(); j++) {
        copy(grid.get(i).get(j), i * m * width + j * n, width);
      }
    }
    double heaviest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, k -> weights[k] / heaviest);
  }

  private static List<Net> half(List<Net> row, boolean upper, boolean surface) {
    return row.stream()
        .map(cell -> cell.split(0, 0.5).get(upper ? 1 : 0))
        .flatMap(cell -> surface ? cell.split(1, 0.5).stream() : Stream.of(cell))
        .toList();
  }

  private void copy(Net cell, int first, int width) {
    double[] values = cell.homogeneous();
    for (int k = 0; k < (m + 1) * (n + 1); k++) {
      int at = first + k / (n + 1) * width + k % (n + 1);
      weights[at] = values[4 * k + 3];
      for (int c = 0; c < 3; c++) {
        points[at][c] = values[4 * k + c] / weights[at];
      }
    }
  }

  /** Returns a patch as a surface over two ranges. */
  public static NurbsSurface surface(RationalPatch patch, Interval u, Interval v) {
    Rounding net = new Rounding(patch, true);
    return NurbsSurface.of(
        net.m, net.n, net.knots(net.m, u), net.knots(net.n, v), net.points, net.weights);
  }

  /** Returns a patch in one variable as a curve over a range. */
  public static NurbsCurve curve(RationalPatch patch, Interval range) {
    Rounding net = new Rounding(patch, false);
    return NurbsCurve.of(net.m, net.knots(net.m, range), net.points, net.weights);
  }

  private double[] knots(int degree, Interval range) {
    int spans = cells.size();
    double[] knots = new double[degree * (spans + 1) + 2];
    Arrays.setAll(
        knots, k -> range.at((double) Math.min(spans, Math.max(0, k - 1) / degree) / spans));
    return knots;
  }
}
