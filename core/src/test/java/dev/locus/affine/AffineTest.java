package dev.locus.affine;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.forSeeds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.Method;
import dev.locus.Options;
import dev.locus.curves.Graphs;
import dev.locus.curves.Shapes;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AffineTest {
  private static final Options AFFINE = Options.defaults().withMethod(Method.AFFINE);
  private static final Point ORIGIN = new Point(0, 0, 0);

  /** Returns the graph over [−1, 1]² of a biquadratic, bent so that it is nowhere flat. */
  private static NurbsSurface graph(DoubleBinaryOperator height) {
    double[][] weights = {{1, 0, 0}, {-0.5, 2, -0.5}, {0, 0, 1}};
    double[][] points = new double[9][];
    for (int k = 0; k < 9; k++) {
      int row = k / 3;
      points[k] = new double[] {row - 1, k % 3 - 1, 0};
      for (int m = 0; m < 9; m++) {
        int x = m / 3 - 1;
        int y = m % 3 - 1;
        double z = height.applyAsDouble(x - 0.13, y + 0.21) + 0.2 * x * y * y;
        points[k][2] += weights[row][x + 1] * weights[k % 3][y + 1] * z;
      }
    }
    return NurbsSurface.of(2, 2, Shapes.knots(2, 3), Shapes.knots(2, 3), points);
  }

  private static Intersection affine(Surface a, Surface b) {
    Intersection result = Locus.intersect(a, b, AFFINE);
    assertEquals(Guarantee.RESOLUTION, result.guarantee());
    return Graphs.sound(result, a, b, result.resolution().orElseThrow() / 16);
  }

  private static void agreesWithTheDefault(Surface a, Surface b) {
    Intersection expected = Locus.intersect(a, b);
    assertGraph(
        affine(a, b), Graphs.length(expected), Graphs.degrees(expected).toArray(Integer[]::new));
  }

  @Test
  void aFormEnclosesItsCellAtEveryLevel() {
    forSeeds(
        10,
        random -> {
          int degree = random.nextInt(1, 8);
          int size = degree + 1 + random.nextInt(4);
          double[][] points = new double[size * size][];
          Arrays.setAll(
              points, i -> Shapes.numbers(Shapes.direction(random).plus(new Point(900, 0, 0))));
          double[] knots = random.doubles(size + degree + 1).sorted().toArray();
          double[] weights = random.doubles(points.length, 0.2, 5).toArray();
          NurbsSurface surface =
              NurbsSurface.of(degree, degree, knots, Shapes.knots(degree, size), points, weights);
          GridSurface grid = new GridSurface(surface, 2048);
          for (int level = 0; level <= grid.u.topLevel(); level++) {
            assertEnclosed(surface, grid, level, random);
          }
        });
  }

  private static void assertEnclosed(
      NurbsSurface surface, GridSurface grid, int level, Random random) {
    int[] cell = {random.nextInt(grid.u.cells(level)), random.nextInt(grid.v.cells(level))};
    double[] form = new double[Forms.SIZE];
    grid.enclose(level, cell, 0, 1, form);
    for (int k = 0; k < 25; k++) {
      int row = k / 5;
      double[] point =
          Shapes.numbers(
              surface.point(
                  grid.u.at(level, cell[0], row / 4.0), grid.v.at(level, cell[1], k % 5 / 4.0)));
      for (int c = 0; c < 3; c++) {
        double linear =
            form[c]
                + form[Forms.ALONG_U + c] * (row / 2.0 - 1)
                + form[Forms.ALONG_V + c] * (k % 5 / 2.0 - 1);
        assertEquals(linear, point[c], form[Forms.REST + c]);
      }
    }
  }

  @Test
  void everyEdgeOfTheDefaultMethodLiesWithinTheStrips() {
    NurbsSurface base = graph((x, y) -> 0);
    assertWithinStrips(base, graph((x, y) -> x * x - y * y));
    assertWithinStrips(base, graph((x, y) -> (x - 2 * y) * (x - 2 * y)));
    assertWithinStrips(torus().toNurbs(), base);
    forSeeds(
        3,
        random -> assertWithinStrips(Shapes.hills(random, 7, 0.4), Shapes.hills(random, 5, 0.4)));
  }

  private static void assertWithinStrips(NurbsSurface a, NurbsSurface b) {
    Strips strips = AffineIntersector.strips(new Atlas(a), new Atlas(b), null, Job.of(1e-7));
    List<double[]> points = new ArrayList<>();
    for (Edge edge : Locus.intersect(a, b).edges()) {
      for (int k = 0; k <= 20; k++) {
        double t = edge.curve().domain().at(k / 20.0);
        Point p = edge.a().point(t);
        Point q = edge.b().point(t);
        points.add(new double[] {p.x(), p.y(), q.x(), q.y()});
      }
    }
    assertTrue(points.size() > 20);
    for (double[] point : points) {
      assertTrue(
          IntStream.range(0, strips.size()).anyMatch(pair -> holds(strips, pair, point)),
          Arrays.toString(point));
    }
  }

  /** A fitted parameter curve may stray from the branch by about the tolerance. */
  private static boolean holds(Strips strips, int pair, double[] point) {
    for (int k = 0; k < 4; k++) {
      if (point[k] < strips.parameter(pair, k, 0) - 1e-6
          || point[k] > strips.parameter(pair, k, 1) + 1e-6) {
        return false;
      }
    }
    return true;
  }

  @Test
  void transversalPointsReachThePapersAccuracy() {
    forSeeds(
        2,
        random -> {
          NurbsSurface a = Shapes.hills(random, 8, 0.4);
          NurbsSurface b = Shapes.hills(random, 4, 0.4);
          Job job = Job.of(1e-7);
          Atlas first = new Atlas(a);
          Atlas second = new Atlas(b);
          Strips strips =
              Thinning.thin(AffineIntersector.strips(first, second, null, job), first, second, job);
          double worst = 0;
          int count = 0;
          for (Branches.Branch branch :
              Branches.of(strips, new SequenceJoining(strips), first, second, job)) {
            for (Sample sample : branch.samples()) {
              double[] at = sample.parameters();
              worst =
                  Math.max(
                      worst,
                      sample.point().distance(a.point(at[0], at[1]))
                          + sample.point().distance(b.point(at[2], at[3])));
              count++;
            }
          }
          assertTrue(count > 100);
          assertEquals(0, worst / Math.sqrt(2), 1e-10);
        });
  }

  @Test
  void findsTheGraphOfTheDefaultMethod() {
    forSeeds(
        3,
        random -> agreesWithTheDefault(Shapes.hills(random, 6, 0.4), Shapes.hills(random, 6, 0.4)));
    agreesWithTheDefault(graph((x, y) -> 0), graph((x, y) -> x * x - 0.3 * y * y));
    agreesWithTheDefault(graph((x, y) -> 0), graph((x, y) -> x * x + y * y - 1e-3));
  }

  private static Surface torus() {
    return new AnalyticSurface.Torus(
        Frame.of(ORIGIN, new Point(1, 0, 0.2), new Point(0, 1, 0.1)),
        0.6,
        0.2,
        Shapes.TURN,
        Shapes.TURN);
  }

  @Test
  void loopsCloseOverSeams() {
    agreesWithTheDefault(torus(), graph((x, y) -> 0));
    Interval small = new Interval(-0.9, 0.9);
    agreesWithTheDefault(new AnalyticSurface.Plane(Frame.WORLD, small, small), torus());
  }

  @Test
  void contactsSurviveThinning() {
    NurbsSurface base = graph((x, y) -> 0);
    Point contact = new Point(0.13, -0.21, 0.2 * 0.13 * 0.21 * 0.21);
    assertPoints(affine(base, graph((x, y) -> x * x + 2 * y * y)), 1e-6, List.of(contact));
    NurbsSurface trough = graph((x, y) -> (x - 2 * y) * (x - 2 * y));
    agreesWithTheDefault(base, trough);
    assertEquals(Contact.TANGENTIAL, affine(base, trough).edges().get(0).contact());
    assertTrue(affine(base, graph((x, y) -> x * x + y * y + 1e-4)).isEmpty());
  }

  @Test
  void anOverlapIsUnresolved() {
    NurbsSurface base = graph((x, y) -> 0);
    assertEquals(Guarantee.UNRESOLVED, Locus.intersect(base, base, AFFINE).guarantee());
  }
}
