package dev.locus.tool.index;

import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;

/** Axis-aligned boxes, each six numbers: the lowest x, y and z, then the highest. */
public final class Boxes {
  private Boxes() {}

  /** Returns the box around points that are given as x, y, z. */
  public static double[] around(double[] points) {
    double[] box = {points[0], points[1], points[2], points[0], points[1], points[2]};
    for (int at = 3; at < points.length; at += 3) {
      for (int c = 0; c < 3; c++) {
        double value = points[at + c];
        box[c] = value < box[c] ? value : box[c];
        box[3 + c] = value > box[3 + c] ? value : box[3 + c];
      }
    }
    return box;
  }

  /** Returns a box that holds everything within a margin of a point. */
  public static double[] around(Point point, double margin) {
    return widened(around(new double[] {point.x(), point.y(), point.z()}), margin);
  }

  /** Returns a box that holds everything within a margin of a curve. */
  public static double[] around(NurbsCurve curve, double margin) {
    double[][] points = curve.controlPoints();
    double[] flat = new double[3 * points.length];
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(points[i], 0, flat, 3 * i, points[i].length);
    }
    return widened(around(flat), margin);
  }

  /** Returns a box that is larger by a margin on every side. */
  public static double[] widened(double[] box, double margin) {
    double[] wider = new double[6];
    for (int c = 0; c < 3; c++) {
      wider[c] = box[c] - margin;
      wider[3 + c] = box[3 + c] + margin;
    }
    return wider;
  }

  /** Returns whether two boxes may be within a distance of each other. */
  public static boolean near(double[] a, double[] b, double distance) {
    return a[0] - distance <= b[3]
        && b[0] - distance <= a[3]
        && a[1] - distance <= b[4]
        && b[1] - distance <= a[4]
        && a[2] - distance <= b[5]
        && b[2] - distance <= a[5];
  }

  /** Returns the length of a box's diagonal. */
  public static double diameter(double[] box) {
    return new Point(box[3] - box[0], box[4] - box[1], box[5] - box[2]).length();
  }

  /** Returns the box around two boxes. */
  public static double[] union(double[] a, double[] b) {
    double[] box = new double[6];
    for (int c = 0; c < 3; c++) {
      box[c] = Math.min(a[c], b[c]);
      box[3 + c] = Math.max(a[3 + c], b[3 + c]);
    }
    return box;
  }

  /** Returns the largest coordinate in a box, which sets the rounding error there. */
  public static double magnitude(double[] box) {
    double largest = 0;
    for (double bound : box) {
      largest = Math.max(largest, Math.abs(bound));
    }
    return largest;
  }
}
