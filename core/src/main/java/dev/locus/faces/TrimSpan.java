package dev.locus.faces;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.index.Boxes;
import java.util.Arrays;

/** A rational Bézier curve in a parameter plane, with u as x and v as y. */
final class TrimSpan {
  final double[] box;
  private final double[] u;
  private final double[] v;
  private final double[] w;

  /** Takes over the coefficients of the weighted coordinates and of the weight. */
  TrimSpan(double[] u, double[] v, double[] w) {
    this.u = u;
    this.v = v;
    this.w = w;
    double[] points = new double[3 * w.length];
    for (int i = 0; i < w.length; i++) {
      points[3 * i] = u[i] / w[i];
      points[3 * i + 1] = v[i] / w[i];
    }
    box = Boxes.around(points);
  }

  static TrimSpan between(Point from, Point to) {
    return new TrimSpan(
        new double[] {from.x(), to.x()}, new double[] {from.y(), to.y()}, new double[] {1, 1});
  }

  Point at(double t) {
    return new Point(Bernstein.value(u, t), Bernstein.value(v, t), 0)
        .times(1 / Bernstein.value(w, t));
  }

  Point end(boolean last) {
    int i = last ? w.length - 1 : 0;
    return new Point(u[i] / w[i], v[i] / w[i], 0);
  }

  /** Returns whether the span meets a box of the plane. */
  boolean meets(double[] other) {
    if (!Boxes.near(box, other, 0)) {
      return false;
    }
    for (int side = 0; side < 4; side++) {
      int along = 1 - side % 2;
      for (double t : crossings(along == 1, other[side % 2 + 3 * (side / 2)])) {
        double value = along == 1 ? at(t).y() : at(t).x();
        if (value >= other[along] && value <= other[3 + along]) {
          return true;
        }
      }
    }
    return Boxes.near(Boxes.around(end(false), 0), other, 0)
        || Boxes.near(Boxes.around(end(true), 0), other, 0);
  }

  /** Returns where one coordinate passes a level. Sides that share an end agree about it. */
  double[] crossings(boolean inU, double level) {
    double[] offsets = new double[w.length];
    Arrays.setAll(offsets, i -> ((inU ? u : v)[i] / w[i] - level) * w[i]);
    return Bernstein.crossings(offsets, 0);
  }
}
