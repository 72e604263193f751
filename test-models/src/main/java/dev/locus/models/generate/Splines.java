package dev.locus.models.generate;

import static dev.locus.models.generate.Polynomial.X;
import static dev.locus.models.generate.Polynomial.Y;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Writes polynomials, and functions that are made of them, as B-splines. */
final class Splines {
  private static final double[] WHOLE = {-1, 1};

  private Splines() {}

  /** Returns three polynomials over the square of a frame, in Bézier form. */
  static Net patch(List<Polynomial> coordinates, Frame frame) {
    List<Polynomial> local = coordinates.stream().map(frame::pull).toList();
    return of(WHOLE, WHOLE, 1, at -> local)
        .reparametrized(0, 1, 1)
        .transposed()
        .reparametrized(0, 1, 1)
        .transposed();
  }

  /**
   * Returns a surface that is polynomial between breaks.
   *
   * @param order the lowest derivative that may jump at a break
   * @param pieces gives the coordinates about a point: three, or four homogeneous ones
   */
  static Net of(double[] xs, double[] ys, int order, Function<Point, List<Polynomial>> pieces) {
    List<List<Polynomial>> cells = new ArrayList<>();
    for (int i = 1; i < xs.length; i++) {
      for (int j = 1; j < ys.length; j++) {
        cells.add(pieces.apply(new Point((xs[i - 1] + xs[i]) / 2, (ys[j - 1] + ys[j]) / 2, 0)));
      }
    }
    int p = Math.max(xs.length > 2 ? order : 1, degree(cells, 1, 0));
    int q = Math.max(ys.length > 2 ? order : 1, degree(cells, 0, 1));
    double[] knotsX = knots(xs, p, order);
    double[] knotsY = knots(ys, q, order);
    double[][][] rows = new double[knotsX.length - p - 1][knotsY.length - q - 1][];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        int cell = span(xs, knotsX[i]) * (ys.length - 1) + span(ys, knotsY[j]);
        rows[i][j] = control(cells.get(cell), blossoms(knotsX, p, i), blossoms(knotsY, q, j));
      }
    }
    return new Net(p, knotsX, q, knotsY, rows);
  }

  /** Returns three polynomials over the unit disc, by angle and radius, in four rational spans. */
  static Net polar(List<Polynomial> coordinates) {
    int degree = degree(List.of(coordinates), 1, 1);
    return of(
        new double[] {-2, -1, 0, 1, 2},
        new double[] {0, 1},
        1,
        at -> {
          Polynomial t = X.plus(-Math.floor(at.x()));
          Polynomial s = t.times(-1).plus(1);
          Polynomial middle = s.times(t).times(Math.sqrt(2));
          Polynomial weight = s.power(2).plus(middle).plus(t.power(2));
          Polynomial x = s.power(2).plus(middle).times(Y);
          Polynomial y = t.power(2).plus(middle).times(Y);
          for (int quarter = -2; quarter + 1 < at.x(); quarter++) {
            Polynomial turned = y.times(-1);
            y = x;
            x = turned;
          }
          List<Polynomial> homogeneous = new ArrayList<>();
          for (Polynomial coordinate : coordinates) {
            homogeneous.add(substitute(coordinate, x, y, weight, degree));
          }
          homogeneous.add(weight.power(degree));
          return homogeneous;
        });
  }

  /** Returns f(x/w, y/w) times a power of w. */
  private static Polynomial substitute(
      Polynomial f, Polynomial x, Polynomial y, Polynomial w, int degree) {
    Polynomial sum = Polynomial.constant(0);
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; i + j <= degree; j++) {
        if (f.coefficient(i, j) != 0) {
          Polynomial term = x.power(i).times(y.power(j)).times(w.power(degree - i - j));
          sum = sum.plus(term.times(f.coefficient(i, j)));
        }
      }
    }
    return sum;
  }

  private static int degree(List<List<Polynomial>> cells, int a, int b) {
    return cells.stream().flatMap(List::stream).mapToInt(f -> f.degree(a, b)).max().orElseThrow();
  }

  private static double[] knots(double[] breaks, int degree, int order) {
    DoubleStream.Builder knots = DoubleStream.builder();
    for (int i = 0; i < breaks.length; i++) {
      int copies = degree + 1 - (i == 0 || i == breaks.length - 1 ? 0 : order);
      DoubleStream.of(breaks[i])
          .flatMap(k -> DoubleStream.generate(() -> k).limit(copies))
          .forEach(knots);
    }
    return knots.build().toArray();
  }

  private static int span(double[] breaks, double start) {
    return (int) Arrays.stream(breaks).filter(knot -> knot <= start).count() - 1;
  }

  private static double[] control(List<Polynomial> coordinates, double[] inX, double[] inY) {
    double[] control = {0, 0, 0, coordinates.size() == 3 ? 1 : 0};
    for (int c = 0; c < coordinates.size(); c++) {
      for (int k = 0; k < inX.length; k++) {
        for (int l = 0; l < inY.length; l++) {
          control[c] += coordinates.get(c).coefficient(k, l) * inX[k] * inY[l];
        }
      }
    }
    return control;
  }

  /** Returns the B-spline coefficient with this index of each power of x. */
  private static double[] blossoms(double[] knots, int degree, int index) {
    double[] symmetric = new double[degree + 1];
    double[] binomials = new double[degree + 1];
    symmetric[0] = 1;
    binomials[0] = 1;
    for (int argument = degree; argument > 0; argument--) {
      for (int k = degree; k > 0; k--) {
        symmetric[k] += knots[index + argument] * symmetric[k - 1];
        binomials[k] += binomials[k - 1];
      }
    }
    for (int k = 0; k <= degree; k++) {
      symmetric[k] /= binomials[k];
    }
    return symmetric;
  }
}
