package dev.locus.surface.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Surface;
import dev.locus.tool.cull.Atlas;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreaksTest {
  private static final double[] KNOTS = {0, 0, 0, 0, 0.2, 0.5, 0.500001, 0.8, 1, 1, 1, 1};

  /** Returns z = x³ + jump·(x − 0.5)₊³, written with 8 decimals. */
  private static Surface profile(double jump) {
    double[][] points = new double[2 * (KNOTS.length - 4)][];
    for (int k = 0; k < points.length; k++) {
      double a = KNOTS[k / 2 + 1];
      double b = KNOTS[k / 2 + 2];
      double c = KNOTS[k / 2 + 3];
      double z = a * b * c + (a < 0.5 ? 0 : jump * (a - 0.5) * (b - 0.5) * (c - 0.5));
      points[k] = new double[] {round((a + b + c) / 3), k % 2, round(z)};
    }
    return NurbsSurface.of(3, 1, KNOTS, new double[] {0, 0, 1, 1}, points);
  }

  private static double round(double value) {
    return Math.rint(1e8 * value) / 1e8;
  }

  private static List<Double> breaks(Surface surface) {
    Atlas atlas = new Atlas(surface);
    Breaks breaks = new Breaks(atlas, 1e-7);
    return IntStream.rangeClosed(0, atlas.axis(0).count())
        .filter(span -> breaks.isAt(0, 0, span))
        .mapToObj(span -> Math.rint(1e4 * atlas.axis(0).start(span)) / 1e4)
        .toList();
  }

  @Test
  void insertedKnotsAreNoBreaksEvenIfRounded() {
    assertEquals(List.of(0.0, 1.0), breaks(profile(0)));
  }

  @Test
  void aSoftBreakBesideANarrowTileIsFoundOnce() {
    assertEquals(List.of(0.0, 0.5, 1.0), breaks(profile(1e-3)));
  }

  @Test
  void aWholeCylinderHasNoneAroundItInEitherForm() {
    Surface cylinder =
        new AnalyticSurface.Cylinder(
            Frame.WORLD, 2, new Interval(0, 2 * Math.PI), new Interval(0, 1));
    assertEquals(List.of(), breaks(cylinder));
    assertEquals(List.of(), breaks(cylinder.toNurbs()));
  }
}
