package dev.locus.models.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Point;
import dev.locus.models.check.PointSet;
import dev.locus.models.check.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiguresTest {
  private static final Polygon SQUARE = Frame.UNIT.square();

  static Stream<Named<Figure>> figures() {
    Dice dice = new Dice(1, false);
    return Stream.concat(
            SingularFigures.ALL.stream().map(recipe -> recipe.apply(dice)),
            IntStream.range(0, 30).mapToObj(i -> SmoothFigures.any(dice)))
        .map(figure -> figure.in(dice.turn(Frame.box(0.1, -0.2, 0.6, 0.7))))
        .map(figure -> Named.of(figure.name(), figure));
  }

  @ParameterizedTest
  @MethodSource("figures")
  void theArcsAreTheWholeZeroSet(Figure figure) {
    Polynomial g = figure.factors().stream().reduce(Polynomial::times).orElseThrow();
    List<List<Point>> lines = figure.arcs().stream().map(Arc::points).toList();
    lines.stream()
        .flatMap(List::stream)
        .filter(point -> point.length() < 2)
        .forEach(point -> assertEquals(0, g.at(point), 1e-10));

    double step = 0.01;
    List<Point> signChanges = new ArrayList<>();
    for (int i = -100; i < 100; i++) {
      for (int j = -100; j < 100; j++) {
        Point point = new Point(i * step, j * step, 0);
        if (g.at(point) * g.at(point.plus(new Point(step, step / 2, 0))) < 0) {
          signChanges.add(point);
        }
      }
    }
    PointSet zeros = new PointSet(signChanges, List.of());
    assertTrue(zeros.beyond(new PointSet(List.of(), lines), 2 * step).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("figures")
  void theArcsMeetOnlyAtTheirEnds(Figure figure) {
    List<Point> ends = figure.arcs().stream().flatMap(a -> Stream.of(a.start(), a.end())).toList();
    List<PointSet> arcs =
        figure.arcs().stream().map(arc -> new PointSet(List.of(), List.of(arc.points()))).toList();
    for (int i = 0; i < arcs.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (List<Point> line : arcs.get(i).beyond(arcs.get(j), 0.002).lines()) {
          for (Point stop : List.of(line.get(0), line.get(line.size() - 1))) {
            assertTrue(ends.stream().anyMatch(end -> end.distance(stop) < 0.15), stop::toString);
          }
        }
      }
    }
  }

  @Test
  void aLineThroughALoopMakesTwoCrossings() {
    Figure loop = SmoothFigures.bowl(0.25);
    Figure line = SmoothFigures.line().in(Frame.box(0.1, 0.2, 1, 1));
    assertEquals(List.of(1, 1, 4, 4), degrees(List.of(loop, line)));
  }

  @Test
  void aLoopThatTouchesFromOutsideIsOnePoint() {
    Figure loop = SmoothFigures.circleOnAxis(0.5).in(Frame.box(0.25, 1, 1, 1));
    assertEquals(List.of(0), degrees(List.of(loop)));
  }

  @Test
  void aShallowSaddleBetweenTwoTangentCurvesIsUnfair() {
    List<Figure> figures =
        List.of(
            SmoothFigures.bowl(0.04).power(2).in(Frame.box(-0.22, 0, 1, 1)),
            SmoothFigures.bowl(0.04).power(2).in(Frame.box(0.22, 0, 1, 1)));
    List<Polynomial> factors = figures.stream().flatMap(f -> f.factors().stream()).toList();
    Arrangement graph = Arrangement.of(figures, SQUARE);
    double saddle = new Gap(factors, 1).at(Figure.ORIGIN);
    Fairness.check(new Gap(factors, 30 / saddle), figures, SQUARE, graph);
    assertThrows(
        Unfair.class, () -> Fairness.check(new Gap(factors, 10 / saddle), figures, SQUARE, graph));
  }

  private static List<Integer> degrees(List<Figure> figures) {
    Arrangement graph = Arrangement.of(figures, SQUARE);
    Topology topology = new Topology(graph.vertices().size());
    graph.edges().forEach(edge -> topology.join(edge.from(), edge.to()));
    return topology.nodeDegrees();
  }
}
