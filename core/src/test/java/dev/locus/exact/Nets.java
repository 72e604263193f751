package dev.locus.exact;

import dev.locus.Rational;
import dev.locus.RationalSurface;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * A surface as homogeneous control points in small dyadic numbers, so that it can be rewritten
 * without rounding.
 */
public final class Nets {
  private final int[] degrees;
  private final double[][] knots;
  private final double[][][] net;

  private Nets(int[] degrees, double[][] knots, double[][][] net) {
    this.degrees = degrees;
    this.knots = knots;
    this.net = net;
  }

  /** Returns the net of a surface. */
  public static Nets of(NurbsSurface surface) {
    double[][][] net = new double[surface.sizeU()][surface.sizeV()][];
    for (int i = 0; i < net.length; i++) {
      for (int j = 0; j < net[i].length; j++) {
        Point p = surface.controlPoint(i, j).times(surface.weight(i, j));
        net[i][j] = new double[] {p.x(), p.y(), p.z(), surface.weight(i, j)};
      }
    }
    return new Nets(
        new int[] {surface.degreeU(), surface.degreeV()},
        new double[][] {surface.knotsU(), surface.knotsV()},
        net);
  }

  /** Returns a Bézier patch whose control points a function gives by their indices. */
  public static NurbsSurface bezier(int m, int n, BiFunction<Integer, Integer, double[]> point) {
    double[][] points = new double[(m + 1) * (n + 1)][];
    Arrays.setAll(points, k -> point.apply(k / (n + 1), k % (n + 1)));
    return NurbsSurface.of(m, n, clamped(m), clamped(n), points);
  }

  /** Returns a profile of points (radius, z, weight) turned about the z axis. */
  public static NurbsSurface revolved(int degree, double[] knots, double[]... profile) {
    double[][] circle = {
      {1, 0, 1},
      {1, 1, 1},
      {0, 1, 2},
      {-1, 1, 1},
      {-1, 0, 1},
      {-1, -1, 1},
      {0, -1, 2},
      {1, -1, 1},
      {1, 0, 1}
    };
    double[][] points = new double[circle.length * profile.length][];
    double[] weights = new double[points.length];
    for (int k = 0; k < points.length; k++) {
      double[] turn = circle[k / profile.length];
      double[] p = profile[k % profile.length];
      points[k] = new double[] {turn[0] * p[0], turn[1] * p[0], p[1]};
      weights[k] = turn[2] * p[2];
    }
    return NurbsSurface.of(
        2,
        degree,
        new double[] {0, 0, 0, 0.25, 0.25, 0.5, 0.5, 0.75, 0.75, 1, 1, 1},
        knots,
        points,
        weights);
  }

  /** Returns the unit sphere, without rounding. */
  public static NurbsSurface sphere() {
    double[][] profile = {{0, -1, 1}, {1, -1, 1}, {1, 0, 2}, {1, 1, 1}, {0, 1, 1}};
    return revolved(2, new double[] {0, 0, 0, 0.5, 0.5, 1, 1, 1}, profile);
  }

  /** Returns the knots of a Bézier span. */
  public static double[] clamped(int degree) {
    return IntStream.range(0, 2 * degree + 2).mapToDouble(k -> k > degree ? 1 : 0).toArray();
  }

  /** Returns a whole-number affine map of determinant 1, as three rows of four. */
  public static double[][] shear(Random random) {
    double[][] map = {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}};
    for (int step = 0; step < 4; step++) {
      int row = random.nextInt(3);
      double[] other = map[(row + 1 + random.nextInt(2)) % 3];
      int factor = random.nextInt(3) - 1;
      Arrays.setAll(map[row], c -> map[row][c] + factor * other[c]);
      map[row][3] += random.nextInt(41) - 20;
    }
    return map;
  }

  /** Returns the image under an affine map. */
  public Nets mapped(double[][] map) {
    double[][][] moved = new double[net.length][net[0].length][];
    for (int i = 0; i < net.length; i++) {
      for (int j = 0; j < net[i].length; j++) {
        double[] p = net[i][j];
        moved[i][j] = p.clone();
        for (int c = 0; c < 3; c++) {
          moved[i][j][c] =
              map[c][0] * p[0] + map[c][1] * p[1] + map[c][2] * p[2] + map[c][3] * p[3];
        }
      }
    }
    return new Nets(degrees, knots, moved);
  }

  /** Returns the same point set, turned over or not, and with up to one more knot each way. */
  public Nets rewritten(Random random) {
    Nets result = this;
    for (int turn = 2 + random.nextInt(2); turn > 0; turn--) {
      result = result.transposed();
      if (turn <= 2 && random.nextBoolean()) {
        result = result.refined((1 + random.nextInt(7)) / 8.0);
      }
    }
    return result;
  }

  private Nets transposed() {
    double[][][] turned = new double[net[0].length][net.length][];
    for (int j = 0; j < turned.length; j++) {
      int column = j;
      Arrays.setAll(turned[j], i -> net[i][column]);
    }
    return new Nets(
        new int[] {degrees[1], degrees[0]}, new double[][] {knots[1], knots[0]}, turned);
  }

  /** Inserts a knot in u. The spans must have lengths that are powers of two. */
  private Nets refined(double knot) {
    double[] old = knots[0];
    if (Arrays.stream(old).anyMatch(k -> k == knot)) {
      return this;
    }
    double[][][] more = new double[net.length + 1][net[0].length][4];
    for (int i = 0; i < more.length; i++) {
      double share =
          knot <= old[i] ? 0 : Math.min(1, (knot - old[i]) / (old[i + degrees[0]] - old[i]));
      for (int j = 0; j < net[0].length; j++) {
        double[] before = net[Math.max(0, i - 1)][j];
        double[] after = net[Math.min(net.length - 1, i)][j];
        Arrays.setAll(more[i][j], c -> (1 - share) * before[c] + share * after[c]);
      }
    }
    double[] longer = Arrays.copyOf(old, old.length + 1);
    longer[old.length] = knot;
    Arrays.sort(longer);
    return new Nets(degrees, new double[][] {longer, knots[1]}, more);
  }

  /** Returns the surface. */
  public RationalSurface surface() {
    List<double[]> all = Arrays.stream(net).flatMap(Arrays::stream).toList();
    return RationalSurface.of(
        degrees[0],
        degrees[1],
        knots[0],
        knots[1],
        all.stream()
            .map(
                p ->
                    Arrays.stream(p, 0, 3)
                        .mapToObj(c -> quotient(c, p[3]))
                        .toArray(Rational[]::new))
            .toArray(Rational[][]::new),
        all.stream().map(p -> Rational.of(p[3])).toArray(Rational[]::new));
  }

  private static Rational quotient(double top, double bottom) {
    return Rational.parse(new BigDecimal(top) + "/" + new BigDecimal(bottom));
  }
}
