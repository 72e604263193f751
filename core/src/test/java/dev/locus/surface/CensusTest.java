package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.geometry.Point;
import dev.locus.surface.bricks.Census;
import dev.locus.surface.bricks.Chart;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Doubt;
import dev.locus.surface.spine.Findings;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Block;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Right and wrong graphs, written by formula, of gaps over a plane that has knots of its own. */
class CensusTest {
  private static final Job JOB = Job.of(1e-7);
  private static final Set<String> BREACH = Set.of("no edge parts two faces of the zone");
  private static final Set<String> LOST = Set.of("a part of the zone was lost");

  /** Both surfaces have x and y as their parameters. */
  private static Census census(DoubleBinaryOperator gap) {
    DoubleBinaryOperator flat = (x, y) -> 0;
    Atlas plane =
        new Atlas(
            Graphs.of(1, new double[] {-0.9, 0.13, 1.2}, new double[] {-1.1, -0.2, 0.9}, flat));
    Atlas sheet = new Atlas(Graphs.of(4, new double[] {-1, 0, 1}, new double[] {-1, 1}, gap));
    List<Chart> charts = new ArrayList<>();
    for (Block.Pair tiles : plane.root().pairs(sheet.root(), JOB)) {
      TilePair pair = new TilePair(new Findings(tiles, JOB.tolerance()));
      pair.search(List.of(new CellPair(tiles.a().cell(), tiles.b().cell())), JOB);
      pair.finish();
      charts.addAll(pair.charts);
    }
    Breaks[] breaks = {new Breaks(plane, JOB.tolerance()), new Breaks(sheet, JOB.tolerance())};
    return new Census(charts, breaks, false, JOB);
  }

  private static Census withEdge(Census census, DoubleFunction<Point> curve, int component) {
    int steps = 400;
    for (int i = 0; i < steps; i++) {
      Point p = curve.apply((double) i / steps);
      Point q = curve.apply((i + 1.0) / steps);
      census.addTrack(
          new Track(
              new double[] {
                p.x(), p.y(), 0, p.x(), p.y(), p.x(), p.y(), q.x(), q.y(), 0, q.x(), q.y(), q.x(),
                q.y()
              }),
          component);
    }
    census.addVertex(curve.apply(0), 1, component);
    census.addVertex(curve.apply(1), 1, component);
    return census;
  }

  private static Census withVertex(Census census, double x, double y, int component) {
    census.addVertex(new Point(x, y, 0), 0, component);
    return census;
  }

  private static Set<String> reasons(Census census) {
    return census.check().stream().map(Doubt::reason).collect(Collectors.toSet());
  }

  private static DoubleFunction<Point> line(double from, double to) {
    return t -> new Point(from + t * (to - from), 0.3 + 0.2 * (from + t * (to - from)), 0);
  }

  private static double valley(double x, double y) {
    return Math.pow(y - 0.3 - 0.2 * x, 2);
  }

  @Test
  void aCurveOfContactMustBeAnEdgeFromEndToEnd() {
    assertEquals(Set.of(), reasons(withEdge(census(CensusTest::valley), line(-0.9, 1), 0)));
    assertEquals(BREACH, reasons(withEdge(census(CensusTest::valley), line(-0.9, 0.9), 0)));
    assertEquals(BREACH, reasons(withEdge(census(CensusTest::valley), line(-0.8, 1), 0)));
    assertEquals(BREACH, reasons(withVertex(census(CensusTest::valley), 0, 0.3, 0)));
  }

  @Test
  void aCircleOfContactMustBeAClosedLoop() {
    DoubleBinaryOperator gap = (x, y) -> Math.pow(x * x + y * y - 0.01, 2);
    for (double turn : new double[] {1, 0.9}) {
      DoubleFunction<Point> arc =
          t ->
              new Point(Math.cos(2 * Math.PI * turn * t), Math.sin(2 * Math.PI * turn * t), 0)
                  .times(0.1);
      assertEquals(turn == 1 ? Set.of() : BREACH, reasons(withEdge(census(gap), arc, 0)));
    }
    assertEquals(BREACH, reasons(withVertex(census(gap), 0.1, 0, 0)));
  }

  @Test
  void aZoneThatFadesOutIsOneVertex() {
    DoubleBinaryOperator gap = (x, y) -> valley(x, y) + 1e-4 * Math.pow(x, 4);
    assertEquals(Set.of(), reasons(withVertex(census(gap), 0, 0.3, 0)));
    assertEquals(
        Set.of("one part of the zone came out as two"),
        reasons(withVertex(withVertex(census(gap), -0.1, 0.28, 0), 0.1, 0.32, 1)));
    assertEquals(LOST, reasons(census(gap)));
  }

  @Test
  void eachOfTwoClosePointsNeedsItsVertex() {
    DoubleBinaryOperator gap = (x, y) -> y * y + Math.pow(x * x - 0.0016, 2);
    assertEquals(Set.of(), reasons(withVertex(withVertex(census(gap), -0.04, 0, 0), 0.04, 0, 1)));
    assertEquals(LOST, reasons(withVertex(census(gap), 0.04, 0, 0)));
  }
}
