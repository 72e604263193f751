package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Intersection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two B-splines on the same knots whose control points differ by −1, 0 or 1 steps in z. They meet
 * along knot lines and boundaries and over whole tiles, with an order that changes at each knot.
 */
class SplineGapTest {
  private static final int GRID = 40;

  @ParameterizedTest
  @ValueSource(
      longs = {
        1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 18, 32, 38, 42, 45, 48, 49, 68, 77, 87, 94, 98, 195, 237,
        238, 241, 364, 396, 446, 574, 639, 735, 842, 896, 958, 1152, 1156
      })
  void everyZeroOfTheGapIsFoundInEitherOrder(long seed) {
    NurbsSurface[] pair = pair(seed);
    Intersection result = Locus.intersect(pair[0], pair[1]);
    assertEquals(List.of(), result.unresolved());
    assertTrue(Signature.of(result).agreesWith(Signature.of(Locus.intersect(pair[1], pair[0]))));
    List<Point> found = new ArrayList<>();
    result.vertices().forEach(vertex -> found.add(vertex.point()));
    for (Edge edge : result.edges()) {
      int steps = 2 + (int) (edge.curve().domain().length() / 0.02);
      for (int i = 0; i <= steps; i++) {
        found.add(edge.curve().point(edge.curve().domain().at((double) i / steps)));
      }
    }
    for (Point zero : zeros(pair)) {
      assertTrue(found.stream().anyMatch(point -> point.distance(zero) < 0.09), "missed " + zero);
    }
  }

  /** Returns the points of a grid beside which the gap changes sign, or stops being zero. */
  private static List<Point> zeros(NurbsSurface[] pair) {
    double[] us = grid(pair[0].knotsU());
    double[] vs = grid(pair[0].knotsV());
    List<Point> zeros = new ArrayList<>();
    for (int i = 0; i < us.length; i++) {
      for (int j = 0; j < vs.length; j++) {
        double here = gap(pair, us[i], vs[j]);
        for (int[] step : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
          int a = Math.max(0, Math.min(us.length - 1, i + step[0]));
          double there = gap(pair, us[a], vs[Math.max(0, Math.min(vs.length - 1, j + step[1]))]);
          if (here == 0 ? Math.abs(there) > 1e-9 : here * there < 0 && Math.abs(here) > 2e-6) {
            zeros.add(pair[0].point(us[i], vs[j]));
          }
        }
      }
    }
    return zeros;
  }

  private static double gap(NurbsSurface[] pair, double u, double v) {
    double gap = pair[1].point(u, v).z() - pair[0].point(u, v).z();
    return Math.abs(gap) < 1e-15 ? 0 : gap;
  }

  private static double[] grid(double[] knots) {
    DoubleStream between = IntStream.range(0, GRID).mapToDouble(i -> (i + 0.4) / GRID);
    return DoubleStream.concat(Arrays.stream(knots), between).distinct().sorted().toArray();
  }

  private static NurbsSurface[] pair(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int p = 1 + random.nextInt(4);
    int q = 1 + random.nextInt(4);
    int n = p + 1 + random.nextInt(4);
    int m = q + 1 + random.nextInt(4);
    boolean even = random.nextBoolean();
    double[] knotsU = knots(random, p, n, even);
    double[] knotsV = knots(random, q, m, even);
    int style = random.nextInt(3);
    int[] rows = IntStream.range(0, n).map(i -> random.nextInt(3) - 1).toArray();
    int[] columns = IntStream.range(0, m).map(j -> random.nextInt(3) - 1).toArray();
    double[][][] nets = new double[2][n * m][];
    for (int k = 0; k < n * m; k++) {
      double x = 2 * greville(knotsU, p, k / m);
      double y = 2 * greville(knotsV, q, k % m);
      double z = 0.1 * random.nextGaussian() / Math.max(n - p, m - q);
      int steps =
          switch (style) {
            case 0 -> rows[k / m] * columns[k % m];
            case 1 -> random.nextInt(3) - 1;
            default -> random.nextInt(4) == 0 ? random.nextInt(3) - 1 : 0;
          };
      nets[0][k] = new double[] {x, y, z};
      nets[1][k] = new double[] {x, y, z + 0.2 * steps};
    }
    return new NurbsSurface[] {
      NurbsSurface.of(p, q, knotsU, knotsV, nets[0]), NurbsSurface.of(p, q, knotsU, knotsV, nets[1])
    };
  }

  private static double greville(double[] knots, int degree, int index) {
    return Arrays.stream(knots, index + 1, index + degree + 1).average().orElseThrow();
  }

  private static double[] knots(Random random, int degree, int size, boolean even) {
    double[] knots = new double[size + degree + 1];
    for (int i = degree + 1; i < size; i++) {
      knots[i] = (i - degree + (even ? 0 : 0.8 * (random.nextDouble() - 0.5))) / (size - degree);
    }
    Arrays.fill(knots, size, knots.length, 1);
    return knots;
  }
}
