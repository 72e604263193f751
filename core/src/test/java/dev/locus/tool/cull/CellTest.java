package dev.locus.tool.cull;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.PatchSheet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellTest {
  /** A wavy sheet with unclamped, uneven knots. */
  private static NurbsSurface surface(Random random) {
    int m = 1 + random.nextInt(5);
    int n = 1 + random.nextInt(5);
    boolean rational = random.nextBoolean();
    double[][] points = new double[(m + 3) * (n + 3)][];
    double[] weights = new double[points.length];
    for (int k = 0; k < points.length; k++) {
      int i = k / (n + 3);
      points[k] = new double[] {i + 0.3 * random.nextDouble(), k % (n + 3), random.nextDouble()};
      weights[k] = rational ? 0.5 + random.nextDouble() : 1;
    }
    return NurbsSurface.of(m, n, knots(random, m), knots(random, n), points, weights);
  }

  private static double[] knots(Random random, int degree) {
    return random.doubles(2 * degree + 4, -2, 5).sorted().toArray();
  }

  @Test
  void tilesAgreeWithTheSurfaceAndLieInTheirBoxes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      NurbsSurface surface = surface(random);
      Atlas atlas = new Atlas(surface);
      Probe probe = new Probe(atlas);
      double u = surface.domainU().at(random.nextDouble());
      double v = surface.domainV().at(random.nextDouble());
      probe.evaluate(u, v);
      assertEquals(0, probe.point().distance(surface.point(u, v)), 1e-11);
      double[] point = {probe.x, probe.y, probe.z};
      Tile tile = atlas.tile(atlas.axis(0).locate(u), atlas.axis(1).locate(v));
      assertTrue(atlas.root().tiles(box -> box.isApart(point, 0)).contains(tile));
      assertFalse(tile.cell().box().isApart(point, 0));
    }
  }

  @Test
  void boundsHoldOverTheWholeReach() {
    Random random = new Random(2);
    for (int trial = 0; trial < 300; trial++) {
      Cell cell = new Atlas(surface(random)).tile(1, 1).cell();
      for (int cut = random.nextInt(7); cut > 0; cut--) {
        cell = cell.half(random.nextInt(2), random.nextInt(2));
      }
      for (int sample = 0; sample < 30 && cell.isRegular(); sample++) {
        double p = Cell.REACH * (2 * random.nextDouble() - 1);
        assertBounded(cell, p, Cell.REACH * (2 * random.nextDouble() - 1));
      }
    }
  }

  private static void assertBounded(Cell cell, double p, double q) {
    Box box = cell.box();
    PatchSheet sheet = new PatchSheet(cell.patch(), box.centre());
    sheet.evaluate(cell.at(0, p), cell.at(1, q));
    Point alongU = box.axis(0).times(cell.length(0));
    Point alongV = box.axis(1).times(cell.length(1));
    Point[] strays = {
      sheet.point().minus(alongU.times(p)).minus(alongV.times(q)),
      sheet.tangent(0).times(cell.width(0) / 2).minus(alongU),
      sheet.tangent(1).times(cell.width(1) / 2).minus(alongV)
    };
    for (int axis = 0; axis < 3; axis++) {
      for (int k = 0; k < 3; k++) {
        double stray = box.coordinate(axis, strays[k].x(), strays[k].y(), strays[k].z());
        assertTrue(Math.abs(stray) <= (k == 0 ? cell.deviation(axis) : cell.slope(k - 1, axis)));
      }
    }
    Point normal = sheet.normal();
    assertTrue(
        normal.cross(box.axis(2)).length() <= cell.tilt() * Math.abs(normal.dot(box.axis(2))));
  }
}
