package dev.locus.surface;

import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Chebyshev;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** Piecewise polynomial surfaces for tests, with knots at which the polynomial really changes. */
final class Graphs {
  interface Map {
    Point at(double u, double v);
  }

  private Graphs() {}

  /** Returns the surface z = f(x, y), for an f that is a polynomial between the given breaks. */
  static NurbsSurface of(int degree, double[] xs, double[] ys, DoubleBinaryOperator f) {
    return of(degree, xs, ys, (Map) (x, y) -> new Point(x, y, f.applyAsDouble(x, y)));
  }

  static NurbsSurface of(int degree, double[] us, double[] vs, Map map) {
    int columns = degree * (vs.length - 1) + 1;
    double[][] points = new double[(degree * (us.length - 1) + 1) * columns][];
    Chebyshev nodes = Chebyshev.of(degree);
    int row = 3 * (degree + 1);
    for (int p = 0; p + 1 < us.length; p++) {
      for (int q = 0; q + 1 < vs.length; q++) {
        double[] net = new double[(degree + 1) * row];
        for (int i = 0; i <= degree; i++) {
          double[] samples = new double[row];
          for (int j = 0; j <= degree; j++) {
            Point point = map.at(between(us, p, nodes.node(i)), between(vs, q, nodes.node(j)));
            System.arraycopy(new double[] {point.x(), point.y(), point.z()}, 0, samples, 3 * j, 3);
          }
          System.arraycopy(nodes.bernstein(nodes.series(samples, 3), 3), 0, net, i * row, row);
        }
        net = nodes.bernstein(nodes.series(net, row), row);
        for (int k = 0; k < net.length / 3; k++) {
          int index = (p * degree + k / (degree + 1)) * columns + q * degree + k % (degree + 1);
          points[index] = Arrays.copyOfRange(net, 3 * k, 3 * k + 3);
        }
      }
    }
    return NurbsSurface.of(degree, degree, knots(degree, us), knots(degree, vs), points);
  }

  private static double between(double[] breaks, int span, double share) {
    return breaks[span] + share * (breaks[span + 1] - breaks[span]);
  }

  private static double[] knots(int degree, double[] breaks) {
    double[] knots = new double[degree * breaks.length + 2];
    Arrays.setAll(knots, i -> breaks[Math.min(breaks.length - 1, Math.max(0, i - 1) / degree)]);
    return knots;
  }
}
