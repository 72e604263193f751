package dev.locus.curves;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.forSeeds;
import static dev.locus.curves.Shapes.polyline;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** High degrees, uneven weights and knots, breaks and extreme sizes. */
class AwkwardCurvesTest {
  private static Intersection meet(Geometry a, Geometry b) {
    return Graphs.sound(Locus.intersect(a, b), a, b, 1e-7);
  }

  /** Returns an unclamped curve in space, with uneven knots and weights up to a ratio. */
  private static NurbsCurve tangle(Random random, int degree, double ratio) {
    double[][] points = new double[degree + 1 + random.nextInt(5)][];
    Arrays.setAll(points, i -> Shapes.numbers(Shapes.direction(random).times(5)));
    double[] knots = random.doubles(points.length + degree + 1, -7, 90).sorted().toArray();
    double[] weights = random.doubles(points.length).map(x -> Math.pow(ratio, x)).toArray();
    return NurbsCurve.of(
        degree,
        random.nextBoolean() ? knots : Shapes.knots(degree, points.length),
        points,
        weights);
  }

  @Test
  void aCurveOfAnyDegreeSharesAllOfItsCopy() {
    forSeeds(
        20,
        random -> {
          NurbsCurve curve = tangle(random, random.nextInt(2, 26), random.nextBoolean() ? 1 : 100);
          Intersection result = meet(curve, Shapes.disguised(curve, random));
          assertEquals(List.of(1, 1), Graphs.degrees(result));
          Graphs.assertVertex(result, curve.point(curve.domain().low()), 1e-7);
          Graphs.assertVertex(result, curve.point(curve.domain().high()), 1e-7);
        });
  }

  @Test
  void theCountDoesNotDependOnOrderPlacementOrKnots() {
    forSeeds(
        40,
        random -> {
          NurbsCurve a = Shapes.scribble(random, random.nextInt(1, 12), 14, true);
          NurbsCurve b = Shapes.scribble(random, random.nextInt(1, 26), 26, random.nextBoolean());
          UnaryOperator<Point> motion = Shapes.motion(random);
          assertPoints(
              meet(Shapes.moved(Shapes.disguised(b, random), motion), Shapes.moved(a, motion)),
              1e-8,
              meet(a, b).vertices().stream().map(vertex -> motion.apply(vertex.point())).toList());
        });
  }

  @Test
  void aParameterLineLiesInAWildSurface() {
    forSeeds(
        10,
        random -> {
          NurbsCurve profile = tangle(random, random.nextInt(1, 10), 10);
          int degree = random.nextInt(1, 10);
          int columns = degree + 1;
          double[][] points = new double[profile.size() * columns][];
          double[] weights = new double[points.length];
          double[][] line = new double[profile.size()][3];
          double v = random.nextInt(4) / 3.0;
          for (int i = 0; i < profile.size(); i++) {
            double[][] row = new double[columns][];
            double[] p = profile.controlPoints()[i];
            Arrays.setAll(
                row,
                j ->
                    new double[] {
                      p[0] + j, p[1] + random.nextDouble(), p[2] + random.nextDouble()
                    });
            System.arraycopy(row, 0, points, i * columns, columns);
            Arrays.fill(weights, i * columns, (i + 1) * columns, profile.weights()[i]);
            line[i] = Shapes.numbers(Shapes.spline(degree, row).point(v));
          }
          NurbsSurface surface =
              NurbsSurface.of(
                  profile.degree(),
                  degree,
                  profile.knots(),
                  Shapes.knots(degree, columns),
                  points,
                  weights);
          NurbsCurve curve =
              NurbsCurve.of(profile.degree(), profile.knots(), line, profile.weights());
          Intersection result = meet(curve, surface);
          assertEquals(List.of(1, 1), Graphs.degrees(result));
          Graphs.assertVertex(result, curve.point(curve.domain().low()), 1e-7);
          Graphs.assertVertex(result, curve.point(curve.domain().high()), 1e-7);
        });
  }

  @Test
  void aBreakInACurveIsNoBridge() {
    double[][] points = {{0, 0}, {1, 0}, {2, 0}, {3, 0}};
    NurbsCurve broken = NurbsCurve.of(1, new double[] {0, 0, 1, 1, 2, 2}, points);
    assertGraph(meet(broken, polyline(-1, 0, 4, 0)), 2, 1, 1, 1, 1);
    assertGraph(meet(polyline(-1, 0, 4, 0), broken), 2, 1, 1, 1, 1);
    assertPoints(meet(broken, polyline(1.5, -1, 1.5, 1)), 0, List.of());
  }

  @Test
  void theAnswerScalesWithTheTolerance() {
    for (double size : new double[] {1e-12, 1e-4, 1e5, 1e15}) {
      NurbsCurve a = Shapes.moved(Shapes.graph(3, -1, 2, x -> x * x * (x - 1)), p -> p.times(size));
      NurbsCurve b = polyline(-size, 0, 3 * size, 0);
      Intersection result = Locus.intersect(a, b, Options.defaults().withTolerance(1e-7 * size));
      assertPoints(result, 1e-6 * size, List.of(new Point(0, 0, 0), new Point(size, 0, 0)));
    }
  }

  @Test
  void aSmallCurveMeetsAHugePlane() {
    double[][] corners = {{-1e5, -1e5, 0}, {-1e5, 1e5, 0}, {1e5, -1e5, 0}, {1e5, 1e5, 0}};
    NurbsSurface plane = NurbsSurface.of(1, 1, Shapes.knots(1, 2), Shapes.knots(1, 2), corners);
    Point x = new Point(1, 0, 0);
    assertGraph(meet(Shapes.circle(x, new Point(0, 0, 1), x, 0.01), plane), 0.02 * Math.PI);
    assertPoints(
        meet(Shapes.circle(new Point(1, 0, 0.01), x, new Point(0, 1, 2), 0.01), plane),
        1e-5,
        List.of(x));
  }
}
