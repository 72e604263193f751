package dev.locus.curves.zone;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides a piece of the curve that runs along a patch, by fitting a {@link Shadow} to it. */
final class Follower {
  /** The share of the near limit that a gap may take; the rest lets the path overhang the patch. */
  private static final double GAP_SHARE = 0.98;

  /** The share of the gap, or of the limits, by which the path may miss the feet. */
  private static final double PATH_ERROR = 1.0 / 64;

  private final Descent descent;
  private final Limits limits;
  private final Net span;
  private final double[] u = new double[Polynomials.NODES];
  private final double[] v = new double[Polynomials.NODES];
  private double leastGap;
  private double greatestGap;
  private double speedU;
  private double speedV;

  Follower(Descent descent, Limits limits, Net span) {
    this.descent = descent;
    this.limits = limits;
    this.span = span;
  }

  /**
   * Returns how far past its domain a patch is continued. Continuing magnifies rounding by (1 +
   * 2·margin)^degree, which this keeps under e.
   */
  static double continuation(Net patch) {
    return 0.5 / Math.max(1, patch.degreeU + patch.degreeV);
  }

  /** Returns marks for the parts of a piece that prove near, given the foot of its middle. */
  List<Mark> near(int spanIndex, Cell piece, int patchIndex, Net patch, double u0, double v0) {
    // The continued patch gives a smooth path across its boundary; feet held to the domain give one
    // for a piece that runs beside the boundary.
    boolean beside = u0 == 0 || u0 == 1 || (!patch.isCurve() && (v0 == 0 || v0 == 1));
    Shadow shadow = beside ? fitNear(piece, patch, 0, u0, v0) : null;
    if (shadow == null) {
      shadow = fitNear(piece, patch, continuation(patch), u0, v0);
    }
    List<Mark> marks = new ArrayList<>();
    if (shadow == null) {
      return marks;
    }
    List<double[]> ranges = List.of(new double[] {0, 1});
    if (!shadow.isWithin(0)) {
      // Clamping the path moves its image by at most overhang × speed. The margins are so thin that
      // the speed past the domain is less than twice the bound within it.
      double spare = (limits.near() - greatestGap) / 4;
      double thin = continuation(patch) / 4;
      ranges =
          shadow.rangesWithin(
              Math.min(thin, spare / patch.speed(true)),
              patch.isCurve() ? thin : Math.min(thin, spare / patch.speed(false)));
    }
    for (double[] range : ranges) {
      double from = piece.u(range[0]);
      double to = piece.u(range[1]);
      double middle = (from + to) / 2;
      double gap =
          descent.within(patch, 0, shadow.u(middle), shadow.v(middle)).foot(span, middle, patch);
      marks.add(new Mark(spanIndex, from, to, patchIndex, shadow, Double.NaN, gap));
    }
    return marks;
  }

  /** Returns a path whose gap is bounded, by {@link #greatestGap}, within the near limit. */
  private @Nullable Shadow fitNear(Cell piece, Net patch, double margin, double u0, double v0) {
    double most = GAP_SHARE * limits.near();
    if (!sample(piece, patch, margin, u0, v0, 0, most)) {
      return null;
    }
    Shadow shadow = fit(piece, PATH_ERROR * limits.near());
    double[] gap = shadow.gap(piece.net, patch);
    for (int at = 0; at < gap.length; at += 3) {
      greatestGap = Math.max(greatestGap, Vectors.length(gap[at], gap[at + 1], gap[at + 2]));
    }
    return greatestGap <= most && shadow.isWithin(2 * continuation(patch)) ? shadow : null;
  }

  /** Returns whether all of a piece proves far from a cell, if its gap stays under a ceiling. */
  boolean isFar(Cell piece, Net patch, Cell cell, double ceiling, double u0, double v0) {
    if (!sample(piece, patch, continuation(patch), u0, v0, limits.far(), ceiling)) {
      return false;
    }
    Shadow shadow = fit(piece, PATH_ERROR * leastGap);
    if (!shadow.isWithin(2 * continuation(patch))) {
      return false;
    }
    Cell hull = shadow.hull(patch, cell);
    Cone cone = hull.cone(limits.noise());
    return cone.isKnown()
        && hull.net.lightestWeight() > 0
        && Shadow.clearance(shadow.gap(piece.net, patch), cone, patch.isCurve()) > limits.far();
  }

  /** Finds the feet at the nodes, outward from the middle, as long as each gap is in a range. */
  private boolean sample(
      Cell piece, Net patch, double margin, double u0, double v0, double least, double most) {
    leastGap = Double.POSITIVE_INFINITY;
    greatestGap = speedU = speedV = 0;
    int half = Polynomials.NODES / 2;
    for (int k = 0; k < Polynomials.NODES; k++) {
      int node = k < half ? half + k : Polynomials.NODES - 1 - k;
      int previous = k < half ? node - 1 : node + 1;
      descent.within(patch, margin, k == 0 ? u0 : u[previous], k == 0 ? v0 : v[previous]);
      double gap = descent.foot(span, piece.u(Polynomials.node(node)), patch);
      if (!(gap >= least && gap <= most)) {
        return false;
      }
      u[node] = descent.at[1];
      v[node] = descent.at[2];
      leastGap = Math.min(leastGap, gap);
      speedU = Math.max(speedU, descent.speed(1));
      speedV = Math.max(speedV, descent.speed(2));
    }
    return true;
  }

  private Shadow fit(Cell piece, double error) {
    return new Shadow(
        piece.u0,
        piece.u1,
        Polynomials.interpolate(u, error / speedU),
        Polynomials.interpolate(v, error / speedV));
  }
}
