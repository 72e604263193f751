package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.locus.Locus;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.result.Edge;
import dev.locus.result.Flank;
import dev.locus.result.Intersection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sign that each edge states for its two sides is that of the gap's formula there. */
class FlanksTest {
  private static final double[] HALVES = {-1, 0, 1};
  private static final double STEP = 0.05;

  private static Named<DoubleBinaryOperator> gap(String name, DoubleBinaryOperator gap) {
    return Named.of(name, gap);
  }

  static Stream<Named<DoubleBinaryOperator>> gaps() {
    return Stream.of(
        gap("a loop", (x, y) -> x * x + y * y - 0.3),
        gap("contact from above", (x, y) -> Math.pow(y - 0.3 * x, 2)),
        gap("contact from below", (x, y) -> -Math.pow(x * x + y * y - 0.3, 2)),
        gap("contact of third order", (x, y) -> Math.pow(y - 0.3 * x, 3)),
        gap("a branch across contact", (x, y) -> (x - 0.2) * Math.pow(y - 0.3, 2)),
        gap("a branch on a side", (x, y) -> x + 1),
        gap("contact on a side", (x, y) -> -Math.pow(y - 1, 2)),
        gap("an overlap that peels off", (x, y) -> -Math.pow(Math.max(0, x), 2)));
  }

  @ParameterizedTest
  @MethodSource("gaps")
  void eachSideHasTheSignOfTheGap(DoubleBinaryOperator gap) {
    DoubleBinaryOperator bowl = (x, y) -> 0.1 * x * x + 0.05 * y * y;
    DoubleBinaryOperator raised = (x, y) -> bowl.applyAsDouble(x, y) + gap.applyAsDouble(x, y);
    NurbsSurface base = Graphs.of(2, new double[] {-1.3, 1.2}, new double[] {-1.1, 1.4}, bowl);
    NurbsSurface sheet = Graphs.of(4, HALVES, HALVES, raised);
    check(Locus.intersect(sheet, base), gap, 1);
    check(Locus.intersect(base, sheet), gap, -1);
  }

  private static void check(Intersection result, DoubleBinaryOperator gap, int sign) {
    assertEquals(List.of(), result.unresolved());
    assertFalse(result.edges().isEmpty());
    for (Edge edge : result.edges()) {
      Point at = edge.curve().point(edge.curve().domain().at(0.5));
      Point way = edge.curve().point(edge.curve().domain().at(0.501)).minus(at);
      Point left = new Point(-way.y(), way.x(), 0).times(STEP / way.length());
      assertEquals(flank(gap, at.plus(left), sign), edge.left());
      assertEquals(flank(gap, at.minus(left), sign), edge.right());
    }
  }

  private static Flank flank(DoubleBinaryOperator gap, Point at, int sign) {
    if (Math.max(Math.abs(at.x()), Math.abs(at.y())) > 1) {
      return Flank.NONE;
    }
    double height = sign * gap.applyAsDouble(at.x(), at.y());
    return height == 0 ? Flank.SHARED : height > 0 ? Flank.ABOVE : Flank.BELOW;
  }
}
