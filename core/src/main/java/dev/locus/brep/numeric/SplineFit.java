package dev.locus.brep.numeric;

import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * Fits quintic B-splines to functions, with the parameter kept. The spline interpolates at the
 * Greville points, and a span is halved while a point between two of those is too far off. The
 * error is thus sampled, not bounded, and a function that is too rough gets the best within the
 * limits: callers measure what they need to know.
 */
public final class SplineFit {
  private static final int DEGREE = 5;
  private static final int MOST_ROUNDS = 16;
  private static final int MOST_POLES = 4000;
  private static final int MOST_POLES_ON_A_SIDE = 300;

  /** A point of a surface for each pair of parameters. */
  public interface Sheet {
    /** Returns the point. */
    Point at(double u, double v);
  }

  private final double[] knots;
  private final Basis basis;

  /** The Greville points, with the middles between them at the odd indices. */
  private final double[] sites;

  private final TreeSet<Double> additions = new TreeSet<>();

  private SplineFit(double[] knots) {
    this.knots = knots;
    basis = new Basis(DEGREE, knots);
    sites = new double[2 * (knots.length - DEGREE - 1) - 1];
    for (int i = 0; i < sites.length; i += 2) {
      double sum = 0;
      for (int k = 2; k <= DEGREE; k++) {
        sum += knots[i / 2 + k] - knots[i / 2 + 1];
      }
      sites[i] = knots[i / 2 + 1] + sum / DEGREE;
    }
    for (int i = 1; i < sites.length; i += 2) {
      sites[i] = (sites[i - 1] + sites[i + 1]) / 2;
    }
  }

  /**
   * Returns the knots from which to start the fit of a function that is as smooth as a spline, less
   * some orders.
   */
  public static double[] knotsLike(int degree, double[] knots, Interval range, int ordersLost) {
    DoubleStream.Builder all = DoubleStream.builder();
    double hair = 1e-7 * range.length();
    double last = range.low();
    repeat(all, range.low(), DEGREE + 1);
    for (int from = 0, to = 0; from < knots.length; from = to) {
      while (to < knots.length && knots[to] == knots[from]) {
        to++;
      }
      if (knots[from] > last + hair && knots[from] < range.high() - hair) {
        int continuity = degree - (to - from) - ordersLost;
        repeat(all, knots[from], DEGREE - Math.max(0, Math.min(DEGREE - 1, continuity)));
        last = knots[from];
      }
    }
    repeat(all, range.high(), DEGREE + 1);
    return all.build().toArray();
  }

  /** Returns the knots from which to start the fit of a smooth function. */
  public static double[] smoothKnots(Interval range) {
    return knotsLike(DEGREE, new double[0], range, 0);
  }

  private static void repeat(DoubleStream.Builder all, double knot, int times) {
    for (int i = 0; i < times; i++) {
      all.add(knot);
    }
  }

  /**
   * Fits a curve.
   *
   * @param excess how far the second point is from the first, as a multiple of what is allowed
   */
  public static NurbsCurve curve(
      DoubleFunction<Point> function,
      int dimension,
      double[] firstKnots,
      ToDoubleBiFunction<Point, Point> excess) {
    Map<Double, Point> known = new HashMap<>();
    SplineFit fit = new SplineFit(firstKnots);
    for (int round = 1; ; round++) {
      double[][] rows = new double[fit.size()][];
      for (int i = 0; i < rows.length; i++) {
        Point p = known.computeIfAbsent(fit.sites[2 * i], function::apply);
        rows[i] = Arrays.copyOf(new double[] {p.x(), p.y(), p.z()}, dimension);
      }
      NurbsCurve curve = NurbsCurve.of(DEGREE, fit.knots, fit.solve(rows));
      for (int i = 1; i < fit.sites.length; i += 2) {
        double t = fit.sites[i];
        if (excess.applyAsDouble(known.computeIfAbsent(t, function::apply), curve.point(t)) > 1) {
          fit.halveAt(t);
        }
      }
      if (fit.additions.isEmpty() || round == MOST_ROUNDS || fit.size() > MOST_POLES) {
        return curve;
      }
      fit = fit.refined();
    }
  }

  /** Fits a surface. */
  public static NurbsSurface surface(
      Sheet function, double[] firstKnotsU, double[] firstKnotsV, double tolerance) {
    SplineFit u = new SplineFit(firstKnotsU);
    SplineFit v = new SplineFit(firstKnotsV);
    for (int round = 1; ; round++) {
      NurbsSurface surface = interpolate(function, u, v);
      SplineLine line = new SplineLine(surface, 1);
      double[][] bases = Arrays.stream(v.sites).mapToObj(line::basis).toArray(double[][]::new);
      double[] jet = new double[9];
      for (int i = 0; i < u.sites.length; i++) {
        line.moveTo(u.sites[i]);
        for (int j = 1 - i % 2; j < v.sites.length; j += 2) {
          double s = u.sites[i];
          double t = v.sites[j];
          line.at(bases[j], jet);
          if (function.at(s, t).distance(Vectors.at(jet, 0)) > tolerance) {
            (i % 2 == 1 ? u : v).halveAt(i % 2 == 1 ? s : t);
          }
        }
      }
      boolean finerU = !u.additions.isEmpty() && u.size() < MOST_POLES_ON_A_SIDE;
      boolean finerV = !v.additions.isEmpty() && v.size() < MOST_POLES_ON_A_SIDE;
      if (!(finerU || finerV) || round == MOST_ROUNDS) {
        return surface;
      }
      u = finerU ? u.refined() : u;
      v = finerV ? v.refined() : v;
    }
  }

  private static NurbsSurface interpolate(Sheet function, SplineFit u, SplineFit v) {
    double[][] rows = new double[u.size()][SplineAxis.POLE * v.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < v.size(); j++) {
        Point p = function.at(u.sites[2 * i], v.sites[2 * j]);
        System.arraycopy(new double[] {p.x(), p.y(), p.z()}, 0, rows[i], SplineAxis.POLE * j, 3);
      }
    }
    SplineAxis first = new SplineAxis(DEGREE, u.knots, u.solve(rows));
    double[][] columns = v.solve(first.columns());
    for (double[] column : columns) {
      for (int weight = 3; weight < column.length; weight += SplineAxis.POLE) {
        column[weight] = 1;
      }
    }
    return new SplineAxis(DEGREE, v.knots, columns).toSurface(first);
  }

  private int size() {
    return knots.length - DEGREE - 1;
  }

  private void halveAt(double t) {
    int span = basis.at(t, new double[2 * DEGREE + 2]) + DEGREE;
    double middle = (knots[span] + knots[span + 1]) / 2;
    if (knots[span + 1] - knots[span] > 0x1p20 * Math.ulp(middle)) {
      additions.add(middle);
    }
  }

  private SplineFit refined() {
    return new SplineFit(
        DoubleStream.concat(Arrays.stream(knots), additions.stream().mapToDouble(t -> t))
            .sorted()
            .toArray());
  }

  /** Turns values into poles, in place. The matrix is totally positive, so it needs no pivots. */
  private double[][] solve(double[][] rows) {
    int n = rows.length;
    double[][] band = new double[n][2 * DEGREE + 1];
    double[] weights = new double[2 * DEGREE + 2];
    for (int i = 0; i < n; i++) {
      int first = basis.at(sites[2 * i], weights);
      for (int k = 0; k <= DEGREE; k++) {
        if (Math.abs(first + k - i) <= DEGREE) {
          band[i][first + k - i + DEGREE] = weights[k];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      for (int below = 1; below <= DEGREE && i + below < n; below++) {
        double factor = band[i + below][DEGREE - below] / band[i][DEGREE];
        for (int k = 0; k <= DEGREE; k++) {
          band[i + below][DEGREE - below + k] -= factor * band[i][DEGREE + k];
        }
        subtract(rows[i + below], factor, rows[i]);
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int k = 1; k <= DEGREE && i + k < n; k++) {
        subtract(rows[i], band[i][DEGREE + k], rows[i + k]);
      }
      for (int c = 0; c < rows[i].length; c++) {
        rows[i][c] /= band[i][DEGREE];
      }
    }
    return rows;
  }

  private static void subtract(double[] row, double factor, double[] other) {
    for (int c = 0; c < row.length; c++) {
      row[c] -= factor * other[c];
    }
  }
}
