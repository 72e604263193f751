package dev.locus.tool.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.trace.Arc;
import java.util.List;
import org.junit.jupiter.api.Test;

class EdgeFitterTest {
  private static final double[] KNOTS = {-2, -2, 2, 2};
  private static final Carrier PLANE =
      Carrier.of(
          NurbsSurface.of(1, 1, KNOTS, KNOTS, new double[][] {{-2, -2}, {-2, 2}, {2, -2}, {2, 2}}));

  private static void place(double x, double y, double z, double[] point) {
    System.arraycopy(new double[] {x, y, z, x, y, x, y}, 0, point, 0, 7);
  }

  @Test
  void aCircleIsCompactAndHasArcLengthAsItsParameter() {
    Arc circle = (t, p) -> place(Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t), 0, p);
    Fit fit = EdgeFitter.fitArcs(PLANE, PLANE, List.of(circle), 1e-7);
    assertTrue(fit.curve().size() <= 36, fit.curve().toString());
    assertEquals(2 * Math.PI, fit.curve().domain().length(), 1e-8);
    for (double s = 0; s < 6.28; s += 0.01) {
      assertEquals(0, fit.curve().point(s).distance(new Point(Math.cos(s), Math.sin(s), 0)), 1e-7);
    }
  }

  @Test
  void aCornerBetweenLinesKeepsDegreeOne() {
    List<Arc> arcs = List.of((t, p) -> place(t, 0, 0, p), (t, p) -> place(1, t, 0, p));
    Fit fit = EdgeFitter.fitArcs(PLANE, PLANE, arcs, 1e-7);
    assertEquals(3, fit.curve().size());
  }

  @Test
  void aBranchOffTheInputsIsReportedByItsError() {
    List<Arc> arcs = List.of((t, p) -> place(t, 0, 1e-5 * t * (1 - t), p));
    double bound = EdgeFitter.fitArcs(PLANE, PLANE, arcs, 1e-7).error();
    assertTrue(bound >= 2.5e-6 && bound < 5e-6, "the true error is 2.5e-6, the bound " + bound);
  }
}
