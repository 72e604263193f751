package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.geometry.Point;
import dev.locus.tool.spline.Knots;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The control net of a curve or surface, from which patches are cut. A curve has no knots in v.
 *
 * @param rounded the control points in doubles, row by row
 * @param weights their weights in doubles
 * @param exact gives wx, wy, wz and w of a control point as written, all scaled alike
 */
record Spline(
    Knots u,
    @Nullable Knots v,
    List<Point> rounded,
    List<Double> weights,
    IntFunction<List<Ball>> exact) {

  private IntStream window(int row, int column) {
    Knots across = v;
    IntStream rows = IntStream.rangeClosed(row - u.degree(), row);
    return across == null
        ? rows
        : rows.flatMap(
            i ->
                IntStream.rangeClosed(column - across.degree(), column)
                    .map(j -> i * across.size() + j));
  }

  /** Returns a box around the patch over two spans, with room for the rounding of its points. */
  Box box(int row, int column) {
    return window(row, column)
        .mapToObj(rounded::get)
        .map(p -> Box.around(p, 4 * Math.ulp(p.length()) + Math.sqrt(Double.MIN_NORMAL)))
        .reduce(Box::hull)
        .orElseThrow();
  }

  RationalPatch patch(int row, int column) {
    return Extraction.blend(
        Extraction.basis(u, row, 0),
        v == null ? List.of(Poly.ONE) : Extraction.basis(v, column, 1),
        window(row, column).mapToObj(exact).toList());
  }

  /** Inserts knots in floating point, which takes convex combinations alone. */
  Net net(int row, int column) {
    int[] window = window(row, column).toArray();
    double[] values = new double[4 * window.length];
    double size = 0;
    double heaviest = 0;
    for (int k = 0; k < window.length; k++) {
      double weight = weights.get(window[k]);
      Point p = rounded.get(window[k]).times(weight);
      System.arraycopy(new double[] {p.x(), p.y(), p.z(), weight}, 0, values, 4 * k, 4);
      size = Math.max(size, Math.abs(p.x()) + Math.abs(p.y()) + Math.abs(p.z()));
      heaviest = Math.max(heaviest, weight);
    }
    int rows = u.degree() + 1;
    int columns = window.length / rows;
    u.toBezier(row, values, 0, 4 * columns, 4 * columns);
    for (int i = 0; v != null && i < rows; i++) {
      v.toBezier(column, values, 4 * columns * i, 4, 4);
    }
    // Each direction takes two sweeps of under degree steps, whose shares are rounded too.
    double error = 4 * (rows + columns - 2) * Net.STEP_ERROR;
    return new Net(rows, columns, values, error * size + Double.MIN_NORMAL, error * heaviest);
  }

  /** Returns whether no inner knot is repeated more often than the degree. */
  boolean isContinuous() {
    return Stream.of(u, v)
        .filter(Objects::nonNull)
        .allMatch(
            knots -> {
              int[] spans = knots.spans();
              return IntStream.range(1, spans.length)
                  .allMatch(k -> spans[k] - spans[k - 1] <= knots.degree());
            });
  }
}
