package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StockIntersectorTest {
  private static final Interval WIDE = new Interval(-3, 3);
  private static final Surface PLANE = new AnalyticSurface.Plane(Frame.WORLD, WIDE, WIDE).toNurbs();
  private static final Surface TUBE =
      new AnalyticSurface.Cylinder(Frame.WORLD, 2, new Interval(-1, 1), WIDE).toNurbs();
  private static final Curve ARC = Conic.circle(Frame.WORLD, 2, new Interval(-1, 1));
  private static final Curve AXIS =
      NurbsCurve.of(1, new double[] {0, 0, 1, 1}, new double[][] {{0, 0}, {3, 0}});

  @ParameterizedTest
  @EnumSource(names = {"SURFACE_SURFACE", "FACE_FACE"})
  void surfacesGiveCurvesInSpaceAndOnBothInputs(StockIntersector intersector) {
    StockIntersection found = intersector.intersect(PLANE, TUBE, 1e-7);
    assertTrue(found.done() && found.time().toNanos() > 0);
    assertEquals(1, found.branches().size());
    StockIntersection.Branch branch = found.branches().get(0);
    double t = branch.curve().domain().at(0.3);
    Point onTube = branch.b().orElseThrow().point(t);
    assertEquals(2, branch.curve().point(t).length(), 1e-4);
    assertEquals(0, TUBE.point(onTube.x(), onTube.y()).distance(branch.curve().point(t)), 1e-4);
    assertThrows(OcctException.class, () -> intersector.intersect(PLANE, ARC, 1e-7));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLANAR_CURVES", "EDGE_EDGE", "CURVE_SURFACE"})
  void curvesGivePoints(StockIntersector intersector) {
    boolean surface = intersector == StockIntersector.CURVE_SURFACE;
    StockIntersection found = intersector.intersect(surface ? TUBE : ARC, AXIS, 1e-7);
    assertEquals(1, found.points().size());
    assertEquals(0, found.points().get(0).distance(new Point(2, 0, 0)), 1e-6);
  }
}
