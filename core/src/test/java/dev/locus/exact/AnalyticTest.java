package dev.locus.exact;

import static dev.locus.exact.Solids.O;
import static dev.locus.exact.Solids.TURN;
import static dev.locus.exact.Solids.X;
import static dev.locus.exact.Solids.Y;
import static dev.locus.exact.Solids.Z;
import static dev.locus.exact.Solids.cylinder;
import static dev.locus.exact.Solids.frame;
import static dev.locus.exact.Solids.plane;
import static dev.locus.exact.Solids.proves;
import static dev.locus.exact.Solids.sphere;
import static dev.locus.exact.Solids.torus;
import static dev.locus.exact.Solids.within;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.locus.exact.graph.Operand;
import dev.locus.exact.implicit.Implicitization;
import dev.locus.exact.implicit.Projectable;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Contact;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Planes, quadrics, tori, sweeps and conics. */
class AnalyticTest {
  private static final double HAIR = 0x1p-40;

  private static Point anywhere(Random random) {
    return new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  private static Curve vase(Frame frame) {
    double[][] points = new double[4][];
    for (int k = 0; k < 4; k++) {
      Point p = frame.point(new double[] {1, 3, 0.25, 1.5}[k], 0, k);
      points[k] = new double[] {p.x(), p.y(), p.z()};
    }
    return NurbsCurve.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, points);
  }

  @Test
  void everyKindIsReadToWithinRoundingAndHasItsOwnDegree() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3; trial++) {
      Frame right = Frame.of(anywhere(random), anywhere(random), anywhere(random));
      Frame f = trial == 1 ? new Frame(right.origin(), right.y(), right.x(), right.z()) : right;
      Interval u = new Interval(random.nextDouble(-7, -3), random.nextDouble(-2, -1));
      Interval v = new Interval(-random.nextDouble(), 1.5 * random.nextDouble());
      Point away = frame(O, f.z().plus(f.x())).z();
      assertRead(1, new AnalyticSurface.Plane(f, u, v));
      assertRead(1, new AnalyticSurface.Plane(frame(f.origin(), new Point(1, 1, -1)), u, v));
      assertRead(2, new AnalyticSurface.Cylinder(f, 0.3, u, v));
      assertRead(2, new AnalyticSurface.Cone(f, 0.01, -0.7, u, v));
      assertRead(2, new AnalyticSurface.Sphere(f, 0.3, u, v));
      assertRead(4, new AnalyticSurface.Torus(f, 1.1, 0.3, TURN, v));
      assertRead(2, new AnalyticSurface.Extrusion(new Conic.Hyperbola(f, 1, 2, u), away, v));
      assertRead(2, new AnalyticSurface.Extrusion(new Conic.Parabola(f, 0.3, u), away, v));
      assertRead(2, new AnalyticSurface.Extrusion(new Conic.Ellipse(f, 1, 2, u), away, v));
    }
  }

  private static void assertRead(int degree, Surface surface) {
    PatchGrid grid = Operand.of(surface).grid();
    assertEquals(degree, Implicitization.of(grid.patch(0)).degree());
    for (int patch = 0; patch < grid.boxes().size(); patch++) {
      for (double share : new double[] {0, 0.3, 1}) {
        List<Double> at = grid.locate(patch, share, 1 - share).parameters();
        Point written = surface.point(at.get(0), at.get(1));
        assertEquals(
            0,
            written.distance(grid.net(patch).point(share, 1 - share)),
            1e-13 * (1 + written.length()));
      }
    }
  }

  @Test
  void aRevolutionAboutASlantingAxisIsProjectable() {
    Frame frame = new Frame(O, Y, new Point(-0.8, 0, 0.6), new Point(0.6, 0, 0.8));
    double[][] points = {{0, 1, 0}, {3, 3, 4}, {6, 0.25, 8}, {9, 1.5, 12}};
    Curve profile = NurbsCurve.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, points);
    Surface surface = new AnalyticSurface.Revolution(frame, profile, TURN);
    assertNotNull(Projectable.implicitize(Operand.of(surface).grid().patch(0)));
  }

  @Test
  void vivianisCurveHasANodeThatAHairOpensEitherWay() {
    Intersection result = proves("[4] 1 0", sphere(O, 2), cylinder(X, Z, 1, 3));
    assertEquals(VertexKind.CROSSING, Graphs.vertexAt(result, 2, 0, 0).kind());
    proves("[4] 1 0", sphere(O, 2), cylinder(Y, X, 1, 3));
    proves("[] 2 0", sphere(O, 2 + HAIR), cylinder(Y, X, 1, 3));
    proves("[] 1 0", sphere(O, 2 - HAIR), cylinder(Y, X, 1, 3));
  }

  @Test
  void villarceausCirclesSurviveARoundedFrame() {
    Point normal = new Point(-0.6, 0, 0.8);
    Intersection result = proves("[4, 4] 1 0", torus(O, 5, 3), plane(O, normal, 9));
    assertEquals(20 * Math.PI, Graphs.length(result, Contact.TRANSVERSAL), 1e-3);
    Point centre = new Point(1, 2, 3.5);
    Point corner = frame(centre, normal).point(0.7, -0.3, 0);
    proves("[4, 4] 1 0", torus(centre, 5, 3), plane(corner, normal, 10));
  }

  @Test
  void equalCylindersCrossTwiceAtAnyAngle() {
    for (double angle : new double[] {Math.PI / 2, Math.PI / 4, 1}) {
      Point axis = new Point(Math.sin(angle), 0, Math.cos(angle));
      Surface slanting =
          new AnalyticSurface.Cylinder(frame(axis.times(-5), axis), 1, TURN, new Interval(0, 10));
      Intersection result = proves("[4, 4] 1 0", cylinder(O, Z, 1, 5), slanting);
      assertEquals(VertexKind.CROSSING, Graphs.vertexAt(result, 0, 1, 0).kind());
    }
    proves("[] 2 0", cylinder(O, Z, 1, 5), cylinder(O, X, 1 + HAIR, 5));
    proves(
        "[] 2 0", cylinder(O, Z, 1, 5), cylinder(new Point(0, 0.1, 0), new Point(3, 1, 2), 0.7, 5));
  }

  @Test
  void contactsAreExact() {
    proves("[0] 1 0", sphere(O, 2), sphere(new Point(3, 4, 0), 3));
    proves("[] 0 0", sphere(O, 2), sphere(new Point(3, 4, 0), 3 - HAIR));
    proves("[0] 1 0", sphere(O, 2), plane(Z.times(2), Z, 3));
    Intersection ring = proves("[] 1 0", sphere(O, 2), cylinder(O, new Point(1, 2, 0.3), 2, 3));
    assertEquals(4 * Math.PI, Graphs.length(ring, Contact.TANGENTIAL), 1e-3);
    Point normal = new Point(Math.cos(0.5), Math.sin(0.5), 0);
    Intersection line =
        proves("[1, 1] 1 0", cylinder(O, Z, 1.5, 1), plane(normal.times(1.5), normal, 3));
    assertEquals(2, Graphs.length(line, Contact.TANGENTIAL), 1e-6);
    proves("[] 2 1", cylinder(O, Z, 1, 2), cylinder(Z, Z.times(-1), 1, 2));
  }

  @Test
  void aConeHasItsApexAndItsSlope() {
    Surface cone = new AnalyticSurface.Cone(Frame.WORLD, 1, Math.PI / 4, TURN, within(3));
    proves("[1, 1, 1, 1, 4] 1 0", cone, plane(O, Y, 9));
    proves("[0] 1 0", cone, plane(Z.times(-1), Z, 9));
    Intersection touch = proves("[1, 1] 1 0", cone, plane(X, new Point(1, 0, -1), 9));
    assertEquals(6, Graphs.length(touch, Contact.TANGENTIAL), 1e-6);
  }

  @Test
  void sweepsAreProved() {
    Surface vase = new AnalyticSurface.Revolution(Frame.WORLD, vase(Frame.WORLD), TURN);
    proves("[1, 1, 1, 1] 2 0", vase, plane(O, Y, 9));
    proves("[] 1 0", vase, plane(Z.times(3), Z, 9));
    Surface trough =
        new AnalyticSurface.Extrusion(
            new Conic.Parabola(Frame.WORLD, 0.25, within(2)), Z, within(1));
    Intersection touch = proves("[1, 1] 1 0", trough, plane(O, X, 3));
    assertEquals(2, Graphs.length(touch, Contact.TANGENTIAL), 1e-6);
  }

  @Test
  void conicsAreProved() {
    Curve circle = Conic.circle(frame(O, Z), 5, TURN);
    proves("[0] 1 0", circle, Conic.circle(frame(new Point(6, 8, 0), Z), 5, TURN));
    proves("[0, 0] 2 0", circle, new Conic.Ellipse(Frame.WORLD, 5, 2, TURN));
    proves("[0] 1 0", circle, new Conic.Hyperbola(Frame.WORLD, 5, 2, within(2)));
    proves("[] 1 0", Conic.circle(frame(O, new Point(1, 2, 3.3)), 5, TURN), sphere(O, 5));
    proves("[0, 0] 2 0", circle, plane(O, new Point(1, 0.3, 0.2), 9));
  }
}
