package dev.locus.curves;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.forSeeds;
import static dev.locus.curves.Shapes.TURN;
import static dev.locus.curves.Shapes.bezier;
import static dev.locus.curves.Shapes.circle;
import static dev.locus.curves.Shapes.segment;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CurveSurfaceTest {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final Point X = new Point(1, 0, 0);
  private static final Point Y = new Point(0, 1, 0);
  private static final Point Z = new Point(0, 0, 1);
  private static final Interval BOTH_WAYS = new Interval(-1, 1);
  private static final Surface SQUARE =
      new AnalyticSurface.Plane(Frame.WORLD, BOTH_WAYS, BOTH_WAYS);
  private static final Surface SPHERE =
      new AnalyticSurface.Sphere(Frame.WORLD, 1, TURN, new Interval(-Math.PI / 2, Math.PI / 2));
  private static final Surface TORUS = new AnalyticSurface.Torus(Frame.WORLD, 5, 3, TURN, TURN);

  private static Intersection meet(Curve a, Surface b) {
    return Graphs.sound(Locus.intersect(a, b), a, b, 1e-7);
  }

  private static void disguised(
      Curve a, Surface b, Random random, BiConsumer<Intersection, UnaryOperator<Point>> check) {
    UnaryOperator<Point> motion = Shapes.motion(random);
    NurbsSurface surface =
        Shapes.disguised(Shapes.disguised(b.toNurbs(), p -> p, random), motion, random);
    check.accept(
        meet(Shapes.moved(Shapes.disguised(a.toNurbs(), random), motion), surface), motion);
  }

  private static void inAnyForm(
      Curve a, Surface b, BiConsumer<Intersection, UnaryOperator<Point>> check) {
    check.accept(meet(a, b), p -> p);
    forSeeds(4, random -> disguised(a, b, random, check));
  }

  private static void meetAt(Curve a, Surface b, Point... points) {
    inAnyForm(
        a,
        b,
        (result, motion) -> assertPoints(result, 1e-5, Arrays.stream(points).map(motion).toList()));
  }

  private static void share(Curve a, Surface b, double length, Integer... degrees) {
    inAnyForm(a, b, (result, motion) -> assertGraph(result, length, degrees));
  }

  @Test
  void polesAndSeamsGiveOnePoint() {
    meetAt(segment(Z.times(-2), Z.times(2)), SPHERE, Z, Z.times(-1));
    meetAt(segment(X.times(-2), X.times(2)), SPHERE, X, X.times(-1));
    meetAt(segment(new Point(-1, -2, 1), new Point(1, 2, 1)), SPHERE, Z);
    meetAt(segment(new Point(1, 0, -1), new Point(1, 0, 1)), SPHERE, X);
    meetAt(segment(new Point(-1, 0, 1 + 1e-6), new Point(1, 0, 1 + 1e-6)), SPHERE);
    assertEquals(
        VertexKind.PIERCING, meet(segment(ORIGIN, Z.times(2)), SPHERE).vertices().get(0).kind());
    assertEquals(
        VertexKind.PIERCING, meet(segment(ORIGIN, X.times(2)), SPHERE).vertices().get(0).kind());
  }

  @Test
  void circlesLieInASphereThroughItsPolesAndAlongItsSeam() {
    share(circle(ORIGIN, Z, Y, 1), SPHERE, 2 * Math.PI);
    share(circle(ORIGIN, Y, X, 1), SPHERE, 2 * Math.PI);
    share(circle(ORIGIN, new Point(1, 2, 0), new Point(-2, 1, 3), 1), SPHERE, 2 * Math.PI);
    Point axis = new Point(0.36, 0.48, 0.8);
    share(circle(axis.times(0.8), axis, X, 0.6), SPHERE, 1.2 * Math.PI);
    for (double miss : new double[] {1e-2, 1e-4, 1e-6, 1e-8}) {
      share(circle(ORIGIN, new Point(1, 2, miss), new Point(-2, 1, 3), 1), SPHERE, 2 * Math.PI);
    }
  }

  @Test
  void aVillarceauCircleLiesInItsTorus() {
    share(circle(Y.times(3), new Point(-3, 0, 4), Y, 5), TORUS, 10 * Math.PI);
    meetAt(circle(Z.times(3 + 1e-6), Z, X, 5), TORUS);
  }

  @Test
  void aLinePassesThroughAnApex() {
    Surface cone =
        new AnalyticSurface.Cone(Frame.WORLD, 1, -Math.PI / 4, TURN, new Interval(0, Math.sqrt(2)));
    meetAt(segment(ORIGIN, Z.times(2)), cone, Z);
    meetAt(segment(new Point(-1, -1, 1), new Point(1, 1, 1)), cone, Z);
    share(segment(new Point(1.2, 1.6, -1), new Point(-0.6, -0.8, 2)), cone, Math.sqrt(2), 1, 1);
  }

  @Test
  void boundariesCountAtTheTolerance() {
    for (double off : new double[] {0, 8e-8, -8e-8}) {
      share(Shapes.polyline(1 + off, -2, 1 + off, 2), SQUARE, 2, 1, 1);
    }
    meetAt(Shapes.polyline(1 + 4e-7, -2, 1 + 4e-7, 2), SQUARE);
    meetAt(Shapes.polyline(0, 2, 2, 0), SQUARE, new Point(1, 1, 0));
    meetAt(circle(X.times(2), Z, new Point(1, 1, 0), 1), SQUARE, X);
    meetAt(circle(X.times(2 - 5e-8), Z, new Point(1, 1, 0), 1), SQUARE, X);
    meetAt(segment(new Point(1, 0, -1), new Point(1, 0, 1)), SQUARE, X);
    share(circle(ORIGIN, Z, new Point(1, 3, 0), 1), SQUARE, 2 * Math.PI);
    share(circle(X, Z, new Point(-1, 1, 0), 0.5), SQUARE, Math.PI / 2, 1, 1);
  }

  private static DoubleFunction<Point> path(NurbsSurface patch, Random random) {
    double[] ends = random.doubles(2, 0.1, 0.9).toArray();
    return t -> patch.point(t, ends[0] + t * (ends[1] - ends[0]));
  }

  @Test
  void anArcOfAGeneralPatchEndsAtItsBoundary() {
    forSeeds(
        30,
        random -> {
          NurbsSurface patch = Shapes.hills(random, 4, 0.5);
          DoubleFunction<Point> path = path(patch, random);
          disguised(
              bezier(6, t -> path.apply(1.1 * t - 0.05)),
              patch,
              random,
              (result, motion) -> {
                assertGraph(result, Graphs.length(bezier(6, path)), 1, 1);
                Graphs.assertVertex(result, motion.apply(path.apply(1)), 1e-8);
              });
        });
  }

  @Test
  void contactOfAnyOrderIsOnePointAndANearMissIsNone() {
    forSeeds(
        60,
        random -> {
          NurbsSurface patch = Shapes.hills(random, 4, 0.5);
          DoubleFunction<Point> path = path(patch, random);
          int order = random.nextInt(5);
          double root = random.nextDouble(0.2, 0.8);
          double size = order == 0 ? 2e-6 : 0.5;
          disguised(
              bezier(6, t -> path.apply(t).plus(Z.times(size * Math.pow(t - root, order)))),
              patch,
              random,
              (result, motion) ->
                  assertPoints(
                      result,
                      2e-3,
                      order == 0 ? List.of() : List.of(motion.apply(path.apply(root)))));
        });
  }

  @Test
  void anApproximateEdgeLiesInItsFaceAtALooseTolerance() {
    forSeeds(
        20,
        random -> {
          NurbsSurface surface = Shapes.hills(random, 6, 0.2);
          double level = new double[] {0, 1 / 3.0, 0.41, 1}[random.nextInt(4)];
          double[][] points = new double[200][];
          Arrays.setAll(
              points,
              i ->
                  Shapes.numbers(
                      surface.point(i / 199.0, level).plus(Shapes.direction(random).times(5e-4))));
          NurbsCurve edge = Shapes.spline(3, points);
          Intersection result =
              Locus.intersect(edge, surface, Options.defaults().withTolerance(1e-3));
          assertEquals(List.of(1, 1), Graphs.degrees(Graphs.sound(result, edge, surface, 1e-3)));
          Graphs.assertVertex(result, edge.point(0), 1e-3);
          Graphs.assertVertex(result, edge.point(1), 1e-3);
        });
  }

  @Test
  void theSurfaceMayComeFirst() {
    Curve line = segment(new Point(-9, 1, 1), new Point(9, 1, 1));
    assertEquals(
        4, Graphs.sound(Locus.intersect(TORUS, line), TORUS, line, 1e-12).vertices().size());
  }
}
