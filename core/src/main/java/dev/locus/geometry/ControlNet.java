package dev.locus.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The validated control points and weights of a NURBS curve or surface. */
final class ControlNet {
  /** Products of several coordinates or weights must stay far inside the range of a double. */
  private static final double LARGEST = 1e30;

  private final int dimension;
  private final double[] coordinates;
  private final double[] weights;
  private final boolean rational;

  ControlNet(long count, double[][] points, double @Nullable [] weights) {
    if (points.length != count) {
      throw new IllegalArgumentException(
          "the degree and knots call for " + count + " control points, not " + points.length);
    }
    if (weights != null && weights.length != count) {
      throw new IllegalArgumentException(
          "there are " + weights.length + " weights for " + count + " control points");
    }
    dimension = points[0].length;
    coordinates = new double[3 * points.length];
    this.weights = new double[points.length];
    boolean varies = false;
    for (int i = 0; i < points.length; i++) {
      checkPoint(i, points[i]);
      System.arraycopy(points[i], 0, coordinates, 3 * i, dimension);
      this.weights[i] = weights == null ? 1 : checkWeight(i, weights[i]);
      varies |= this.weights[i] != this.weights[0];
    }
    rational = varies;
  }

  private void checkPoint(int index, double[] point) {
    if (point.length != dimension || dimension < 1 || dimension > 3) {
      throw new IllegalArgumentException(
          "control point "
              + index
              + " has "
              + point.length
              + " coordinates; all must have the same number, from 1 to 3");
    }
    for (double coordinate : point) {
      if (!(Math.abs(coordinate) <= LARGEST)) {
        throw new IllegalArgumentException(
            "control point "
                + index
                + " has the coordinate "
                + coordinate
                + "; it must be a number within ±1e30");
      }
    }
  }

  private static double checkWeight(int index, double weight) {
    if (!(weight >= 1 / LARGEST && weight <= LARGEST)) {
      throw new IllegalArgumentException(
          "weight " + index + " is " + weight + "; it must be positive, from 1e-30 to 1e30");
    }
    return weight;
  }

  int dimension() {
    return dimension;
  }

  boolean isRational() {
    return rational;
  }

  Point point(int index) {
    return new Point(
        coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
  }

  double weight(int index) {
    return weights[index];
  }

  double[] weights() {
    return weights.clone();
  }

  double[][] points() {
    double[][] points = new double[weights.length][];
    Arrays.setAll(points, i -> Arrays.copyOfRange(coordinates, 3 * i, 3 * i + dimension));
    return points;
  }

  /** Adds a multiple of one control point, in homogeneous form, to the four numbers of a sum. */
  void accumulate(int index, double factor, double[] sum) {
    double weighted = factor * weights[index];
    for (int c = 0; c < 3; c++) {
      sum[c] += weighted * coordinates[3 * index + c];
    }
    sum[3] += weighted;
  }

  static Point project(double[] sum) {
    return new Point(sum[0] / sum[3], sum[1] / sum[3], sum[2] / sum[3]);
  }
}
