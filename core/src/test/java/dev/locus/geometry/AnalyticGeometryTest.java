package dev.locus.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.AnalyticSurface.Cone;
import dev.locus.geometry.AnalyticSurface.Cylinder;
import dev.locus.geometry.AnalyticSurface.Extrusion;
import dev.locus.geometry.AnalyticSurface.Plane;
import dev.locus.geometry.AnalyticSurface.Revolution;
import dev.locus.geometry.AnalyticSurface.Sphere;
import dev.locus.geometry.AnalyticSurface.Torus;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AnalyticGeometryTest {
  private static final Frame FRAME =
      Frame.of(new Point(3, -2, 5), new Point(1, 2, 3), new Point(1, 0, 0));

  /** A full turn and the latitudes as a BREP file writes them. */
  private static final Interval TURN = new Interval(0, 6.28318530717959);

  private static final Interval LATITUDES = new Interval(-1.5707963267949, 1.5707963267949);
  private static final Interval RANGE = new Interval(-1.25, 2.5);

  static List<Curve> conics() {
    return List.of(
        Conic.circle(FRAME, 2, TURN),
        new Conic.Ellipse(FRAME, 1, 3, RANGE),
        new Conic.Hyperbola(FRAME, 2, 1, RANGE),
        new Conic.Parabola(FRAME, 0.3, RANGE));
  }

  static List<AnalyticSurface> implicit() {
    return List.of(
        new Plane(FRAME, RANGE, TURN),
        new Cylinder(FRAME, 2, TURN, RANGE),
        new Cone(FRAME, 1, -0.7, RANGE, RANGE),
        new Sphere(FRAME, 2, TURN, LATITUDES),
        new Torus(FRAME, 3, 1, RANGE, TURN));
  }

  static List<AnalyticSurface> swept() {
    return List.of(
        new Revolution(Frame.WORLD, conics().get(2), RANGE),
        new Extrusion(conics().get(1), new Point(0.6, 0, 0.8), RANGE));
  }

  @ParameterizedTest
  @MethodSource("conics")
  void aConicEqualsItsNurbsForm(Curve conic) {
    NurbsCurve nurbs = conic.toNurbs();
    assertEquals(conic.domain(), nurbs.domain());
    for (int i = 0; i <= 60; i++) {
      double t = nurbs.domain().at(i / 60.0);
      assertEquals(0, nurbs.point(t).distance(conic.point(conic.fromNurbs(t))), 1e-13);
    }
  }

  @ParameterizedTest
  @MethodSource({"implicit", "swept"})
  void aSurfaceEqualsItsNurbsForm(AnalyticSurface surface) {
    NurbsSurface nurbs = surface.toNurbs();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      double u = nurbs.domainU().at(random.nextDouble());
      double v = nurbs.domainV().at(random.nextDouble());
      Point own = surface.point(surface.fromNurbsU(u), surface.fromNurbsV(v));
      assertEquals(0, nurbs.point(u, v).distance(own), 1e-13);
    }
  }

  @ParameterizedTest
  @MethodSource("implicit")
  void theImplicitEquationIsADistance(AnalyticSurface surface) {
    Point p = surface.point(0.4, 0.3);
    Point alongU = surface.point(0.4001, 0.3).minus(surface.point(0.3999, 0.3));
    Point alongV = surface.point(0.4, 0.3001).minus(surface.point(0.4, 0.2999));
    Point normal = alongU.cross(alongV);
    for (double height : new double[] {-0.1, 0, 0.2}) {
      Point off = p.plus(normal.times(height / normal.length()));
      assertEquals(height, surface.signedDistance(off).orElseThrow(), 1e-12);
    }
  }

  @Test
  void seamsAndPolesCloseBitForBit() {
    NurbsSurface sphere = new Sphere(FRAME, 2, TURN, LATITUDES).toNurbs();
    int lastU = sphere.sizeU() - 1;
    int lastV = sphere.sizeV() - 1;
    assertEquals(8, lastU);
    for (int j = 0; j <= lastV; j++) {
      assertEquals(sphere.controlPoint(0, j), sphere.controlPoint(lastU, j));
    }
    NurbsSurface cone =
        new Cone(FRAME, 1, 0.3, TURN, new Interval(-1 / Math.sin(0.3), 1)).toNurbs();
    for (int i = 0; i <= lastU; i++) {
      assertEquals(sphere.controlPoint(0, 0), sphere.controlPoint(i, 0));
      assertEquals(sphere.controlPoint(0, lastV), sphere.controlPoint(i, lastV));
      assertEquals(cone.controlPoint(0, 0), cone.controlPoint(i, 0));
    }
  }

  @Test
  void sweptSurfacesHaveNoImplicitEquation() {
    swept().forEach(surface -> assertTrue(surface.signedDistance(FRAME.origin()).isEmpty()));
  }

  @Test
  void numbersThatDefineNothingAreRefused() {
    Class<IllegalArgumentException> bad = IllegalArgumentException.class;
    assertThrows(bad, () -> Conic.circle(FRAME, Double.NaN, TURN));
    assertThrows(bad, () -> new Cylinder(FRAME, 1, new Interval(0, 7), RANGE));
    assertThrows(bad, () -> new Sphere(FRAME, 1, TURN, RANGE));
    assertThrows(bad, () -> new Cone(FRAME, 1, 0, TURN, RANGE));
    assertThrows(bad, () -> Frame.of(FRAME.origin(), FRAME.x(), FRAME.x()));
  }
}
