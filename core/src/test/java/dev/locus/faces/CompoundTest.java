package dev.locus.faces;

import static dev.locus.curves.Graphs.assertGraph;
import static dev.locus.curves.Graphs.assertPoints;
import static dev.locus.curves.Graphs.forSeeds;
import static dev.locus.faces.Solids.ORIGIN;
import static dev.locus.faces.Solids.X;
import static dev.locus.faces.Solids.Y;
import static dev.locus.faces.Solids.Z;
import static dev.locus.faces.Solids.can;
import static dev.locus.faces.Solids.cube;
import static dev.locus.faces.Solids.frame;
import static dev.locus.faces.Solids.plane;
import static dev.locus.faces.Solids.rectangle;
import static dev.locus.faces.Solids.ring;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.curves.Graphs;
import dev.locus.curves.Shapes;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Face;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Overlap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class CompoundTest {
  private static final Surface GROUND = plane(Frame.WORLD);
  private static final double ROOT_2 = Math.sqrt(2);

  private static Intersection meet(Geometry a, Geometry b, double accuracy, Random random) {
    return random.nextBoolean()
        ? Graphs.sound(Locus.intersect(a, b), a, b, accuracy)
        : Graphs.sound(Locus.intersect(b, a), b, a, accuracy);
  }

  private static Intersection meet(Geometry a, Geometry b) {
    return Graphs.sound(Locus.intersect(a, b), a, b, 1e-7);
  }

  private static void anywhere(BiConsumer<UnaryOperator<Point>, Random> check) {
    check.accept(p -> p, new Random(0));
    forSeeds(4, random -> check.accept(Shapes.motion(random), random));
  }

  private static void cutsOfACube(double slack) {
    anywhere(
        (motion, random) -> {
          Compound cube = cube(ORIGIN, motion, slack, random);
          double accuracy = Math.max(1e-7, 20 * slack);
          Point diagonal = new Point(1, 1, 1);
          Surface hexagon = plane(frame(ORIGIN, diagonal, X, motion));
          assertGraph(meet(cube, hexagon, accuracy, random), 6 * ROOT_2);
          Surface throughCorners = plane(frame(X, diagonal, X, motion));
          assertGraph(meet(cube, throughCorners, accuracy, random), 6 * ROOT_2);
          Surface throughEdges = plane(frame(ORIGIN, X.plus(Y), Z, motion));
          assertGraph(meet(cube, throughEdges, accuracy, random), 4 + 4 * ROOT_2);
          Surface onEdge = plane(frame(X.plus(Y), X.plus(Y), Z, motion));
          assertGraph(meet(cube, onEdge, accuracy, random), 2, 1, 1);
          Surface shallow = plane(frame(X.plus(Y), new Point(1, -1, 0.1), Z, motion));
          assertEquals(List.of(), Graphs.degrees(meet(cube, shallow, 4 * accuracy, random)));
        });
  }

  @Test
  void aSectionIsOneLoopThroughEdgesAndCorners() {
    cutsOfACube(0);
  }

  @Test
  void gapsWithinTheEdgesTolerancesAreClosed() {
    cutsOfACube(1e-5);
  }

  @Test
  void aCornerTouchesAPlaneOnce() {
    anywhere(
        (motion, random) -> {
          Point corner = new Point(1, 1, 1);
          Surface plane = plane(frame(corner, corner, X, motion));
          Intersection result = meet(cube(ORIGIN, motion, 0, random), plane, 1e-7, random);
          assertPoints(result, 1e-6, List.of(motion.apply(corner)));
        });
  }

  @Test
  void aHoleOverTheEdgeOfASurfaceTakesThatEdgeAway() {
    Interval side = new Interval(-3, 3);
    double[][] corners = {{-3, -3}, {3, -3}, {3, 3}, {-3, 3}, {-3, -3}};
    NurbsCurve outline = NurbsCurve.of(1, new double[] {0, 0, 1, 2, 3, 4, 4}, corners);
    Face notched =
        Face.of(
            new AnalyticSurface.Plane(Frame.WORLD, side, side),
            List.of(List.of(outline), ring(2.5, 0, 1)));
    assertGraph(meet(notched, plane(Frame.of(ORIGIN, Y, X))), 4.5, 1, 1);
    double chord = 2 * Math.sqrt(0.75);
    assertGraph(meet(notched, plane(Frame.of(X.times(3), X, Y))), 6 - chord, 1, 1, 1, 1);
  }

  @Test
  void holesAndOutlinesClipABranch() {
    Face washer = Face.of(GROUND, List.of(ring(0, 0, 1), ring(0, 0, 2)));
    assertGraph(meet(washer, plane(Frame.of(ORIGIN, X, Y))), 2, 1, 1, 1, 1);
    assertGraph(meet(washer, plane(Frame.of(Y, Y, X))), 2 * Math.sqrt(3), 1, 1);
    assertPoints(meet(washer, plane(Frame.of(Y.times(2), Y, X))), 1e-5, List.of(Y.times(2)));
    assertTrue(meet(washer, plane(Frame.of(Y.times(2.001), Y, X))).isEmpty());
    assertGraph(meet(Shapes.polyline(-3, 0, 3, 0), washer), 2, 1, 1, 1, 1);
    assertTrue(meet(washer, Shapes.segment(Z, Z.times(-1))).isEmpty());
    assertPoints(meet(washer, Shapes.segment(X.plus(Z), X.minus(Z))), 1e-9, List.of(X));
  }

  @Test
  void sectionsOfACylinderCloseOverItsSeam() {
    anywhere(
        (motion, random) -> {
          Compound can = can(1, random.nextInt(3) * 0.7, motion);
          assertGraph(meet(can, plane(frame(ORIGIN, Z, X, motion)), 1e-7, random), 2 * Math.PI);
          assertGraph(meet(can, plane(frame(ORIGIN, Y, X, motion)), 1e-7, random), 8);
          assertGraph(meet(can, plane(frame(X, X, Y, motion)), 1e-7, random), 2, 1, 1);
        });
  }

  @Test
  void overlapsAreClippedToBothFaces() {
    Face washer = Face.of(GROUND, List.of(ring(0, 0, 1), ring(0, 0, 2)));
    Surface flipped = plane(Frame.of(ORIGIN, Z.times(-1), X));
    Intersection whole = meet(washer, flipped);
    assertGraph(whole, 6 * Math.PI);
    assertEquals(List.of(false), whole.overlaps().stream().map(Overlap::sameSense).toList());
    assertEquals(whole.edges().size(), whole.overlaps().get(0).edges().size());

    Intersection twice = meet(washer, Face.of(GROUND, List.of(rectangle(-3, -0.5, 3, 0.5))));
    assertEquals(List.of(true, true), twice.overlaps().stream().map(Overlap::sameSense).toList());
    assertEquals(List.of(), Graphs.degrees(twice));

    Intersection plugged = meet(washer, Face.of(GROUND, List.of(ring(0, 0, 1))));
    assertGraph(plugged, 2 * Math.PI);
    assertEquals(List.of(), plugged.overlaps());
    assertTrue(meet(washer, Face.of(GROUND, List.of(ring(0, 0, 0.5)))).isEmpty());
  }

  @Test
  void solidsShareFacesWithoutTheirSeams() {
    anywhere(
        (motion, random) -> {
          Compound cube = cube(ORIGIN, motion, 0, random);
          Intersection stacked =
              meet(cube, cube(new Point(1, 0.5, 2), motion, 0, random), 1e-7, random);
          assertGraph(stacked, 5);
          assertEquals(1, stacked.overlaps().size());
          Intersection same = meet(cube, cube, 1e-7, random);
          assertGraph(same, 24, 3, 3, 3, 3, 3, 3, 3, 3);
          assertEquals(6, same.overlaps().size());
          Intersection cans = meet(can(1, 0, motion), can(1, 1, motion), 1e-7, random);
          assertGraph(cans, 4 * Math.PI);
          assertEquals(3, cans.overlaps().size());
        });
  }

  @Test
  void twoFacesMayShareAWholeClosedSurface() {
    Interval latitudes = new Interval(-Math.PI / 2, Math.PI / 2);
    Surface sphere = new AnalyticSurface.Sphere(Frame.WORLD, 1, Shapes.TURN, latitudes);
    Face ball = Face.of(sphere, List.of(rectangle(0, -Math.PI / 2, 2 * Math.PI, Math.PI / 2)));
    Intersection result = meet(ball, ball);
    assertEquals(List.of(new Overlap(List.of(), true)), result.overlaps());
    assertGraph(result, 0);
  }

  @Test
  void cuttingASurfaceIntoFacesKeepsItsGraph() {
    forSeeds(
        10,
        random -> {
          NurbsSurface a = Shapes.hills(random, 6, 0.4);
          NurbsSurface b = Shapes.hills(random, 6, 0.4);
          var disc = ring(random.nextDouble(0.4, 0.6), 0.5, random.nextDouble(0.1, 0.39));
          Compound faces =
              Compound.of(
                  List.of(
                      Face.of(a, List.of(disc)), Face.of(a, List.of(disc, rectangle(0, 0, 1, 1)))));
          Intersection whole = meet(a, b);
          Integer[] degrees = Graphs.degrees(whole).toArray(Integer[]::new);
          assertGraph(meet(faces, b, 2e-7, random), Graphs.length(whole), degrees);
        });
  }

  @Test
  void branchesOfDifferentPartsShareAVertexWhereTheyCross() {
    Compound walls =
        Compound.of(List.of(plane(Frame.of(ORIGIN, X, Y)), plane(Frame.of(ORIGIN, Y, X))));
    assertGraph(meet(walls, Face.of(GROUND, List.of(ring(0.6, 0, 1)))), 3.6, 1, 1, 1, 1, 4);
  }

  @Test
  void sharedEdgesAndVerticesAreNoSelfIntersection() {
    anywhere(
        (motion, random) -> {
          for (Compound shell : List.of(cube(ORIGIN, motion, 1e-5, random), can(1, 0.3, motion))) {
            assertGraph(Graphs.sound(Locus.selfIntersect(shell), shell, shell, 1e-7), 0);
          }
          List<Geometry> parts = new ArrayList<>(cube(ORIGIN, motion, 0, random).parts());
          parts.addAll(cube(new Point(1, 1, 1), motion, 0, random).parts());
          Compound two = new Compound(parts);
          assertGraph(Graphs.sound(Locus.selfIntersect(two), two, two, 1e-7), 6);
        });
    Compound wire =
        Compound.of(List.of(Shapes.polyline(-1, 0, 1, 0), Shapes.polyline(1, 0, 0, 1, 0, -1)));
    assertPoints(Locus.selfIntersect(wire), 1e-9, List.of(ORIGIN));
  }

  @Test
  void theTimeLimitNamesWhatIsLeftAndThreadsChangeNothing() {
    Compound cube = cube(ORIGIN, p -> p, 0, new Random(0));
    Compound can = can(1.2, 0.3, p -> new Point(p.x(), p.z(), -p.y()).plus(Y.times(0.5)));
    Options options = Options.defaults();
    assertEquals(
        Locus.intersect(cube, can, options.withThreads(1)).vertices(),
        Locus.intersect(cube, can, options.withThreads(3)).vertices());
    assertEquals(
        Guarantee.UNRESOLVED,
        Locus.intersect(cube, can, options.withTimeout(Duration.ofNanos(1))).guarantee());
    assertTrue(Locus.intersect(cube, new Compound(List.of())).isEmpty());
  }
}
