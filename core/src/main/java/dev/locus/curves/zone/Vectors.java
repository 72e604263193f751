package dev.locus.curves.zone;

import dev.locus.geometry.Point;

/** Small helpers for points that are kept in flat arrays. */
final class Vectors {
  private Vectors() {}

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  static Point at(double[] points, int at) {
    return new Point(points[at], points[at + 1], points[at + 2]);
  }

  static double distance(double[] points, int i, int j) {
    return length(
        points[i] - points[j], points[i + 1] - points[j + 1], points[i + 2] - points[j + 2]);
  }

  /** Returns a vector of length 1, or NaN, which fails every test, for the zero vector. */
  static Point unit(Point vector) {
    return vector.times(1 / vector.length());
  }

  /** Returns the part of a vector that is perpendicular to an axis, times the axis squared. */
  static Point across(Point vector, Point axis) {
    return axis.cross(vector).cross(axis);
  }
}
