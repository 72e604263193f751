package dev.locus.exact;

import static dev.locus.exact.Solids.EXACT;
import static dev.locus.exact.Solids.O;
import static dev.locus.exact.Solids.X;
import static dev.locus.exact.Solids.Y;
import static dev.locus.exact.Solids.Z;
import static dev.locus.exact.Solids.circle;
import static dev.locus.exact.Solids.cube;
import static dev.locus.exact.Solids.cylinder;
import static dev.locus.exact.Solids.face;
import static dev.locus.exact.Solids.line;
import static dev.locus.exact.Solids.plane;
import static dev.locus.exact.Solids.polygon;
import static dev.locus.exact.Solids.proves;
import static dev.locus.exact.Solids.sphere;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Conic;
import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.VertexKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Trimmed faces, and shapes of many. */
class FacesTest {
  private static final double HAIR = 0x1p-40;
  private static final double TAU = 2 * Math.PI;

  private static Face disc(Point centre, double radius) {
    return face(plane(centre, Z, 1.001 * radius), List.of(circle(0, 0, radius)));
  }

  private static double length(Intersection result) {
    return Graphs.length(result, Contact.TRANSVERSAL) + Graphs.length(result, Contact.TANGENTIAL);
  }

  @Test
  void parameterLinesAreSidesWhereEveryContactIsDecided() {
    Face north =
        face(sphere(O, 2), polygon(0, 0, 6.28318530718, 0, TAU, Math.PI / 2, 0, 1.570796326795));
    proves("[] 1 0", north, cylinder(Y, Z, 1, 3));
    Intersection rim = proves("[] 1 0", north, cylinder(O, Z, 2, 3));
    assertEquals(2 * TAU, length(rim), 1e-3);
    proves("[] 1 0", north, plane(O, Z, 3));
    proves("[] 0 0", north, plane(Z.times(-HAIR), Z, 3));
  }

  @Test
  void aSlantingTrimOnACylinderIsCrossedWhereItShouldBe() {
    Face triangle = face(cylinder(O, Z, 1, 3), polygon(0.5, -1, 5.5, -1, 2, 2));
    assertEquals(5 * 2 / 3.0, length(proves("[1, 1] 1 0", triangle, plane(O, Z, 2))), 1e-4);
    proves("[1, 1] 1 0", triangle, plane(Z.times(2 - 1e-7), Z, 2));
    proves("[] 0 0", triangle, plane(Z.times(2 + 1e-7), Z, 2));
  }

  @Test
  void aCurvedTrimIsCrossedAtItsCornersAndOnTheSeam() {
    Face mitred =
        face(cylinder(O, Z, 1, 3), polygon(0, -2, TAU, -2, TAU, 0.3, Math.PI, 1.7, 0, 0.3));
    assertEquals(2.3 + 3.7, length(proves("[1, 1, 1, 1] 2 0", mitred, plane(O, Y, 4))), 1e-7);
    Face patch = face(cylinder(O, Z, 1, 3), List.of(circle(2, 0, 1)));
    assertEquals(2, length(proves("[1, 1] 1 0", patch, plane(O, Z, 2))), 1e-5);
    // These would be a lone point on a corner, and a branch that is in on one side of the seam.
    Face stepped = face(cylinder(O, Z, 1, 3), polygon(0, -2, TAU, -2, TAU, 1, 0, 0.3));
    for (Intersection result :
        List.of(
            Locus.intersect(mitred, plane(Z.times(1.7), Z, 2), EXACT),
            Locus.intersect(stepped, plane(Z, Z, 2), EXACT),
            Locus.intersect(stepped, plane(O, Y, 4), EXACT))) {
      assertEquals(Guarantee.UNRESOLVED, result.guarantee());
    }
  }

  @Test
  void aSingularCurveIsClippedByAHole() {
    List<Curve> rim = polygon(0, -Math.PI / 2, TAU, -Math.PI / 2, TAU, Math.PI / 2, 0, Math.PI / 2);
    Surface rod = cylinder(Y, X, 1, 3);
    proves("[1, 1, 1, 1] 2 0", face(sphere(O, 2), rim, List.of(circle(1.5, 0.01, 0.3))), rod);
    proves("[1, 1, 1, 1, 4] 1 0", face(sphere(O, 2), List.of(circle(1.5, 0.01, 0.3))), rod);
    proves("[1, 1, 4] 1 0", face(sphere(O, 2), rim, List.of(circle(0.5, 0.5, 0.2))), rod);
  }

  @Test
  void aTouchOfACurvedTrimOnACylinderIsUnresolved() {
    Face patch = face(cylinder(O, Z, 1, 3), List.of(circle(2, 0, 1)));
    Intersection result = Locus.intersect(patch, plane(Z, Z, 2), EXACT);
    assertEquals(Guarantee.UNRESOLVED, result.guarantee());
    assertTrue(result.unresolved().get(0).reason().contains("trimming curve"));
  }

  @Test
  void everyContactWithTheTrimsOfAPlaneIsDecided() {
    Face disc = disc(O, 5);
    assertEquals(10, length(proves("[1, 1] 1 0", disc, plane(O, Y, 9))), 1e-6);
    Intersection touch = proves("[0] 1 0", disc, plane(Y.times(5), Y, 9));
    assertEquals(VertexKind.BOUNDARY, Graphs.vertexAt(touch, 0, 5, 0).kind());
    proves("[] 0 0", disc, plane(Y.times(5 + HAIR), Y, 9));
    proves("[1, 1] 1 0", disc, plane(Y.times(Math.nextDown(5.0)), Y, 9));
    proves("[] 1 0", disc, cylinder(O, Z, 5, 1));
    proves("[] 0 0", disc, cylinder(O, Z, Math.nextUp(5.0), 1));
    proves("[] 1 0", disc, cylinder(O, Z, Math.nextDown(5.0), 1));
    Face triangle =
        face(plane(O, Z, 9), List.of(line(0, 0, 4, 0), line(0, 4, 4, 0), line(0, 4, 0, 0)));
    assertEquals(
        Math.sqrt(32),
        length(proves("[1, 1] 1 0", triangle, plane(X.times(4), X.plus(Y), 9))),
        1e-6);
    proves("[0] 1 0", triangle, plane(X.times(4), X, 9));
  }

  @Test
  void planesOverlapWithinBothOutlines() {
    assertEquals(4 * TAU / 3, length(proves("[] 1 1", disc(O, 2), disc(X.times(2), 2))), 1e-3);
    proves("[0] 1 0", disc(O, 2), disc(new Point(3, 4, 0), 3));
    Face washer = face(plane(O, Z, 4), List.of(circle(0, 0, 3)), List.of(circle(0, 0, 1)));
    proves("[] 2 1", washer, disc(O, 2));
    proves("[] 1 0", washer, disc(O, 1));
  }

  @Test
  void curvesAreClippedToFaces() {
    proves("[1, 1] 1 0", circle(2, 0, 2), disc(O, 2));
    Face patch = face(cylinder(O, Z, 1, 3), List.of(circle(2, 0, 1)));
    proves("[0] 1 0", line(-0.3, -3, -0.3, 3), patch);
    proves("[] 0 0", Conic.circle(Solids.frame(Z.times(2), Z), 1, Solids.TURN), patch);
  }

  @Test
  void aSplineFaceIsCutToItsWindowWithoutRounding() {
    NurbsSurface bowl =
        Nets.bezier(
            2, 2, (i, j) -> new double[] {i - 1, j - 1, (i == 1 ? -1 : 1) + (j == 1 ? -1 : 1)});
    proves("[0] 1 0", face(bowl, polygon(0.5, 0.1, 0.9, 0.1, 0.9, 0.7, 0.5, 0.7)), plane(O, Z, 2));
    proves(
        "[] 0 0",
        face(bowl, polygon(0.5 + 1e-9, 0.1, 0.9, 0.1, 0.9, 0.7, 0.5 + 1e-9, 0.7)),
        plane(O, Z, 2));
    proves("[1, 1] 1 0", face(bowl, List.of(circle(0.7, 0.51, 0.2))), plane(Z.times(0.2), Z, 2));
  }

  @Test
  void everyContactWithTheTrimsOfASplineIsDecided() {
    NurbsSurface saddle = Nets.bezier(1, 1, (i, j) -> new double[] {i, j, i * j});
    Face round = face(saddle, List.of(circle(0.5, 0.5, 0.25)));
    proves("[1, 1] 1 0", round, plane(Y.times(0.5), Y, 2));
    proves("[0] 1 0", round, plane(Y.times(0.75), Y, 2));
    proves("[] 0 0", round, plane(Y.times(0.75 + HAIR), Y, 2));
    proves("[] 1 0", round, cylinder(new Point(0.5, 0.5, 0), Z, 0.25, 2));
    proves("[] 1 1", round, saddle);
  }

  @Test
  void pairsThatMeetNoOtherStayExact() {
    Intersection result = proves("[] 6 0", cube(O, 1), sphere(O, 1.25));
    assertEquals(6, result.edges().stream().map(Edge::partA).distinct().count());
    proves("[0, 0, 0, 0, 0, 0] 6 0", cube(O, 1), sphere(O, 1));
  }

  @Test
  void facesThatShareTheirEdgesExactlyAreJoinedExactly() {
    Intersection ring =
        proves("[] 1 0", cube(O, 1), plane(Z.times(0.1), new Point(1, 0.9, 1.2), 5));
    assertEquals(6, ring.edges().size());
    assertTrue(ring.vertices().stream().allMatch(vertex -> vertex.kind() == VertexKind.JOINT));
    proves("[] 8 0", cube(O, 1), sphere(O, 1.5));
    proves("[] 1 0", cube(O, 1), cube(new Point(0.5, 0.75, 1.25), 1));
    Compound can = Compound.of(List.of(cylinder(O, Z, 1, 1), disc(Z, 1), disc(Z.times(-1), 1)));
    proves("[] 1 0", can, plane(O, new Point(1, 0.1, 0.2), 5));
    proves("[] 1 0", can, plane(O, Y, 5));
    Compound ajar = Compound.of(List.of(cylinder(O, Z, 1, 1), disc(Z, 1 + HAIR)));
    assertEquals(Guarantee.TOLERANCE, Locus.intersect(ajar, plane(O, X, 5), EXACT).guarantee());
  }

  @Test
  void pairsThatAreJoinedAtAToleranceSaySo() {
    Compound halves =
        Compound.of(
            List.of(
                face(plane(O, Z, 3), polygon(-2, -2, 0, -2, 0, 2, -2, 2)),
                face(plane(Z.times(1e-9), Z, 3), polygon(2, -2, 0, -2, 0, 2, 2, 2))));
    Intersection result = Locus.intersect(halves, sphere(O, 1), EXACT);
    assertEquals(Guarantee.TOLERANCE, result.guarantee());
    assertEquals("[] 1 0", Graphs.shape(result));
  }

  @Test
  void branchesOfTwoPairsThatCrossAreNotCalledExact() {
    Compound cross = Compound.of(List.of(plane(O, X, 3), plane(O, Y, 3)));
    Intersection result =
        Locus.intersect(cross, plane(Z.times(0.3), new Point(0.1, 0.2, 1), 1), EXACT);
    assertEquals(Guarantee.TOLERANCE, result.guarantee());
    assertEquals("[1, 1, 1, 1, 4] 1 0", Graphs.shape(result));
  }
}
