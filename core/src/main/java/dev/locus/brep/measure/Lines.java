package dev.locus.brep.measure;

import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.SplineLine;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * Integrals along the parameter lines of a surface, span by span, from the knot in its middle. The
 * five sums are the area, the three coordinates of ∫ n dA, and ∫ (x − centre) · n dA.
 */
final class Lines {
  /** A rough integral has about this many nodes on a whole line, or two in each span. */
  private static final int ROUGH_NODES = 20;

  /** The axis that the lines run along: the one with less work. */
  final int axis;

  private final Gauss rule;
  private final SurfaceMap surface;
  private final Point centre;
  private final double[] spans;
  private final double[] jet = new double[9];
  private final @Nullable SplineLine spline;

  /** For a spline, the basis at each node of each whole span, made on first need. */
  private final double[][] bases;

  Lines(SurfaceMap surface, Point centre, boolean rough) {
    this.surface = surface;
    this.centre = centre;
    axis = cost(surface, 0) < cost(surface, 1) ? 0 : 1;
    spans = surface.breaks(axis);
    int enough = rough ? Math.max(2, ROUGH_NODES / (spans.length - 1)) : Integer.MAX_VALUE;
    rule = Gauss.of(Math.min(enough, nodes(surface, axis)));
    spline = surface.surface() instanceof NurbsSurface nurbs ? new SplineLine(nurbs, axis) : null;
    bases = new double[spans.length * rule.nodes.length][];
  }

  private static int cost(SurfaceMap surface, int axis) {
    return nodes(surface, axis) * (surface.breaks(axis).length + 1);
  }

  /** Enough to be exact for the volume of a polynomial span; others get more. */
  private static int nodes(SurfaceMap surface, int axis) {
    if (surface.isPlane()) {
      return 1;
    }
    if (surface.surface() instanceof NurbsSurface nurbs) {
      return Math.max(4, (3 * surface.degree(axis) + 1) / 2 + (nurbs.isRational() ? 7 : 1));
    }
    boolean swept =
        surface.surface() instanceof AnalyticSurface.Revolution
            || surface.surface() instanceof AnalyticSurface.Extrusion;
    return surface.degree(axis) == 1 ? 2 : swept ? Math.max(12, 2 * surface.degree(axis)) : 8;
  }

  /**
   * Adds a multiple of the integral up to some end, on the line at some level of the other axis.
   */
  void add(double end, double level, double weight, double[] sums) {
    if (spline != null) {
      spline.moveTo(surface.wrapped(1 - axis, level));
    }
    double period = surface.period(axis);
    boolean closed = period > 0 && spans[spans.length - 1] - spans[0] > period * (1 - 1e-9);
    double turns = closed ? Math.floor((end - spans[0]) / period) : 0;
    for (int k = 0; turns != 0 && k < spans.length - 1; k++) {
      span(k, spans[k], spans[k + 1], level, weight * turns, sums);
    }
    double t = end - turns * period;
    int k = (spans.length - 1) / 2;
    for (; k < spans.length - 2 && spans[k + 1] < t; k++) {
      span(k, spans[k], spans[k + 1], level, weight, sums);
    }
    for (; k > 1 && spans[k - 1] > t; k--) {
      span(k - 1, spans[k - 1], spans[k], level, -weight, sums);
    }
    span(-1, spans[k], t, level, weight, sums);
  }

  private void span(int whole, double from, double to, double level, double weight, double[] sums) {
    for (int i = 0; i < rule.nodes.length; i++) {
      double t = from + (to - from) * rule.nodes[i];
      if (spline == null) {
        surface.at(axis == 0 ? t : level, axis == 0 ? level : t, jet);
      } else {
        double[] basis = whole < 0 ? null : bases[whole * rule.nodes.length + i];
        basis = basis != null ? basis : spline.basis(t);
        if (whole >= 0) {
          bases[whole * rule.nodes.length + i] = basis;
        }
        spline.at(basis, jet);
      }
      double w = weight * (to - from) * rule.weights[i];
      double x = jet[4] * jet[8] - jet[5] * jet[7];
      double y = jet[5] * jet[6] - jet[3] * jet[8];
      double z = jet[3] * jet[7] - jet[4] * jet[6];
      sums[0] += w * Math.sqrt(x * x + y * y + z * z);
      sums[1] += w * x;
      sums[2] += w * y;
      sums[3] += w * z;
      sums[4] +=
          w * (x * (jet[0] - centre.x()) + y * (jet[1] - centre.y()) + z * (jet[2] - centre.z()));
    }
  }
}
