package dev.locus.brep.support;

import dev.locus.brep.numeric.SplineAxis;
import dev.locus.geometry.Interval;
import dev.locus.tool.spline.Knots;
import java.util.Arrays;

/** One parameter of a spline as a CAD file gives it: distinct knots, each with its multiplicity. */
public final class SplineKnots {
  private final int degree;
  private final boolean periodic;
  private final double[] values;
  private final int[] multiplicities;

  /** Every knot, repeated; for a periodic spline, with those of the periods beside it. */
  private final double[] full;

  /** Takes the arrays as they are, and checks them against the number of poles. */
  public SplineKnots(int degree, boolean periodic, double[] values, int[] repeats, int poles) {
    this.degree = degree;
    this.periodic = periodic;
    this.values = values;
    this.multiplicities = repeats;
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      boolean clamps = !periodic && (i == 0 || i == values.length - 1);
      if (repeats[i] < 1 || repeats[i] > degree + (clamps ? 1 : 0)) {
        throw new IllegalArgumentException(
            "a knot of a spline of degree " + degree + " is repeated " + repeats[i] + " times");
      }
      if (i > 0 && !(values[i] > values[i - 1])) {
        throw new IllegalArgumentException("the knots of a spline do not increase");
      }
      sum += repeats[i];
    }
    if (values.length < 2
        || poles < 2
        || poles != sum - (periodic ? repeats[0] : degree + 1)
        || (periodic && repeats[0] != repeats[values.length - 1])) {
      throw new IllegalArgumentException("the knots of a spline do not match its poles");
    }
    double[] flat = new double[(int) sum];
    for (int i = 0, at = 0; i < values.length; at += repeats[i++]) {
      Arrays.fill(flat, at, at + repeats[i], values[i]);
    }
    full = new Knots(degree, periodic ? padded(flat, poles) : flat, "").toArray();
  }

  private double[] padded(double[] flat, int poles) {
    double period = values[values.length - 1] - values[0];
    int before = degree + 1 - multiplicities[0];
    double[] padded = new double[poles + 2 * degree + 1];
    for (int i = 0; i < padded.length; i++) {
      int k = i - before;
      padded[i] =
          k >= 0 && k < flat.length
              ? flat[k]
              : flat[Math.floorMod(k, poles)] + period * Math.floorDiv(k, poles);
    }
    return padded;
  }

  /** Returns the knots of a single span over [0, 1]. */
  public static SplineKnots bezier(int degree) {
    int[] repeats = {degree + 1, degree + 1};
    return new SplineKnots(degree, false, new double[] {0, 1}, repeats, degree + 1);
  }

  /** Returns the knots of an axis that is not periodic. */
  public static SplineKnots of(SplineAxis axis) {
    double[] values = new double[axis.knots.length];
    int[] repeats = new int[values.length];
    int count = 0;
    for (double knot : axis.knots) {
      if (count == 0 || knot > values[count - 1]) {
        values[count++] = knot;
      }
      repeats[count - 1]++;
    }
    return new SplineKnots(
        axis.degree,
        false,
        Arrays.copyOf(values, count),
        Arrays.copyOf(repeats, count),
        axis.rows.length);
  }

  /** Returns the degree. */
  public int degree() {
    return degree;
  }

  /** Returns the number of distinct knots. */
  public int count() {
    return values.length;
  }

  /** Returns one distinct knot. */
  public double value(int index) {
    return values[index];
  }

  /** Returns how often that knot is repeated. */
  public int multiplicity(int index) {
    return multiplicities[index];
  }

  /** Returns the domain, or the first period. */
  public Extent extent() {
    return new Extent(full[degree], full[full.length - 1 - degree], periodic);
  }

  /** Returns the spline of some rows of poles over a range, with clamped ends. */
  SplineAxis cut(double[][] rows, Interval range) {
    SplineAxis whole = new SplineAxis(degree, full, rows);
    return periodic ? whole.cutPeriodic(range) : whole.cut(range);
  }
}
