package dev.locus.models.oracle;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsSurface;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;

/**
 * Two biquartic graphs whose heights differ by a singular polynomial. All numbers have few binary
 * digits, so nothing is rounded.
 */
final class SingularGraphs {
  private static final int DEGREE = 4;

  /** Eighteen times the Bézier coefficients of a quartic, from its values at 0, 1/4, … 1. */
  private static final double[][] FROM_VALUES = {
    {18, 0, 0, 0, 0},
    {-19.5, 72, -54, 24, -4.5},
    {13, -64, 120, -64, 13},
    {-4.5, 24, -54, 72, -19.5},
    {0, 0, 0, 0, 18}
  };

  /** Takes the factor 18² of that table down to about 1. */
  private static final double SCALE = 0x1p-8;

  private static final List<DoubleBinaryOperator> GAPS =
      List.of(
          (x, y) -> x * y,
          (x, y) -> x * x + y * y,
          (x, y) -> y * y - x * x * (x + 0.5),
          (x, y) -> y * y - x * x * (x - 0.5),
          (x, y) -> y * y - x * x * x,
          (x, y) -> (y - x * x) * (y + 2 * x * x),
          (x, y) -> x * y * (x - y),
          (x, y) -> (x * x + y * y) * (x * x + y * y) - (x * x - y * y) / 4,
          (x, y) -> y * (x * x + y * y - 0.25),
          (x, y) -> y * y,
          (x, y) -> x * y * y,
          (x, y) -> (y - x * x) * (y - x * x),
          (x, y) -> (x * x + y * y - 0.25) * (x * x + y * y - 0.25));

  private SingularGraphs() {}

  static List<Geometry> draw(SplittableRandom random) {
    DoubleBinaryOperator gap = GAPS.get(random.nextInt(GAPS.size()));
    // Odd multiples of different powers of two keep branches from grazing the square's sides.
    double x0 = (2 * random.nextInt(-2, 2) + 1) / 16.0;
    double y0 = (2 * random.nextInt(-4, 4) + 1) / 32.0;
    double turn = random.nextInt(-4, 5) / 4.0;
    double[] bend = random.ints(3, -4, 5).mapToDouble(k -> k / 8.0).toArray();
    DoubleBinaryOperator base = (x, y) -> bend[0] * x * x + bend[1] * x * y + bend[2] * y * y;
    DoubleBinaryOperator moved =
        (x, y) ->
            base.applyAsDouble(x, y)
                + gap.applyAsDouble(x - x0 + turn * (y - y0), y - y0 - turn * (x - x0));
    double[] shear = random.ints(3, -2, 3).mapToDouble(k -> k / 4.0).toArray();
    List<Geometry> pair = List.of(graph(base, shear), graph(moved, shear));
    return random.nextBoolean() ? pair : List.of(pair.get(1), pair.get(0));
  }

  private static NurbsSurface graph(DoubleBinaryOperator height, double[] shear) {
    int size = DEGREE + 1;
    double[][] points = new double[size * size][];
    for (int k = 0; k < points.length; k++) {
      double z = 0;
      for (int m = 0; m < points.length; m++) {
        z +=
            FROM_VALUES[k / size][m / size]
                * FROM_VALUES[k % size][m % size]
                * height.applyAsDouble(node(m / size), node(m % size));
      }
      double x = node(k / size);
      double y = node(k % size);
      points[k] = new double[] {x + shear[0] * y, y, SCALE * z + shear[1] * x + shear[2] * y};
    }
    double[] knots = new double[2 * size];
    Arrays.fill(knots, size, 2 * size, 1);
    return NurbsSurface.of(DEGREE, DEGREE, knots, knots, points);
  }

  private static double node(int index) {
    return 2.0 * index / DEGREE - 1;
  }
}
