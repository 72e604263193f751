package dev.locus.cull;

import dev.locus.spline.Knots;
import java.util.Arrays;

/** One parameter direction of a surface, as a row of spans that are not empty. */
public final class Axis {
  final Knots knots;
  final int[] spans;
  private final double[] breaks;

  Axis(int degree, double[] values) {
    knots = new Knots(degree, values, "");
    spans = knots.spans();
    breaks = new double[spans.length + 1];
    Arrays.setAll(breaks, i -> i < spans.length ? knots.get(spans[i]) : knots.high());
  }

  /** Returns the degree. */
  public int degree() {
    return knots.degree();
  }

  /** Returns the number of spans. */
  public int count() {
    return spans.length;
  }

  /** Returns where a span starts; span {@link #count} starts at the end of the domain. */
  public double start(int span) {
    return breaks[span];
  }

  /** Returns the length of a span. */
  public double width(int span) {
    return breaks[span + 1] - breaks[span];
  }

  /** Returns the parameter at a share of a span; exact at 0 and 1. */
  public double at(int span, double share) {
    return share == 1 ? breaks[span + 1] : breaks[span] + share * width(span);
  }

  /** Returns the span that holds a parameter; outside the domain, the nearest one. */
  public int locate(double t) {
    int found = Arrays.binarySearch(breaks, t);
    return Math.max(0, Math.min(spans.length - 1, found >= 0 ? found : -found - 2));
  }

  /** Returns whether the knots alone make the surface C¹ between a span and the one before. */
  boolean isSmoothAt(int span) {
    return spans[span] - spans[span - 1] < degree();
  }
}
