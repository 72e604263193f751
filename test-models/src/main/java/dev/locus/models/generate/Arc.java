package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A smooth piece of a zero set as a fine polyline, or an isolated zero as a single point. */
record Arc(List<Point> points, boolean tangential) {
  /** How far a chord may lie from its arc: far less than the least radius of a case. */
  private static final double SAGITTA = 1e-5;

  private static final double LONGEST_CHORD = 0.02;
  private static final int FEWEST_CHORDS = 32;

  static Arc of(DoubleFunction<Point> curve, double from, double to) {
    List<Point> points = new ArrayList<>(List.of(curve.apply(from)));
    double step = (to - from) / FEWEST_CHORDS;
    for (int i = 0; i < FEWEST_CHORDS; i++) {
      refine(curve, from + i * step, i + 1 == FEWEST_CHORDS ? to : from + (i + 1) * step, points);
    }
    return new Arc(points, false);
  }

  private static void refine(DoubleFunction<Point> curve, double from, double to, List<Point> out) {
    Point start = out.get(out.size() - 1);
    Point end = curve.apply(to);
    double middle = (from + to) / 2;
    double chord = end.distance(start);
    double area = curve.apply(middle).minus(start).cross(end.minus(start)).length();
    if (chord > LONGEST_CHORD || area > SAGITTA * chord) {
      refine(curve, from, middle, out);
      refine(curve, middle, to, out);
    } else {
      out.add(end);
    }
  }

  Point start() {
    return points.get(0);
  }

  Point end() {
    return points.get(points.size() - 1);
  }

  Arc with(List<Point> others) {
    return new Arc(others, tangential);
  }
}
