package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Guarantee;
import dev.locus.result.Intersection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From shapes, through the core, to edges that DRAW accepts. */
class SectionTest {
  @TempDir Path folder;

  /** Returns the length of the section, once DRAW has found its edges valid. */
  private double length(Shape a, Shape b) throws IOException {
    Intersection result = Locus.intersect(a.toGeometry(), b.toGeometry());
    assertEquals(Guarantee.TOLERANCE, result.guarantee());
    try (Shape edges = Shape.of(result, a, b)) {
      assertEquals(result.edges().size(), edges.count(Shape.Kind.EDGE));
      assertEquals(result.vertices().size(), edges.count(Shape.Kind.VERTEX));
      edges.write(folder.resolve("edges.brep"));
      String report = Draw.run(folder, "restore edges.brep e; puts [checkshape e]");
      assertTrue(report.contains("seems to be valid"), report);
      String text = Files.readString(folder.resolve("edges.brep"));
      assertTrue(text.contains("Curve2ds " + 2 * result.edges().size() + "\n"));
      return edges.length();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "psphere s 2; ttranslate s 1 1 0 | plane p 0 0 1; mkface s p -9 9 -9 9 | 10.88279619",
        "pcylinder s 1 4 | box s 0 -5 1 5 10 2 | 10.28318531",
        "psphere s 1 | plane p 0 0 1; mkface s p -9 9 -9 9 | 0",
        "cylinder c 1; mkface s c 0 1 0 1 | plane p 0 0 0.5; mkface s p -9 9 -9 9 | 1"
      })
  void sectionsHaveTheirTrueLength(String first, String second, double length) throws IOException {
    try (Shape a = Draw.shape(folder, first);
        Shape b = Draw.shape(folder, second)) {
      assertEquals(length, length(a, b), 1e-5);
    }
  }

  @Test
  void aFaceThatWindsMoreThanOnceIsCutInEveryTurn() throws IOException {
    try (Shape bottle = Shape.read(Draw.SAMPLES.resolve("occ/bottle.brep"));
        Shape plane = Draw.shape(folder, "plane p 0 0 0 1 2 0; mkface s p -99 99 -99 99");
        BooleanResult section =
            BooleanOperation.SECTION.apply(
                bottle, plane, BooleanOptions.defaults().withOcctBuilder(true))) {
      assertTrue(bottle.toGeometry().parts().size() > bottle.count(Shape.Kind.FACE));
      assertEquals(section.shape().length(), length(bottle, plane), bottle.tolerance());
    }
  }

  @Test
  void aRealPartAgreesWithOcctWhereOcctIsRight() throws IOException {
    try (Shape hammer = Shape.read(Draw.SAMPLES.resolve("iges/hammer.iges"))) {
      Bounds box = hammer.bounds().orElseThrow();
      Frame frame = Frame.of(box.centre(), new Point(1, 0.2, 0.1), new Point(0, 1, 0));
      Interval wide = new Interval(-box.diagonal(), box.diagonal());
      BooleanOptions stock = BooleanOptions.defaults().withStockIntersector(true).withCheck(false);
      try (Shape plane = Shape.of(new AnalyticSurface.Plane(frame, wide, wide));
          BooleanResult section = BooleanOperation.SECTION.apply(hammer, plane, stock)) {
        assertEquals(section.shape().length(), length(hammer, plane), hammer.tolerance());
      }
    }
  }
}
