package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.Series;
import dev.locus.tool.bezier.Sheet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the gap to a plane, quadric or torus from its {@link Equation}. The height interpolates
 * the signed distance, which needs no feet and has no poles, and the equation bounds its error.
 */
final class ImplicitGap implements Ellipse {
  /** Feet whose highest terms are under this share of a tile are good seeds, unlike near a pole. */
  private static final double SMOOTH = 0.01;

  /** Feet are off by less than this many times their highest terms. */
  private static final double DOUBT = 10;

  private final Equation equation;
  private final Patch own;
  private final Series height;

  private ImplicitGap(Equation equation, Patch own, Series height) {
    this.equation = equation;
    this.own = own;
    this.height = height;
  }

  /** Returns the estimate over a rectangle of one side, or null if it is too large or has none. */
  static @Nullable Estimate of(Couple couple, int side, double[] box, double[] range) {
    Patch own = couple.tile(side).patch().part(box);
    Equation equation = Equation.of(couple.tile(1 - side).atlas().surface(), own.controlPoints());
    if (equation == null || !(own.lightest() > 0)) {
      return null;
    }
    int[] degrees = {Footprint.FIRST_DEGREE, Footprint.FIRST_DEGREE};
    Series height;
    Footprint.Outcome outcome;
    do {
      Point[] points = grid(own, equation, degrees[0], degrees[1], new double[0]);
      double[] distances = Arrays.stream(points).mapToDouble(equation::distance).toArray();
      height = Series.through(degrees[0], degrees[1], distances);
      outcome = Footprint.raise(degrees, couple, height, axis -> 0);
    } while (outcome == Footprint.Outcome.AGAIN);
    height = height.trimmed(0.25 * Footprint.fine(couple, height));
    double least =
        equation.cofactor(Math.abs(height.mean()) + height.spread(0, 1))
            * Ellipse.power(own.lightest(), equation.degree());
    Footprint print =
        outcome == Footprint.Outcome.ENOUGH && least > 0
            ? withFeet(couple, side, box, range, height)
            : null;
    if (print == null) {
      return null;
    }
    double bound =
        new ImplicitGap(equation, own, height).bound(Residual.UNSEEN * couple.tolerance() * least);
    // The other tile is the analytic surface only up to the rounding of its control points.
    double error = bound / least + couple.tile(1 - side).patch().rounding();
    return new Estimate(print, error, 1);
  }

  /**
   * Returns the points of a patch at the nodes, in the equation's frame, and writes their weights.
   */
  private static Point[] grid(
      Patch patch, Equation equation, int degreeX, int degreeY, double[] weights) {
    double[] grid =
        patch.grid(Chebyshev.of(degreeX), Chebyshev.of(degreeY), equation.frame().origin());
    Point[] points = new Point[grid.length / Patch.WIDTH];
    for (int i = 0, at = 0; i < points.length; i++, at += Patch.WIDTH) {
      Point offset = new Point(grid[at], grid[at + 1], grid[at + 2]);
      points[i] =
          new Point(
              offset.dot(equation.frame().x()),
              offset.dot(equation.frame().y()),
              offset.dot(equation.frame().z()));
    }
    Arrays.setAll(weights, i -> grid[Patch.WIDTH * i + 3]);
    return points;
  }

  /**
   * Adds the feet; null if they stray far from the other tile, or have too high a degree. They only
   * seed projections, unless they come near the limits of the other side and so have to place
   * those.
   */
  private static @Nullable Footprint withFeet(
      Couple couple, int side, double[] box, double[] range, Series height) {
    int[] degrees = {Footprint.FIRST_DEGREE - 1, Footprint.FIRST_DEGREE - 1};
    Sheet other = couple.sheet(1 - side);
    double[] accuracies = {
      Footprint.accuracy(couple) / other.speed(0), Footprint.accuracy(couple) / other.speed(1)
    };
    Footprint print = project(couple, side, box, degrees, height, null);
    while (print != null) {
      int[] needed = degrees.clone();
      for (int k = 0; k < 2; k++) {
        Series foot = k == 0 ? print.u() : print.v();
        double[] span = foot.range();
        double tail = foot.terms(0, degrees[0]) + foot.terms(1, degrees[1]);
        double room = Math.min(span[0] - range[2 * k], range[2 * k + 1] - span[1]);
        if (!(tail < SMOOTH)) {
          return null;
        }
        for (int axis = 0; axis < 2 && room < DOUBT * tail; axis++) {
          needed[axis] = Math.max(needed[axis], Footprint.needed(foot, axis, accuracies[k]));
        }
      }
      if (Arrays.equals(needed, degrees)) {
        return print;
      }
      for (int axis = 0; axis < 2; axis++) {
        if (needed[axis] > degrees[axis] && degrees[axis] == Footprint.MAX_DEGREE) {
          return null;
        }
        degrees[axis] = Math.min(needed[axis], Footprint.MAX_DEGREE);
      }
      print = project(couple, side, box, degrees, height, print);
    }
    return null;
  }

  private static @Nullable Footprint project(
      Couple couple,
      int side,
      double[] box,
      int[] degrees,
      Series height,
      @Nullable Footprint coarse) {
    int columns = degrees[1] + 1;
    double[][] feet = new double[2][(degrees[0] + 1) * columns];
    Sheet own = couple.sheet(side);
    Sheet other = couple.sheet(1 - side);
    Arrays.fill(feet[0], other.u);
    Arrays.fill(feet[1], other.v);
    if (coarse != null) {
      feet[0] = coarse.u().samples(degrees[0], degrees[1]);
      feet[1] = coarse.v().samples(degrees[0], degrees[1]);
    }
    double[] limits = Couple.limits(1);
    for (int i = 0; i < feet[0].length; i++) {
      double x = Chebyshev.of(degrees[0]).node(i / columns);
      double y = Chebyshev.of(degrees[1]).node(i % columns);
      own.evaluate(box[0] + x * (box[1] - box[0]), box[2] + y * (box[3] - box[2]));
      other.evaluate(feet[0][i], feet[1][i]);
      other.project(own.point(), limits);
      if (Math.max(Math.abs(other.u - 0.5), Math.abs(other.v - 0.5)) >= 1.5) {
        return null;
      }
      feet[0][i] = other.u;
      feet[1][i] = other.v;
    }
    return new Footprint(
        Series.through(degrees[0], degrees[1], feet[0]),
        Series.through(degrees[0], degrees[1], feet[1]),
        height);
  }

  @Override
  public double magnitude(int axis, double radius) {
    double extent = own.origin().distance(equation.frame().origin()) + own.radius();
    double size = Math.max(extent, Math.abs(height.mean()) + height.spread(axis, radius));
    double weight =
        own.heaviest() * Ellipse.growth(radius, axis == 0 ? own.degreeU() : own.degreeV());
    return Ellipse.power(weight, equation.degree()) * equation.magnitude(size);
  }

  @Override
  public int leastDegree(int axis) {
    return height.degree(axis);
  }

  @Override
  public double largestSample(int degreeX, int degreeY) {
    double[] heights = height.samples(degreeX, degreeY);
    double[] weights = new double[heights.length];
    Point[] points = grid(own, equation, degreeX, degreeY, weights);
    double largest = 0;
    for (int i = 0; i < points.length; i++) {
      double rounding = 4 * Math.ulp(equation.magnitude(points[i].length()));
      double value = Math.abs(equation.value(points[i], heights[i])) + rounding;
      largest = Math.max(largest, value * Ellipse.power(weights[i], equation.degree()));
    }
    return largest;
  }
}
