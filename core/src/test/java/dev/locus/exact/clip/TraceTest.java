package dev.locus.exact.clip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.exact.patch.Net;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.shape.Surfaces;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The bounds on a trimming curve in space, against the surface's own formula. */
class TraceTest {
  private static final Interval TURN = new Interval(0, 2 * Math.PI);
  private static final Interval WIDE = new Interval(-2, 3);

  @Test
  void holdsTheCurveAndItsDerivativeAtEverySize() {
    Random random = new Random(1);
    for (Surface surface :
        List.of(
            new AnalyticSurface.Torus(Frame.WORLD, 3, 1, TURN, TURN),
            new AnalyticSurface.Revolution(
                Frame.WORLD,
                new Conic.Hyperbola(Frame.WORLD, 1, 2, WIDE),
                new Interval(-9, -8.9)))) {
      PatchGrid grid = Surfaces.of(surface, surface.domainU(), surface.domainV());
      for (int trial = 0; trial < 60; trial++) {
        assertHeld(surface, grid, Math.scalb(0.4, -trial / 3), random);
      }
    }
  }

  private static void assertHeld(Surface surface, PatchGrid grid, double size, Random random) {
    int patch = random.nextInt(grid.boxes().size());
    List<Interval> ranges = grid.region(patch).ranges();
    double[][] points = new double[3][2];
    for (int k = 0; k < 6; k++) {
      points[k / 2][k % 2] = ranges.get(k % 2).at(0.45 + size * random.nextDouble(-1, 1));
    }
    NurbsCurve curve = NurbsCurve.of(2, new double[] {0, 0, 0, 1, 1, 1}, points);
    Net trim = PatchGrid.of(curve, null).net(0);
    Trace trace = new Trace(trim, grid, patch);
    Point along = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    double[] extent = trace.extent(along);
    double[] slope = trace.slope(0, along);
    assertTrue(slope[1] - slope[0] < 1e3 * size * along.length());
    double before = 0;
    for (int step = 0; step <= 8; step++) {
      Point at = curve.point(step / 8.0);
      Point point = surface.point(at.x(), at.y());
      double height = point.dot(along);
      assertEquals(0, point.distance(trace.point(step / 8.0, 0)), trace.accuracy());
      assertTrue(height >= extent[0] && height <= extent[1]);
      assertTrue(
          step == 0 || (8 * (height - before) >= slope[0] && 8 * (height - before) <= slope[1]));
      before = height;
    }
  }
}
