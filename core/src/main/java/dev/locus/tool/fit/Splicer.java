package dev.locus.tool.fit;

import dev.locus.geometry.NurbsCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Joins spans into one B-spline, which is C¹ wherever that moves it little. */
final class Splicer {
  private final List<Span> spans;
  private final double allowance;

  /** The farthest in space that smoothing a joint has moved the last curve. */
  double moved;

  Splicer(List<Span> spans, double allowance) {
    this.spans = spans;
    this.allowance = allowance;
  }

  /** Returns the curve of some adjacent numbers of the seven. */
  NurbsCurve curve(int first, int dimension) {
    int degree = spans.get(0).channels[first].length - 1;
    List<double[]> points = new ArrayList<>();
    double[] knots = new double[degree * (spans.size() + 1) + 2];
    int count = degree + 1;
    moved = 0;
    points.add(point(spans.get(0), first, dimension, 0));
    for (int k = 0; k < spans.size(); k++) {
      Span span = spans.get(k);
      for (int i = 1; i < degree; i++) {
        points.add(point(span, first, dimension, i));
      }
      int multiplicity = degree + 1;
      if (k + 1 < spans.size()) {
        double shift = shift(span, spans.get(k + 1), first, dimension);
        boolean smooth =
            degree > 1
                && shift <= allowance
                && (first == 0 || (span.isClearAt(1) && spans.get(k + 1).isClearAt(0)));
        moved = smooth ? Math.max(moved, shift) : moved;
        multiplicity = smooth ? degree - 1 : degree;
      }
      if (multiplicity >= degree) {
        points.add(point(span, first, dimension, degree));
      }
      Arrays.fill(knots, count, count + multiplicity, span.segment.to);
      count += multiplicity;
    }
    return NurbsCurve.of(degree, Arrays.copyOf(knots, count), points.toArray(new double[0][]));
  }

  private static double[] point(Span span, int first, int dimension, int index) {
    double[] point = new double[dimension];
    for (int c = 0; c < dimension; c++) {
      point[c] = span.channels[first + c][index];
    }
    return point;
  }

  /** Returns how far the joint moves if it is put on the line between its two neighbours. */
  private static double shift(Span before, Span after, int first, int dimension) {
    double share =
        (before.segment.to - before.segment.from) / (after.segment.to - before.segment.from);
    double shift = 0;
    for (int c = first; c < first + dimension; c++) {
      double[] left = before.channels[c];
      double[] right = after.channels[c];
      double smooth = left[left.length - 2] + share * (right[1] - left[left.length - 2]);
      double speed = Math.max(before.segment.speeds[c], after.segment.speeds[c]);
      shift += speed * Math.abs(smooth - right[0]);
    }
    return shift;
  }
}
