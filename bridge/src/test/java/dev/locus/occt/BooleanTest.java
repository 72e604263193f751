package dev.locus.occt;

import static dev.locus.occt.BooleanOperation.COMMON;
import static dev.locus.occt.BooleanOperation.CUT;
import static dev.locus.occt.BooleanOperation.FUSE;
import static dev.locus.occt.BooleanOperation.SECTION;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Conic;
import dev.locus.geometry.Point;
import dev.locus.occt.trial.KnownVolumes;
import dev.locus.occt.trial.Samples;
import dev.locus.occt.trial.TurnedSeams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BooleanTest {
  private static final BooleanOptions STRICT = BooleanOptions.defaults().withFallback(false);

  @TempDir Path folder;

  static List<String> cases() throws IOException {
    return KnownVolumes.names();
  }

  private static double volume(
      BooleanOperation operation, Shape a, Shape b, BooleanOptions options) {
    try (BooleanResult result = operation.apply(a, b, options)) {
      return result.shape().volume();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void solidsWithKnownVolumesComeOutRight(String name) throws IOException {
    try (KnownVolumes known = KnownVolumes.read(name)) {
      assertEquals(List.of(), known.faults(STRICT));
      assertEquals(List.of(), known.faults(STRICT.withOcctBuilder(true)));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.01, -0.024, -0.028, -0.03, 0.1})
  void aSeamMayPassCloseToASingularPoint(double degrees) throws IOException {
    try (KnownVolumes known = KnownVolumes.read("viviani-nurbs");
        KnownVolumes turned =
            TurnedSeams.seamNear(
                known, true, TurnedSeams.singularPoint(known).orElseThrow(), degrees)) {
      assertEquals(List.of(), turned.faults(STRICT.withCheck(false)));
      assertEquals(List.of(), turned.faults(STRICT.withCheck(false).withOcctBuilder(true)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "viviani-nurbs",
        "villarceau-nurbs",
        "torus-ellipsoid-234",
        "slabs-touching-loops"
      })
  void theCheckRefusesWhatStockOcctGetsWrong(String name) throws IOException {
    try (KnownVolumes known = KnownVolumes.read(name)) {
      BooleanOptions stock = STRICT.withStockIntersector(true);
      double wrong = volume(FUSE, known.a(), known.b(), stock.withCheck(false));
      assertTrue(Math.abs(wrong - known.volume(FUSE)) > 1e-3);
      assertThrows(OcctException.class, () -> FUSE.apply(known.a(), known.b(), stock));
    }
  }

  @Test
  void aScrewFusedWithATurnedCopyKeepsItsMaterial() throws IOException {
    try (Shape screw = Shape.read(Draw.SAMPLES.resolve("step/screw.step"));
        Shape turned =
            screw.rotated(
                screw.bounds().orElseThrow().centre(), new Point(1, 2, 3), Math.toRadians(23))) {
      double sum = volume(FUSE, screw, turned, STRICT) + volume(COMMON, screw, turned, STRICT);
      assertEquals(2, sum / screw.volume(), 1e-4);
    }
  }

  /** In the first placement a section is 3e-5 long; in the second, a crack leaves a hole in one. */
  @ParameterizedTest
  @CsvSource({"6, false, 731678", "2, true, 1964900"})
  void aLoosePartMeetsItsCopyAtAShallowAngle(int index, boolean fuzzy, double common)
      throws IOException {
    String name = "Pump_TopCover.brep";
    try (Shape cover = Shape.read(Draw.SAMPLES.resolve("occ/" + name));
        Shape copy = Samples.copy(cover, name, 1, index);
        BooleanResult result = COMMON.apply(cover, copy, STRICT.withOcctBuilder(true))) {
      assertEquals(common, result.shape().volume(), 1e-4 * cover.volume());
      assertEquals(fuzzy, result.fuzzyValue() > 0);
    }
  }

  @Test
  void surfacesAMillionUnitsLongNeedNoFallback() throws IOException {
    String face = "; mkface s f 0 2*pi %s 1e6";
    try (Shape cone = Draw.shape(folder, "cone f 0 518.47 0 0 -1 1e-16 15 0" + face.formatted(0));
        Shape pipe =
            Draw.shape(folder, "cylinder f 0 0 1e-13 0 1 1e-16 260" + face.formatted(-1e6));
        BooleanResult result = SECTION.apply(cone, pipe, STRICT.withOcctBuilder(true));
        BooleanResult own = SECTION.apply(cone, pipe, STRICT)) {
      assertEquals(1, result.locusPairs());
      assertEquals(2 * Math.PI * 260, own.shape().length(), 1e-4);
      assertEquals(2 * Math.PI * 260, result.shape().length(), 1e-4);
    }
  }

  @Test
  void anEdgeWithAStaleToleranceDoesNotSwallowTheResult() throws IOException {
    try (Shape rod = Shape.read(Draw.SAMPLES.resolve("occ/mal_tige.brep"));
        Shape slid = rod.translated(new Point(0.3, 0.4, 0.2))) {
      assertTrue(rod.tolerance() > 1);
      double sum = volume(CUT, rod, slid, STRICT) + volume(COMMON, rod, slid, STRICT);
      assertEquals(1, sum / rod.volume(), 1e-3);
    }
  }

  @Test
  void closedFormsKeepTheirConicsAndAreNoFallback() throws IOException {
    try (Shape ball = Draw.shape(folder, "psphere s 2");
        Shape block = Draw.shape(folder, "box s -3 -3 1 6 6 6");
        BooleanResult result = SECTION.apply(ball, block, STRICT)) {
      assertEquals(0, result.locusPairs());
      assertTrue(result.routedPairs() > 0);
      assertTrue(result.shape().toGeometry().parts().get(0) instanceof Conic.Ellipse);
    }
  }

  @Test
  void aFuzzyValueClosesAGap() throws IOException {
    try (Shape a = Draw.shape(folder, "pcylinder s 1 2; nurbsconvert s s");
        Shape b = a.translated(new Point(0, 0, 2.0001));
        BooleanResult apart = FUSE.apply(a, b, STRICT);
        BooleanResult joined = FUSE.apply(a, b, STRICT.withFuzzyValue(1e-3))) {
      assertEquals(2, apart.shape().count(Shape.Kind.SOLID));
      assertEquals(1, joined.shape().count(Shape.Kind.SOLID));
      assertEquals(4 * Math.PI, joined.shape().volume(), 1e-2);
    }
  }

  /** Each tool, a script, takes the same share of a unit ball. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "plane p 0 0 0 1 2 3; mkface f p; halfspace s f 1 2 3",
        "box s 0 -2 -2 4 4 4; trotate s 0 0 0 0 0 1 25",
        "box s 0 -2 -2 4 4 4; nurbsconvert s s; trotate s 0 0 0 0 0 1 90"
      })
  void aBallIsHalvedByAHalfSpaceOrThroughItsPoles(String tool) throws IOException {
    try (Shape ball = Draw.shape(folder, "psphere s 1; nurbsconvert s s");
        Shape half = Draw.shape(folder, tool)) {
      assertEquals(2 * Math.PI / 3, volume(CUT, ball, half, STRICT), 1e-5);
    }
  }

  @Test
  void shapesFarFromTheOriginGiveTheSameResult() throws IOException {
    Point far = new Point(3e6, -1e6, 2e6);
    try (KnownVolumes known = KnownVolumes.read("plain-torus-post");
        Shape a = known.a().translated(far);
        Shape b = known.b().translated(far)) {
      assertEquals(known.volume(CUT), volume(CUT, a, b, STRICT), 1e-3);
    }
  }

  @Test
  void booleansRunSideBySideAndLeaveTheirOperandsAlone() throws IOException {
    try (KnownVolumes known = KnownVolumes.read("viviani-nurbs")) {
      String before = text(known.a()) + text(known.b());
      BooleanOptions options = STRICT.withThreads(4).withCheck(false);
      IntStream.range(0, 4)
          .parallel()
          .forEach(
              i ->
                  assertEquals(
                      known.volume(FUSE), volume(FUSE, known.a(), known.b(), options), 1e-4));
      assertEquals(before, text(known.a()) + text(known.b()));
    }
  }

  private static String text(Shape shape) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    shape.write(out, ShapeFormat.BREP);
    return out.toString(UTF_8);
  }

  @Test
  void limitsEndTheOperation() throws IOException {
    try (KnownVolumes known = KnownVolumes.read("plain-torus-post")) {
      BooleanOptions late = STRICT.withTimeout(Duration.ofNanos(1));
      String message =
          assertThrows(OcctException.class, () -> FUSE.apply(known.a(), known.b(), late))
              .getMessage();
      assertTrue(message.contains("time limit"), message);
      BooleanOptions cancelled = STRICT.withCancellation(() -> true);
      assertThrows(CancellationException.class, () -> FUSE.apply(known.a(), known.b(), cancelled));
    }
  }
}
