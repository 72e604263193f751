package dev.locus.curves;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.forSeeds;
import static dev.locus.curves.Shapes.bezier;
import static dev.locus.curves.Shapes.polyline;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.Locus;
import dev.locus.geometry.Curve;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.result.Intersection;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class SelfIntersectionTest {
  private static final Point ORIGIN = new Point(0, 0, 0);

  private static Intersection self(Curve curve) {
    return Graphs.sound(Locus.selfIntersect(curve), curve, curve, 1e-7);
  }

  private static void meetsItselfAt(Curve curve, Point... points) {
    assertPoints(self(curve), 1e-5, List.of(points));
    forSeeds(
        8,
        random -> {
          UnaryOperator<Point> motion = Shapes.motion(random);
          Curve other = Shapes.moved(Shapes.disguised(curve.toNurbs(), random), motion);
          assertPoints(self(other), 1e-5, Arrays.stream(points).map(motion).toList());
        });
  }

  private static NurbsCurve loop(double size) {
    return bezier(
        3,
        s -> new Point(Math.pow(s - 0.4, 2) - size, (s - 0.4) * (Math.pow(s - 0.4, 2) - size), 0));
  }

  @Test
  void seamsCornersAndCuspsDoNotCount() {
    meetsItselfAt(Shapes.circle(ORIGIN, new Point(0, 0, 1), new Point(1, 0, 0), 2));
    meetsItselfAt(polyline(0, 0, 1, 0, 0, 1e-3, 0, 0));
    meetsItselfAt(polyline(0, 0, 1, 0, 1, 0, 1, 1));
    meetsItselfAt(loop(0));
  }

  @Test
  void findsLoopsDownToTheTolerance() {
    for (double size : new double[] {0.1, 1e-2, 1e-3, 2e-4}) {
      meetsItselfAt(loop(size), ORIGIN);
    }
  }

  @Test
  void findsTouchesEndsAndMultiplePoints() {
    meetsItselfAt(polyline(-1, 0, 1, 0, 1, 1, 0, 1, 0, 0), ORIGIN);
    meetsItselfAt(polyline(-1, 0, 1, 0, 1, 1, -1, -1, 0, -1, 0, 1), ORIGIN);
    meetsItselfAt(polyline(1, 0, 0, 0, 1, 1e-3, 1, 1, 0, 1, 0, -1), ORIGIN);
    meetsItselfAt(
        bezier(
            5,
            s ->
                new Point(
                    Math.pow(3 * s - 1.4, 2) - 1,
                    (3 * s - 1.4) * Math.pow(Math.pow(3 * s - 1.4, 2) - 1, 2),
                    0)),
        ORIGIN);
  }

  @Test
  void aRetracedArcIsAnEdge() {
    assertGraph(self(polyline(0, 0, 3, 0, 1, 0)), 2, 1, 1);
    assertGraph(self(bezier(2, t -> new Point(Math.pow(t - 0.4, 2), 0, 0))), 0.16, 1, 1);
  }

  @Test
  void agreesWithTheCrossingsOfAPolygon() {
    forSeeds(
        20,
        random -> {
          NurbsCurve polygon = Shapes.scribble(random, 1, 15, false);
          double[][] p = polygon.controlPoints();
          int count = 0;
          for (int i = 1; i < p.length; i++) {
            for (int j = i + 2; j < p.length; j++) {
              count += straddles(p, i, j) && straddles(p, j, i) ? 1 : 0;
            }
          }
          assertEquals(count, self(polygon).vertices().size());
        });
  }

  private static boolean straddles(double[][] p, int i, int j) {
    return side(p[i - 1], p[i], p[j - 1]) * side(p[i - 1], p[i], p[j]) < 0;
  }

  private static double side(double[] a, double[] b, double[] c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }
}
