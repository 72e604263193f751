package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.locus.format.GeomdlReader;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.models.CaseFiles;
import dev.locus.models.check.PointSet;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntersectTest {
  private static final Path BRANCH = Samples.surfaces("regular-branch-generic");
  private static final Path A = BRANCH.resolve("a.json");
  private static final Path B = BRANCH.resolve("b.json");

  @TempDir Path folder;

  @Test
  void theResultFileHoldsTheGraph() throws IOException {
    Path out = folder.resolve("résultat final.json");
    Run run = locus("intersect", A, B, "-o", out);
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("Guarantee: tolerance 1e-7."), run.out());

    JsonNode result = Samples.json(out);
    assertEquals(1, result.get("format_version").asInt());
    assertEquals("tolerance", result.get("guarantee").asText());
    JsonNode edge = result.get("edges").get(0);
    JsonNode start = result.get("vertices").get(edge.get("from").asInt());
    JsonNode onA = edge.at("/a/control_points/points/0");
    Point point =
        ((Surface) GeomdlReader.read(A)).point(onA.get(0).asDouble(), onA.get(1).asDouble());
    assertEquals("transversal", edge.get("contact").asText());
    assertEquals(0, point(start.get("point")).distance(point), 1e-7);
    assertEquals(0, point(edge.at("/curve/control_points/points/0")).distance(point), 1e-7);
  }

  @Test
  void anEmptyIntersectionIsDone() {
    Path apart = Samples.surfaces("regular-near-miss-generic");
    Run run = locus("intersect", apart.resolve("a.json"), apart.resolve("b.json"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("No intersection."), run.out());
  }

  @Test
  void aTimeLimitGivesAnUnresolvedResult() throws IOException {
    Path out = folder.resolve("out.json");
    Run run = locus("intersect", A, B, "--timeout", "1e-9", "-o", out);
    assertEquals(1, run.status());
    assertTrue(run.err().contains("time limit"), run.err());
    assertEquals("unresolved", Samples.json(out).get("guarantee").asText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"brep", "STP", "igs"})
  void cadFilesGoInAndComeOutWithAnyLineEnd(String extension) throws IOException {
    Path input = cad(extension);
    Files.writeString(input, Files.readString(input, ISO_8859_1).replace("\n", "\r\n"), ISO_8859_1);
    Path out = folder.resolve("edges." + extension);
    Run run = locus("intersect", input, B, "-o", out);
    assertEquals(0, run.status(), run.err());
    double length = PointSet.of(CaseFiles.read(BRANCH).truth()).length();
    try (Shape edges = Shape.read(out)) {
      assertTrue(edges.isValid());
      assertEquals(length, edges.length(), 1e-3 * length);
    }
  }

  @Test
  void aStepFileInInchesMeetsOneInMillimetres() throws IOException {
    Path inches = write("inches.step", square(0, 1, 0));
    String unit = "\\( LENGTH_UNIT\\(\\) NAMED_UNIT\\(\\*\\) SI_UNIT\\(.MILLI.,.METRE.\\) \\);";
    String conversion =
        """
        ( CONVERSION_BASED_UNIT('INCH',#9001) LENGTH_UNIT() NAMED_UNIT(#9003) );
        #9001 = LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9002);
        #9002 = $0
        #9003 = DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);""";
    Files.writeString(inches, Files.readString(inches).replaceFirst(unit, conversion));
    Run run = locus("intersect", inches, write("millimetres.step", square(10, 0, 50)));
    assertTrue(run.out().contains("Length 50.8,"), run.out() + run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"brep", "step", "iges"})
  void aTruncatedCadFileIsRefused(String extension) throws IOException {
    byte[] whole = Files.readAllBytes(cad(extension));
    Path cut = folder.resolve("cut." + extension);
    Path out = folder.resolve("out.json");
    for (int share = 0; share < 20; share++) {
      Files.write(cut, Arrays.copyOf(whole, whole.length * share / 20));
      locus("intersect", cut, B, "-o", out).assertRefused(cut + ": ");
    }
    assertFalse(Files.exists(out));
  }

  @Test
  void aFileInTheWrongFormatIsRefused() throws IOException {
    Path step = Files.copy(A, folder.resolve("json.step"));
    locus("self-intersect", step).assertRefused("json.step", "not in STEP format");
    Path json = Files.copy(cad("step"), folder.resolve("step.json"));
    locus("self-intersect", json).assertRefused("step.json", "not valid JSON");
  }

  @Test
  void aNameCannotBreakTheLineOrSteerTheTerminal() {
    locus("self-intersect", "two\nlines\033[2J.json").assertRefused("two?lines?[2J.json");
  }

  private Path cad(String extension) throws IOException {
    return write("pièce 1." + extension, GeomdlReader.read(A));
  }

  private Path write(String name, Geometry geometry) throws IOException {
    try (Shape shape = Shape.of(geometry)) {
      shape.write(folder.resolve(name));
    }
    return folder.resolve(name);
  }

  /** Returns a square about the line through (0, y, 0) along x; it reaches either in y or in z. */
  private static Geometry square(double y, double inY, double inZ) {
    double x = inY + inZ;
    double[] knots = {0, 0, 1, 1};
    double[][] corners = {
      {-x, y - inY, -inZ}, {-x, y + inY, inZ}, {x, y - inY, -inZ}, {x, y + inY, inZ}
    };
    return NurbsSurface.of(1, 1, knots, knots, corners);
  }

  private static Point point(JsonNode xyz) {
    return new Point(xyz.get(0).asDouble(), xyz.get(1).asDouble(), xyz.get(2).asDouble());
  }
}
