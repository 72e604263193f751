package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.cull.Axis;
import dev.locus.tool.cull.Tile;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Bounds how far a run of tiles is from being one polynomial. Least squares picks the polynomial,
 * and the Bézier coefficients of the difference give the bound. Extending one tile over the next
 * instead would magnify the rounding of its control points by orders of magnitude.
 */
final class Misfit {
  private Misfit() {}

  /** Returns the bound, in space, for tiles that follow each other along an axis. */
  static double of(List<Tile> tiles, int axis) {
    Axis spans = tiles.get(0).atlas().axis(axis);
    int size = spans.degree() + 1;
    int first = tiles.get(0).span(axis);
    double start = spans.start(first);
    double length = spans.start(first + tiles.size()) - start;
    DMatrixRMaj restrictions = new DMatrixRMaj(size * tiles.size(), size);
    for (int t = 0; t < tiles.size(); t++) {
      double from = (spans.start(first + t) - start) / length;
      double to = (spans.start(first + t + 1) - start) / length;
      double[] matrix = Bernstein.restriction(size - 1, from, to);
      System.arraycopy(matrix, 0, restrictions.data, t * matrix.length, matrix.length);
    }
    DMatrixRMaj given = nets(tiles, axis, size);
    DMatrixRMaj fitted = new DMatrixRMaj(size, given.numCols);
    if (!CommonOps_DDRM.solve(restrictions, given, fitted)) {
      return Double.POSITIVE_INFINITY;
    }
    DMatrixRMaj residual = given.copy();
    CommonOps_DDRM.multAdd(-1, restrictions, fitted, residual);
    double reach = 0;
    double lightest = Double.POSITIVE_INFINITY;
    double inPoints = 0;
    double inWeights = 0;
    for (int at = 0; at < given.data.length; at += Patch.WIDTH) {
      reach = Math.max(reach, length(given.data, at) / given.data[at + 3]);
      lightest = Math.min(lightest, given.data[at + 3] - Math.abs(residual.data[at + 3]));
      inPoints = Math.max(inPoints, length(residual.data, at));
      inWeights = Math.max(inWeights, Math.abs(residual.data[at + 3]));
    }
    return lightest > 0 ? (inPoints + reach * inWeights) / lightest : Double.POSITIVE_INFINITY;
  }

  private static double length(double[] net, int at) {
    return new Point(net[at], net[at + 1], net[at + 2]).length();
  }

  /**
   * Returns the homogeneous nets in one frame and one scale, a row for each index along the axis.
   */
  private static DMatrixRMaj nets(List<Tile> tiles, int axis, int size) {
    int lines = tiles.get(0).atlas().axis(1 - axis).degree() + 1;
    DMatrixRMaj nets = new DMatrixRMaj(size * tiles.size(), Patch.WIDTH * lines);
    Point frame = tiles.get(tiles.size() / 2).patch().origin();
    for (int t = 0; t < tiles.size(); t++) {
      Patch patch = tiles.get(t).patch();
      double[] net = patch.net(0, 1, 0, 1);
      Point shift = patch.origin().minus(frame);
      double scale = (t == 0 ? 1 : nets.get(t * size - 1, 3)) / net[3];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < lines; j++) {
          int from = Patch.WIDTH * (axis == 0 ? i * lines + j : j * size + i);
          int to = nets.getIndex(t * size + i, Patch.WIDTH * j);
          nets.data[to] = scale * (net[from] + net[from + 3] * shift.x());
          nets.data[to + 1] = scale * (net[from + 1] + net[from + 3] * shift.y());
          nets.data[to + 2] = scale * (net[from + 2] + net[from + 3] * shift.z());
          nets.data[to + 3] = scale * net[from + 3];
        }
      }
    }
    return nets;
  }
}
