package dev.locus.exact;

import static dev.locus.exact.Solids.EXACT;
import static dev.locus.exact.Solids.O;
import static dev.locus.exact.Solids.Z;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Inputs that meet themselves. */
class SelfTest {
  private static final double[][] LOOP = {{-1, 0}, {3, 2}, {-3, 2}, {1, 0}};

  private static Curve cubic(double[][] points) {
    return NurbsCurve.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, points);
  }

  private static NurbsSurface curl(Random random) {
    return Nets.bezier(
        3,
        3,
        (i, j) ->
            new double[] {
              LOOP[i][0] + 0.2 * random.nextDouble(),
              LOOP[i][1] + 0.2 * random.nextDouble(),
              j + 0.2 * random.nextDouble()
            });
  }

  private static void proves(String shape, Geometry input) {
    Graphs.assertProved(shape, Solids.onBoth(Locus.selfIntersect(input, EXACT), input, input));
  }

  private static void refuses(String reason, Geometry input) {
    Intersection result = Locus.selfIntersect(input, EXACT);
    assertEquals(Guarantee.UNRESOLVED, result.guarantee());
    assertTrue(
        result.unresolved().get(0).reason().contains(reason), result.unresolved().toString());
  }

  @Test
  void seamsAndPolesDoNotCount() {
    proves("[] 0 0", Solids.sphere(O, 2));
    proves("[] 0 0", Solids.torus(O, 2, 1));
    proves("[] 0 0", Nets.sphere());
    proves("[] 0 0", Solids.circle(0, 0, 1));
  }

  @Test
  void aCurlCrossesItselfAlongOneArc() {
    for (int seed = 0; seed < 4; seed++) {
      proves("[1, 1] 1 0", curl(new Random(seed)));
    }
    proves("[1, 1] 1 0", new AnalyticSurface.Extrusion(cubic(LOOP), Z, Solids.within(1)));
    proves("[0] 1 0", cubic(LOOP));
  }

  @Test
  void trimsCutTheArc() {
    NurbsSurface curl = curl(new Random(1));
    List<Curve> rim = Solids.polygon(0, 0, 1, 0, 1, 1, 0, 1);
    proves(
        "[1, 1, 1, 1] 2 0", Solids.face(curl, rim, Solids.polygon(0.01, 0.4, 0.4, 0.5, 0.01, 0.6)));
    proves("[] 0 0", Solids.face(curl, Solids.polygon(0, 0, 0.7, 0, 0.6, 1, 0, 1)));
  }

  @Test
  void whatCannotBeProvedSaysWhy() {
    refuses("cusp", cubic(new double[][] {{-1, 0}, {1, 2}, {-1, 2}, {1, 0}}));
    double[] square = {1, -1, 1};
    refuses(
        "pinch",
        Nets.bezier(1, 2, (i, j) -> new double[] {(2 * i - 1) * (j - 1), 2 * i - 1, square[j]}));
    refuses("one curve or face", Solids.cube(O, 1));
  }
}
