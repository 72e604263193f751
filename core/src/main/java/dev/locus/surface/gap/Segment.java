package dev.locus.surface.gap;

import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Bivariate;
import dev.locus.tool.bezier.Chebyshev;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the outline of a plot, in the plot's shares: of a side, or of a fence. One
 * coordinate runs from a start to an end, and the other follows.
 *
 * @param axis the coordinate that follows
 * @param level its value on a side
 */
record Segment(
    int axis, double level, @Nullable Fence fence, double from, double to, Joint start, Joint end) {
  /** Well above the degree of a gentle fence, so that interpolants follow what they compose. */
  private static final int DEGREE = 16;

  /** A point at which segments meet. */
  static final class Joint {
    final double[] at;

    /** Whether it lies on a side of the plot, where a neighbour may have it too. */
    final boolean shared;

    /** The fence that it lies on, if that is known. */
    final @Nullable Fence fence;

    Joint(double[] at, boolean shared, @Nullable Fence fence) {
      this.at = at;
      this.shared = shared;
      this.fence = fence;
    }
  }

  /** Returns the point at a share of the way. */
  double[] at(double t) {
    if (t == 0 || t == 1) {
      return (t == 0 ? start : end).at;
    }
    double running = from + t * (to - from);
    double following = fence == null ? level : Bernstein.root(line(fence.inside(), running));
    return axis == 1 ? new double[] {running, following} : new double[] {following, running};
  }

  private double[] line(Bivariate polynomial, double running) {
    return axis == 1 ? polynomial.fibre(running) : polynomial.row(running);
  }

  /** Returns the Chebyshev series of some polynomials along a fence. */
  double[][] series(Bivariate... polynomials) {
    Chebyshev nodes = Chebyshev.of(DEGREE);
    double[][] samples = new double[polynomials.length][DEGREE + 1];
    for (int i = 0; i <= DEGREE; i++) {
      double[] at = at(nodes.node(i));
      for (int j = 0; j < polynomials.length; j++) {
        samples[j][i] = polynomials[j].value(at[0], at[1]);
      }
    }
    Arrays.setAll(samples, j -> nodes.series(samples[j], 1));
    return samples;
  }

  /** Returns some polynomials along the segment. On a fence they are interpolated. */
  double[][] along(Bivariate... polynomials) {
    double[][] along = fence == null ? new double[polynomials.length][] : series(polynomials);
    for (int j = 0; j < along.length; j++) {
      if (fence == null) {
        along[j] = axis == 1 ? polynomials[j].row(level) : polynomials[j].fibre(level);
        Bernstein.restrict(along[j], 0, along[j].length - 1, 1, from, to);
      } else {
        along[j] = Chebyshev.of(DEGREE).bernstein(along[j], 1);
      }
    }
    return along;
  }

  /** Returns the parts between some shares of the way, which begin with 0 and end with 1. */
  List<Segment> cut(double[] shares) {
    List<Segment> parts = new ArrayList<>();
    Joint last = start;
    for (int i = 1; i < shares.length; i++) {
      Joint next = i + 1 < shares.length ? new Joint(at(shares[i]), fence == null, fence) : end;
      parts.add(new Segment(axis, level, fence, last.at[1 - axis], next.at[1 - axis], last, next));
      last = next;
    }
    return parts;
  }
}
