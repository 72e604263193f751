package dev.locus.tool.cull;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Patch;

/**
 * Bounds a net, less an affine map, on the unit square and in the coordinates of a box. The
 * difference is f = g / w with g and w in Bernstein form, so f lies between the quotients of their
 * coefficients, and |f′| ≤ (|g′| + |f|·|w′|) / w.
 */
final class Deviation {
  private static final int WIDTH = Patch.WIDTH;

  private Deviation() {}

  static boolean hasPositiveWeights(double[] net) {
    for (int i = 3; i < net.length; i += WIDTH) {
      if (!(net[i] > 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns four triples, with a number for each axis of the box: the middle of the range of f, its
   * radius, and bounds on the derivatives of f by u and by v.
   *
   * @param riseU how far the affine map moves along the first axis as u goes from 0 to 1
   */
  static double[] of(Patch patch, double[] net, Box box, Point centre, double riseU, double riseV) {
    double[] offsets = {
      box.coordinate(0, centre.x(), centre.y(), centre.z()) - 0.5 * riseU,
      box.coordinate(1, centre.x(), centre.y(), centre.z()) - 0.5 * riseV,
      box.coordinate(2, centre.x(), centre.y(), centre.z())
    };
    int m = patch.degreeU();
    int n = patch.degreeV();
    if (!patch.isRational()) {
      return ofPolynomial(net, m, n, box.duals, offsets, riseU / m, riseV / n);
    }
    double[] g = new double[net.length];
    for (int at = 0; at < net.length; at += WIDTH) {
      for (int axis = 0; axis < 3; axis++) {
        g[at + axis] =
            box.coordinate(axis, net[at], net[at + 1], net[at + 2]) - offsets[axis] * net[at + 3];
      }
      g[at + 3] = net[at + 3];
    }
    return ofRational(
        raise(raise(g, m + 1, n + 1, 0, riseU), m + 2, n + 1, 1, riseV), m + 1, n + 1);
  }

  /** The hot path, in one pass: w is 1, and the affine map takes equal steps along the net. */
  private static double[] ofPolynomial(
      double[] net, int m, int n, double[] duals, double[] offsets, double stepU, double stepV) {
    double[] bounds = new double[12];
    double[] above = new double[n + 1];
    for (int axis = 0; axis < 3; axis++) {
      double x = duals[3 * axis];
      double y = duals[3 * axis + 1];
      double z = duals[3 * axis + 2];
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      long alongU = 0;
      long alongV = 0;
      for (int i = 0, at = 0; i <= m; i++) {
        double offset = offsets[axis] + (axis == 0 ? i * stepU : 0);
        double left = 0;
        for (int j = 0; j <= n; j++, at += WIDTH) {
          double f =
              x * net[at]
                  + y * net[at + 1]
                  + z * net[at + 2]
                  - (offset + (axis == 1 ? j * stepV : 0));
          low = Math.min(low, f);
          high = Math.max(high, f);
          alongU = i == 0 ? 0 : larger(alongU, f - above[j]);
          alongV = j == 0 ? alongV : larger(alongV, f - left);
          above[j] = f;
          left = f;
        }
      }
      bounds[axis] = 0.5 * (low + high);
      bounds[3 + axis] = 0.5 * (high - low);
      bounds[6 + axis] = m * Double.longBitsToDouble(alongU);
      bounds[9 + axis] = n * Double.longBitsToDouble(alongV);
    }
    return bounds;
  }

  /**
   * Raises the degree along an axis, and takes rise · parameter · w from that axis's coordinate.
   */
  private static double[] raise(double[] g, int rows, int columns, int axis, double rise) {
    int degree = axis == 0 ? rows : columns;
    int lines = axis == 0 ? columns : rows;
    int stride = axis == 0 ? WIDTH * columns : WIDTH;
    double[] raised = new double[WIDTH * (degree + 1) * lines];
    double step = 1.0 / degree;
    for (int line = 0; line < lines; line++) {
      int from = axis == 0 ? WIDTH * line : WIDTH * line * columns;
      int to = axis == 0 ? from : WIDTH * line * (columns + 1);
      for (int i = 0; i <= degree; i++, to += stride) {
        double share = i * step;
        int here = from + Math.min(i, degree - 1) * stride;
        int before = from + Math.max(i - 1, 0) * stride;
        raised[to] = g[here] + share * (g[before] - g[here]);
        raised[to + 1] = g[here + 1] + share * (g[before + 1] - g[here + 1]);
        raised[to + 2] = g[here + 2] + share * (g[before + 2] - g[here + 2]);
        raised[to + 3] = g[here + 3] + share * (g[before + 3] - g[here + 3]);
        raised[to + axis] -= rise * share * g[before + 3];
      }
    }
    return raised;
  }

  private static double[] ofRational(double[] g, int m, int n) {
    double[] bounds = new double[12];
    double lightest = range(g, bounds);
    for (int at = 0; at < g.length; at += WIDTH) {
      g[at] -= bounds[0] * g[at + 3];
      g[at + 1] -= bounds[1] * g[at + 3];
      g[at + 2] -= bounds[2] * g[at + 3];
    }
    int row = WIDTH * (n + 1);
    steepest(g, row, g.length - row, g.length, m / lightest, bounds, 6);
    steepest(g, WIDTH, row - WIDTH, row, n / lightest, bounds, 9);
    return bounds;
  }

  /** Writes the middles and radii, and returns the least weight. */
  private static double range(double[] g, double[] bounds) {
    double lowX = Double.POSITIVE_INFINITY;
    double lowY = lowX;
    double lowZ = lowX;
    double lightest = lowX;
    double highX = -lowX;
    double highY = highX;
    double highZ = highX;
    for (int at = 0; at < g.length; at += WIDTH) {
      double scale = 1 / g[at + 3];
      double x = g[at] * scale;
      double y = g[at + 1] * scale;
      double z = g[at + 2] * scale;
      lowX = Math.min(lowX, x);
      lowY = Math.min(lowY, y);
      lowZ = Math.min(lowZ, z);
      highX = Math.max(highX, x);
      highY = Math.max(highY, y);
      highZ = Math.max(highZ, z);
      lightest = Math.min(lightest, g[at + 3]);
    }
    bounds[0] = 0.5 * (lowX + highX);
    bounds[1] = 0.5 * (lowY + highY);
    bounds[2] = 0.5 * (lowZ + highZ);
    bounds[3] = 0.5 * (highX - lowX);
    bounds[4] = 0.5 * (highY - lowY);
    bounds[5] = 0.5 * (highZ - lowZ);
    return lightest;
  }

  /**
   * Bounds one derivative by the differences of neighbours, in runs that start at multiples of a
   * period. Magnitudes are compared by their bits, which have the same order and need no branch.
   */
  private static void steepest(
      double[] g, int stride, int run, int period, double scale, double[] bounds, int into) {
    long x = 0;
    long y = 0;
    long z = 0;
    long w = 0;
    for (int start = 0; start < g.length; start += period) {
      for (int at = start; at < start + run; at += WIDTH) {
        x = larger(x, g[at + stride] - g[at]);
        y = larger(y, g[at + stride + 1] - g[at + 1]);
        z = larger(z, g[at + stride + 2] - g[at + 2]);
        w = larger(w, g[at + stride + 3] - g[at + 3]);
      }
    }
    double weights = Double.longBitsToDouble(w);
    bounds[into] = scale * (Double.longBitsToDouble(x) + bounds[3] * weights);
    bounds[into + 1] = scale * (Double.longBitsToDouble(y) + bounds[4] * weights);
    bounds[into + 2] = scale * (Double.longBitsToDouble(z) + bounds[5] * weights);
  }

  private static long larger(long most, double value) {
    long excess = (Double.doubleToRawLongBits(value) & Long.MAX_VALUE) - most;
    return most + (excess & ~(excess >> 63));
  }
}
