package dev.locus.tool.cull;

import dev.locus.geometry.NurbsSurface;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;

/** One parameter direction of a surface, as a row of spans. Each takes in its {@link Slivers}. */
public final class Axis {
  final Knots knots;

  /** For each span, the knot span that gives its polynomial, and the first and last in it. */
  private final int[] owners;

  private final int[] firsts;
  private final int[] lasts;
  private final double[] breaks;

  Axis(NurbsSurface surface, int axis) {
    knots =
        axis == 0
            ? new Knots(surface.degreeU(), surface.knotsU(), "")
            : new Knots(surface.degreeV(), surface.knotsV(), "");
    int[] spans = knots.spans();
    owners = new Slivers(surface, axis, knots).owners();
    firsts = new int[spans.length];
    lasts = new int[spans.length];
    int count = 0;
    for (int i = 0; i < spans.length; i++) {
      if (count == 0 || owners[i] != owners[count - 1]) {
        owners[count] = owners[i];
        firsts[count++] = spans[i];
      }
      lasts[count - 1] = spans[i];
    }
    breaks = new double[count + 1];
    Arrays.setAll(breaks, i -> i + 1 < breaks.length ? knots.get(firsts[i]) : knots.high());
  }

  /** Returns the degree. */
  public int degree() {
    return knots.degree();
  }

  /** Returns the number of spans. */
  public int count() {
    return breaks.length - 1;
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
    return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
  }

  /** Returns whether the knots alone make the surface C¹ between a span and the one before. */
  boolean isSmoothAt(int span) {
    return owners[span] - owners[span - 1] < degree();
  }

  /** Returns the first of the degree + 1 control points that give the polynomial of a span. */
  int firstOfNet(int span) {
    return owners[span] - degree();
  }

  /** Returns the first control point that bears on a span. */
  int firstBearing(int span) {
    return firsts[span] - degree();
  }

  /** Returns the last control point that bears on a span. */
  int lastBearing(int span) {
    return lasts[span];
  }

  /** Turns coefficients of some width, which follow each other, into a span's Bézier form. */
  void toBezier(int span, double[] net, int at, int width) {
    knots.toBezier(owners[span], net, at, width, width);
    if (firsts[span] < lasts[span]) {
      double start = knots.get(owners[span]);
      double length = knots.get(owners[span] + 1) - start;
      Bernstein.restrict(
          net,
          at,
          degree(),
          width,
          (breaks[span] - start) / length,
          (breaks[span + 1] - start) / length);
    }
  }
}
