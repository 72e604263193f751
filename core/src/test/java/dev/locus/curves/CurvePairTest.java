package dev.locus.curves;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.assertVertex;
import static dev.locus.curves.Graphs.forSeeds;
import static dev.locus.curves.Shapes.bezier;
import static dev.locus.curves.Shapes.graph;
import static dev.locus.curves.Shapes.polyline;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Curve;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CurvePairTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Point X = new Point(1, 0, 0);
  private static final Point Z = new Point(0, 0, 1);

  private static Intersection meet(Curve a, Curve b) {
    return Graphs.sound(Locus.intersect(a, b), a, b, 1e-7);
  }

  /** Checks a pair as it is, and then moved, refined, reversed and swapped. */
  private static void inAnyForm(
      Curve a, Curve b, BiConsumer<Intersection, UnaryOperator<Point>> check) {
    check.accept(meet(a, b), p -> p);
    check.accept(meet(b, a), p -> p);
    forSeeds(
        6,
        random -> {
          UnaryOperator<Point> motion = Shapes.motion(random);
          Curve first = Shapes.moved(Shapes.disguised(a.toNurbs(), random), motion);
          Curve second = Shapes.moved(Shapes.disguised(b.toNurbs(), random), motion);
          check.accept(random.nextBoolean() ? meet(first, second) : meet(second, first), motion);
        });
  }

  private static void meetAt(Curve a, Curve b, double radius, Point... points) {
    inAnyForm(
        a,
        b,
        (result, motion) ->
            assertPoints(result, radius, Arrays.stream(points).map(motion).toList()));
  }

  private static void share(Curve a, Curve b, double length, Integer... degrees) {
    inAnyForm(a, b, (result, motion) -> assertGraph(result, length, degrees));
  }

  @Test
  void contactOfAnyOrderIsOnePoint() {
    for (int order = 1; order <= 8; order++) {
      int k = order;
      NurbsCurve base = graph(3, -1, 0.9, x -> x * x * x - x * x / 2);
      NurbsCurve other = graph(8, -0.8, 1, x -> x * x * x - x * x / 2 + Math.pow(x, k));
      meetAt(base, other, k <= 2 ? 1e-6 : k <= 4 ? 1e-3 : 3e-2, ORIGIN);
    }
  }

  @Test
  void aGapOrPenetrationIsReadAtTheTolerance() {
    NurbsCurve line = polyline(-1, 0, 1.3, 0);
    for (double gap : new double[] {-9e-8, -1e-9, 1e-12, 9e-8}) {
      meetAt(line, graph(2, -1, 0.7, x -> x * x + gap), 1e-5, ORIGIN);
    }
    meetAt(line, graph(2, -1, 0.7, x -> x * x + 3e-7), 0);
    meetAt(line, graph(2, -1, 0.7, x -> x * x - 1e-6), 1e-8, X.times(1e-3), X.times(-1e-3));
  }

  @Test
  void aSteadyGapIsAllOrNothing() {
    for (double gap = 0.5e-7; gap < 2.5e-7; gap += 0.04e-7) {
      Curve outer = Shapes.circle(ORIGIN, Z, new Point(1, 2, 0), 1 + gap);
      Intersection result = meet(Shapes.circle(ORIGIN, Z, X, 1), outer);
      assertGraph(result, gap > 1e-7 && result.isEmpty() ? 0 : 2 * Math.PI);
    }
  }

  @Test
  void endsMeetOnce() {
    meetAt(polyline(-1, 0, 0, 0), polyline(0, 0, 1, 0), 1e-9, ORIGIN);
    meetAt(polyline(-1, 0, 2e-8, 0), polyline(-2e-8, 0, 1, 0), 1e-7, ORIGIN);
    meetAt(polyline(-1, 0, 1, 0), polyline(0, 9e-8, 0, 1), 1e-7, ORIGIN);
    meetAt(polyline(0, 0, 1, 0), graph(2, 0, 1, x -> x * x), 1e-6, ORIGIN);
    meetAt(polyline(0, 0, 1, 0), polyline(0, 0, 1, 1e-5), 1e-6, ORIGIN);
    meetAt(polyline(-1, 0, 0, 0), polyline(3e-7, 0, 1, 0), 0);
    meetAt(polyline(-1, 1, 0, 0, 1, 1), polyline(-1, -1, 0, 0, 1, -2), 1e-9, ORIGIN);
  }

  @Test
  void aTangencyNearASeamIsOnePoint() {
    for (double angle : new double[] {0, 1e-9, 1e-7, 1e-5, 2e-4, 1e-2}) {
      Point seam = new Point(Math.cos(angle), Math.sin(angle), 0);
      meetAt(Shapes.circle(ORIGIN, Z, seam, 1), Shapes.circle(X.times(0.5), Z, X, 0.5), 1e-5, X);
      meetAt(Shapes.circle(ORIGIN, Z, seam, 1), polyline(0.5, 0, 2, 0), 1e-9, X);
    }
  }

  @Test
  void sharedArcsAreEdges() {
    share(graph(2, -1, 0.5, x -> x * x), graph(5, 0, 1, x -> x * x), 0.573897, 1, 1);
    share(
        Shapes.circle(ORIGIN, Z, X, 2),
        Shapes.circle(ORIGIN, Z, new Point(3, 1, 0), 2),
        4 * Math.PI);
    share(polyline(-5, 0, 5, 0), polyline(-2, 1, -1, 0, 0, 0, 1, 1, 2, -1), 1, 0, 1, 1);
    share(polyline(0, 0, 3, 0, 1, 0), polyline(-1, 0, 2, 0), 2, 1, 1);
  }

  @Test
  void anArcEndsAtTheKnotWhereATangentLeavesIt() {
    NurbsCurve bowl = Shapes.spline(2, new double[][] {{-2, 1}, {-1, 0}, {0, 0}, {1, 0}, {2, 1}});
    inAnyForm(
        bowl,
        polyline(-3, 0, 3, 0),
        (result, motion) -> {
          assertGraph(result, 1, 1, 1);
          assertVertex(result, motion.apply(X.times(0.5)), 1e-4);
        });
  }

  @Test
  void aSharedArcThatCrossesItselfHasAVertexThere() {
    NurbsCurve alpha = bezier(3, t -> loop(3 * t - 1.5));
    share(alpha, alpha, Graphs.length(alpha), 1, 1, 4);
    meetAt(alpha, Shapes.segment(new Point(1, 0, -1), new Point(1, 0, 1)), 1e-9, X);
  }

  private static Point loop(double t) {
    return new Point(t * t, t * t * t - t, 0);
  }

  @Test
  void stationaryPointsDoNoHarm() {
    NurbsCurve cusp = bezier(3, t -> new Point(Math.pow(t - 0.4, 2), Math.pow(t - 0.4, 3), 0));
    meetAt(cusp, polyline(0, -1, 0, 1), 1e-7, ORIGIN);
    meetAt(cusp, polyline(-1, 0, 1, 0), 1e-4, ORIGIN);
    inAnyForm(
        cusp,
        cusp,
        (result, motion) -> assertEquals(Graphs.length(cusp), Graphs.length(result), 1e-4));
    NurbsCurve halting = Shapes.spline(3, new double[][] {{0, 0}, {0, 0}, {1, 0}, {1, 0}});
    share(halting, polyline(-1, 0, 2, 0), 1, 1, 1);
    meetAt(polyline(0, 0, 0, 0), polyline(-1, -1, 1, 1), 1e-9, ORIGIN);
  }

  @Test
  void skewCurvesMeetOnlyWithinTheTolerance() {
    NurbsCurve parabola = graph(2, -1, 1, x -> x * x);
    meetAt(parabola, Shapes.segment(new Point(0, -1, 8e-8), new Point(0, 1, 8e-8)), 1e-7, ORIGIN);
    meetAt(parabola, Shapes.segment(new Point(0, -1, 3e-7), new Point(0, 1, 3e-7)), 0);
  }

  @Test
  void findsChosenRootsOfAnyMultiplicity() {
    forSeeds(
        100,
        random -> {
          double[] roots = {
            random.nextDouble(-0.9, -0.4), random.nextDouble(-0.1, 0.1), random.nextDouble(0.4, 0.9)
          };
          int[] orders = random.ints(3, 0, 4).toArray();
          double bend = random.nextGaussian();
          NurbsCurve other =
              graph(
                  9,
                  -1,
                  1,
                  x ->
                      bend * x * x
                          + Math.pow(x - roots[0], orders[0])
                              * Math.pow(x - roots[1], orders[1])
                              * Math.pow(x - roots[2], orders[2]));
          UnaryOperator<Point> motion = Shapes.motion(random);
          List<Point> points = new ArrayList<>();
          for (int i = 0; i < 3; i++) {
            if (orders[i] > 0) {
              points.add(motion.apply(new Point(roots[i], bend * roots[i] * roots[i], 0)));
            }
          }
          Curve a =
              Shapes.moved(
                  Shapes.disguised(graph(2, -1.1, 1.2, x -> bend * x * x), random), motion);
          Curve b = Shapes.moved(Shapes.disguised(other, random), motion);
          assertPoints(random.nextBoolean() ? meet(a, b) : meet(b, a), 3e-3, points);
        });
  }

  @Test
  void aFineSplineTouchesALineAtOnePoint() {
    double[][] points = new double[4001][];
    Arrays.setAll(
        points, i -> new double[] {(i - 2000.3) * 1e-5, Math.cosh((i - 2000.3) * 1e-5) - 1});
    assertPoints(meet(Shapes.spline(3, points), polyline(-1, 0, 1, 0)), 1e-6, List.of(ORIGIN));
  }

  @Test
  void namesTheKindOfAPoint() {
    NurbsCurve parabola = graph(2, -1, 1, x -> x * x);
    assertEquals(VertexKind.ISOLATED, kind(parabola, polyline(-1, 0, 1, 0)));
    assertEquals(VertexKind.PIERCING, kind(parabola, polyline(0, -1, 0, 1)));
    assertEquals(VertexKind.BOUNDARY, kind(parabola, polyline(0, -1, 0, 0)));
  }

  private static VertexKind kind(Curve a, Curve b) {
    return meet(a, b).vertices().get(0).kind();
  }

  @Test
  void threadsDoNotChangeTheResult() {
    NurbsCurve a = Shapes.scribble(new Random(1), 3, 1500, true);
    NurbsCurve b = polyline(0, 0.3, 1, 0.6);
    Intersection serial = Locus.intersect(a, b, Options.defaults().withThreads(1));
    assertTrue(serial.vertices().size() > 400);
    assertEquals(serial, Locus.intersect(a, b, Options.defaults().withThreads(3)));
  }

  @Test
  void saysWhatItCannotDecide() {
    NurbsCurve a = graph(2, -1, 1, x -> x * x);
    NurbsCurve b = polyline(-1, 0, 1, 0);
    Options options = Options.defaults();
    for (Options hard :
        List.of(options.withTolerance(1e-17), options.withTimeout(Duration.ofNanos(1)))) {
      assertEquals(Guarantee.UNRESOLVED, Locus.intersect(a, b, hard).guarantee());
    }
    assertThrows(
        CancellationException.class,
        () -> Locus.intersect(a, b, options.withCancellation(() -> true)));
  }
}
