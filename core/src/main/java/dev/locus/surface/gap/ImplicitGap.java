package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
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
  private final Equation equation;
  private final Patch own;
  private final Series height;

  private ImplicitGap(Equation equation, Patch own, Series height) {
    this.equation = equation;
    this.own = own;
    this.height = height;
  }

  /** Returns the estimate over a rectangle of one side, or null if it is too large or has none. */
  static @Nullable Estimate of(Couple couple, int side, double[] box) {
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
        outcome == Footprint.Outcome.ENOUGH && least > 0 ? seeds(couple, side, box, height) : null;
    if (print == null) {
      return null;
    }
    double bound =
        new ImplicitGap(equation, own, height).bound(Residual.UNSEEN * couple.tolerance() * least);
    // The other tile is the analytic surface only up to the rounding of its control points.
    double error = bound / least + couple.tile(1 - side).patch().rounding();
    return new Estimate(print, error, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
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

  /** Adds rough feet, to start projections from; null if they stray far from the other tile. */
  private static @Nullable Footprint seeds(Couple couple, int side, double[] box, Series height) {
    int degree = Model.FOOT_DEGREE;
    double[][] feet = new double[2][(degree + 1) * (degree + 1)];
    Sheet own = couple.sheet(side);
    Sheet other = couple.sheet(1 - side);
    double[] home = {other.u, other.v};
    double[] limits = Couple.limits(1);
    for (int i = 0; i < feet[0].length; i++) {
      double x = Chebyshev.of(degree).node(i / (degree + 1));
      double y = Chebyshev.of(degree).node(i % (degree + 1));
      own.evaluate(box[0] + x * (box[1] - box[0]), box[2] + y * (box[3] - box[2]));
      other.evaluate(home[0], home[1]);
      other.project(own.point(), limits);
      if (Math.max(Math.abs(other.u - 0.5), Math.abs(other.v - 0.5)) >= 1.5) {
        return null;
      }
      feet[0][i] = other.u;
      feet[1][i] = other.v;
    }
    Footprint print =
        new Footprint(
            Series.through(degree, degree, feet[0]),
            Series.through(degree, degree, feet[1]),
            height);
    return print.isSmooth() ? print : null;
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
