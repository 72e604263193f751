package dev.locus.brep;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsCurve;
import dev.locus.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
  private record Forward(CurveMap trace, boolean reversed) implements Course {}

  /** The graph of a cubic over [0, 1], by its Bernstein coefficients. */
  private static CurveMap graph(double... y) {
    double[][] poles = {{0, y[0]}, {1.0 / 3, y[1]}, {2.0 / 3, y[2]}, {1, y[3]}};
    return CurveMap.of(NurbsCurve.of(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}, poles), 2);
  }

  private static Forward line(double x0, double y0, double x1, double y1) {
    return new Forward(
        CurveMap.segment(Vectors.of(x0, y0), Vectors.of(x1, y1), new Interval(0, 1), 2), false);
  }

  /** The two differ by a multiple of x (x − root). */
  @ParameterizedTest
  @ValueSource(doubles = {0.37, 1e-2, 1e-3})
  void curvesThatLeaveACornerTogetherCrossBesideIt(double root) {
    double e = 1e-4;
    CurveMap other = graph(0, 1 - e * root / 3, 1 + e * (1 - 2 * root) / 3, e * (1 - root));
    List<TraceCrossings.Crossing> found =
        TraceCrossings.of(List.of(graph(0, 1, 1, 0), other), i -> true).stream()
            .filter(crossing -> crossing.s() > 1e-6)
            .toList();
    assertEquals(1, found.size());
    assertEquals(root, found.get(0).s(), 1e-6);
  }

  @Test
  void linesThatRunAlongEachOtherDoNotCross() {
    List<CurveMap> lines =
        List.of(line(0.1, 0.3, 0.7, 2.1).trace(), line(0.2, 0.6, 0.3, 0.9).trace());
    assertEquals(List.of(), TraceCrossings.of(lines, i -> true));
  }

  @Test
  void aRegionFollowsASideThatWindsAboutItsChords() {
    CurveMap wave = graph(0, 0.03, -0.02, 0.015);
    FaceRegion above =
        new FaceRegion(
            List.of(
                List.of(
                    new Forward(wave, false),
                    line(1, 0.015, 1, 1),
                    line(1, 1, 0, 1),
                    line(0, 1, 0, 0))));
    for (int i = 1; i < 200; i++) {
      Point on = wave.point(i / 200.0);
      for (double step : new double[] {-1e-4, -1e-8, 1e-8, 1e-4}) {
        assertEquals(step > 0, above.contains(on.plus(Vectors.of(0, step))), on + " " + step);
      }
    }
  }
}
