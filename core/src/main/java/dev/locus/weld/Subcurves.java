package dev.locus.weld;

import dev.locus.geometry.NurbsCurve;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Cuts a range out of a B-spline curve, with its parameter unchanged. */
final class Subcurves {
  private Subcurves() {}

  /** Each new control point is the blossom at its knots, as in the Oslo algorithm. */
  static NurbsCurve between(NurbsCurve curve, double from, double to) {
    if (from == curve.domain().low() && to == curve.domain().high()) {
      return curve;
    }
    int degree = curve.degree();
    int dimension = curve.dimension();
    Knots old = new Knots(degree, curve.knots(), "");
    DoubleStream inner = Arrays.stream(curve.knots()).filter(knot -> knot > from && knot < to);
    double[] knots =
        DoubleStream.concat(DoubleStream.concat(repeat(from, degree), inner), repeat(to, degree))
            .toArray();
    double[][] oldPoints = curve.controlPoints();
    double[] oldWeights = curve.weights();
    double[][] points = new double[knots.length - degree - 1][dimension];
    double[] weights = new double[points.length];
    double[][] work = new double[degree + 1][dimension + 1];
    for (int i = 0; i < points.length; i++) {
      int first = old.span(knots[i]) - degree;
      for (int k = 0; k <= degree; k++) {
        work[k][dimension] = oldWeights[first + k];
        for (int c = 0; c < dimension; c++) {
          work[k][c] = oldPoints[first + k][c] * oldWeights[first + k];
        }
      }
      for (int level = 1; level <= degree; level++) {
        for (int k = degree; k >= level; k--) {
          double left = old.get(first + k);
          double share =
              (knots[i + degree + 1 - level] - left)
                  / (old.get(first + k + degree + 1 - level) - left);
          for (int c = 0; c <= dimension; c++) {
            work[k][c] = work[k - 1][c] + share * (work[k][c] - work[k - 1][c]);
          }
        }
      }
      weights[i] = work[degree][dimension];
      for (int c = 0; c < dimension; c++) {
        points[i][c] = work[degree][c] / weights[i];
      }
    }
    return NurbsCurve.of(degree, knots, points, weights);
  }

  private static DoubleStream repeat(double knot, int degree) {
    return DoubleStream.generate(() -> knot).limit(degree + 1L);
  }
}
