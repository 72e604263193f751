package dev.locus.models.check;

import static dev.locus.result.Contact.TANGENTIAL;
import static dev.locus.result.Contact.TRANSVERSAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.models.Case;
import dev.locus.models.Truth;
import dev.locus.models.check.Verdict.Outcome;
import dev.locus.result.Contact;
import dev.locus.result.Edge;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import dev.locus.result.Location;
import dev.locus.result.Overlap;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.result.Vertex;
import dev.locus.result.VertexKind;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two planes meet in the segment from (0, 0, 0) to (1, 0, 0); results are written by hand. */
class CheckerTest {
  private static final double[] KNOTS = {0, 0, 1, 1};
  private static final List<Point> ENDS = List.of(new Point(0, 0, 0), new Point(1, 0, 0));
  private static final Case PLANES =
      new Case(
          "planes",
          List.of(plane(1, 0), plane(0, 1)),
          new Truth("", 1e-7, true, 0.003, 0, ENDS, List.of(new Truth.Branch(0, 1, false, ENDS))));

  @Test
  void jointsAreFree() {
    assertEquals(Verdict.RIGHT, check(List.of(edge(0, 1, 0, 1)), 0, 1));
    assertEquals(Verdict.RIGHT, check(List.of(edge(0, 2, 0, 0.4), edge(1, 2, 1, 0.4)), 0, 1, 0.4));
  }

  @Test
  void thePointSetMustBeWhole() {
    assertWrong("nothing found", check(List.of()));
    assertWrong("missed", check(List.of(edge(0, 1, 0, 0.99)), 0, 0.99));
    assertWrong("total length", check(List.of(edge(0, 1, 0, 1), edge(0, 1, 0, 1)), 0, 1));
    PointSet extra = new PointSet(List.of(new Point(0.5, 0.004, 0)), List.of(ENDS));
    assertWrong("invented", Checker.checkPointSet(PLANES.truth(), extra));
  }

  @Test
  void piecesMustShareTheirVertices() {
    assertWrong("degrees", check(List.of(edge(0, 2, 0, 0.5), edge(3, 1, 0.5, 1)), 0, 1, 0.5, 0.5));
    assertWrong("degrees", check(List.of(edge(0, 1, 0, 1)), 0, 1, 0.5));
    assertWrong("from its vertex", check(List.of(edge(0, 1, 0, 1 - 1e-6)), 0, 1));
  }

  @Test
  void curvesMustLieOnTheInputs() {
    assertWrong("is off by", check(List.of(edge(0, 1, 0, 1, TRANSVERSAL, 1e-6)), 0, 1));
  }

  @Test
  void contactAndOverlapsCount() {
    assertWrong("tangential length", check(List.of(edge(0, 1, 0, 1, TANGENTIAL, 0)), 0, 1));
    List<Overlap> overlaps = List.of(new Overlap(List.of(), true));
    assertWrong(
        "overlaps",
        Checker.check(PLANES, result(List.of(edge(0, 1, 0, 1)), overlaps, List.of(), 0, 1)));
  }

  @Test
  void anUnresolvedResultMayLackPartsButNotHoldFalseOnes() {
    Region all = new Region(0, List.of());
    List<Unresolved> why = List.of(new Unresolved(all, all, "too hard"));
    assertEquals(
        new Verdict(Outcome.UNRESOLVED, "too hard"),
        Checker.check(PLANES, result(List.of(), List.of(), why)));
    List<Edge> off = List.of(edge(0, 1, 0, 1, TRANSVERSAL, 1e-3));
    assertWrong("is off by", Checker.check(PLANES, result(off, List.of(), why, 0, 1)));
  }

  private static void assertWrong(String reason, Verdict verdict) {
    assertEquals(Outcome.WRONG, verdict.outcome());
    assertTrue(verdict.reason().contains(reason), verdict.reason());
  }

  private static Verdict check(List<Edge> edges, double... vertices) {
    return Checker.check(PLANES, result(edges, List.of(), List.of(), vertices));
  }

  private static Intersection result(
      List<Edge> edges, List<Overlap> overlaps, List<Unresolved> unresolved, double... xs) {
    List<Vertex> vertices = Arrays.stream(xs).mapToObj(CheckerTest::vertex).toList();
    return new Intersection(Guarantee.TOLERANCE, vertices, edges, overlaps, unresolved);
  }

  private static Vertex vertex(double x) {
    Location at = Location.of(x, 0.5);
    return new Vertex(new Point(x, 0, 0), VertexKind.JOINT, at, at);
  }

  private static Edge edge(int from, int to, double start, double end) {
    return edge(from, to, start, end, TRANSVERSAL, 0);
  }

  private static Edge edge(
      int from, int to, double start, double end, Contact contact, double bulge) {
    double[][] points = {{start, 0, 0}, {(start + end) / 2, bulge, 0}, {end, 0, 0}};
    NurbsCurve curve = NurbsCurve.of(2, new double[] {0, 0, 0, 1, 1, 1}, points);
    NurbsCurve onPlane = NurbsCurve.of(1, KNOTS, new double[][] {{start, 0.5}, {end, 0.5}});
    return new Edge(from, to, contact, curve, onPlane, onPlane, 0, 0, 0);
  }

  private static NurbsSurface plane(double y, double z) {
    return NurbsSurface.of(
        1, 1, KNOTS, KNOTS, new double[][] {{0, -y, -z}, {0, y, z}, {1, -y, -z}, {1, y, z}});
  }
}
