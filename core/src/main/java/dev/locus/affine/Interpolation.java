package dev.locus.affine;

import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.fit.Fit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Fits three C¹ cubic B-splines to a sequence of samples (section 5). The knots are the lengths of
 * the chords rather than even, and a sample that the others reproduce is left out.
 */
final class Interpolation {
  /** The point, then both surfaces' own parameters. */
  private static final int WIDTH = 7;

  /** Slopes are those of the polynomial through this many samples. */
  private static final int STENCIL = 5;

  private final Carrier a;
  private final Carrier b;
  private final double[] lengths;
  private final double[][] values;
  private final double[][] slopes;
  private final List<Integer> kept = new ArrayList<>(List.of(0));
  private double error;

  private Interpolation(List<Sample> samples, Carrier a, Carrier b) {
    this.a = a;
    this.b = b;
    lengths = new double[samples.size()];
    values = new double[samples.size()][];
    for (int i = 0; i < values.length; i++) {
      Point p = samples.get(i).point();
      double[] at = samples.get(i).parameters();
      values[i] =
          new double[] {
            p.x(), p.y(), p.z(), a.own(0, at[0]), a.own(1, at[1]), b.own(0, at[2]), b.own(1, at[3])
          };
      lengths[i] = i == 0 ? 0 : lengths[i - 1] + samples.get(i).distance(samples.get(i - 1));
    }
    slopes = new double[values.length][];
    Arrays.setAll(slopes, this::slope);
  }

  /** Fits two or more distinct samples. The error is the largest that was seen between them. */
  static Fit fit(List<Sample> samples, Carrier a, Carrier b, double tolerance) {
    Interpolation all = new Interpolation(samples, a, b);
    all.keep(0, samples.size() - 1, tolerance);
    return new Fit(all.curve(0, 3), all.curve(3, 2), all.curve(5, 2), all.error);
  }

  private double[] slope(int at) {
    int first = Math.max(0, Math.min(at - STENCIL / 2, values.length - STENCIL));
    int end = Math.min(values.length, first + STENCIL);
    double[] slope = new double[WIDTH];
    for (int i = first; i < end; i++) {
      double weight = i == at ? 0 : 1 / (lengths[i] - lengths[at]);
      for (int k = first; k < end; k++) {
        weight *= k == i || k == at ? 1 : (lengths[at] - lengths[k]) / (lengths[i] - lengths[k]);
      }
      for (int c = 0; c < WIDTH; c++) {
        slope[c] += weight * (values[i][c] - values[at][c]);
      }
    }
    return slope;
  }

  private void keep(int from, int to, double tolerance) {
    double worst = 0;
    for (int i = from; i < to && worst <= tolerance; i++) {
      double[] between = at(from, to, (lengths[i] + lengths[i + 1]) / 2);
      double[] on = at(from, to, lengths[i]);
      worst = Math.max(worst, point(between).distance(a.point(between[3], between[4])));
      worst = Math.max(worst, point(between).distance(b.point(between[5], between[6])));
      worst = Math.max(worst, point(on).distance(point(values[i])));
    }
    if (worst > tolerance && to > from + 1) {
      keep(from, (from + to) / 2, tolerance);
      keep((from + to) / 2, to, tolerance);
    } else {
      kept.add(to);
      error = Math.max(error, worst);
    }
  }

  private static Point point(double[] numbers) {
    return new Point(numbers[0], numbers[1], numbers[2]);
  }

  private double[] at(int from, int to, double length) {
    double t = (length - lengths[from]) / (lengths[to] - lengths[from]);
    double s = 1 - t;
    double[] second = handle(from, to);
    double[] third = handle(to, from);
    double[] numbers = new double[WIDTH];
    for (int c = 0; c < WIDTH; c++) {
      numbers[c] =
          s * s * (s * values[from][c] + 3 * t * second[c])
              + t * t * (3 * s * third[c] + t * values[to][c]);
    }
    return numbers;
  }

  /** Returns the Bézier point next to one sample, on the way to another. */
  private double[] handle(int from, int toward) {
    double[] handle = new double[WIDTH];
    Arrays.setAll(
        handle, c -> values[from][c] + slopes[from][c] * (lengths[toward] - lengths[from]) / 3);
    return handle;
  }

  private NurbsCurve curve(int first, int dimension) {
    List<double[]> points = new ArrayList<>();
    points.add(values[0]);
    for (int i = 1; i < kept.size(); i++) {
      points.add(handle(kept.get(i - 1), kept.get(i)));
      points.add(handle(kept.get(i), kept.get(i - 1)));
    }
    points.add(values[values.length - 1]);
    double[] knots = new double[points.size() + 4];
    Arrays.setAll(knots, k -> lengths[kept.get(Math.max(0, Math.min(kept.size() - 1, k / 2 - 1)))]);
    return NurbsCurve.of(
        3,
        knots,
        points.stream()
            .map(p -> Arrays.copyOfRange(p, first, first + dimension))
            .toArray(double[][]::new));
  }
}
