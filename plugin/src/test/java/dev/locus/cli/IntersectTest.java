package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.locus.format.GeomdlReader;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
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
    Path file = folder.resolve("pièce 1." + extension);
    try (Shape shape = Shape.of(GeomdlReader.read(A))) {
      shape.write(file);
    }
    return file;
  }

  private static Point point(JsonNode xyz) {
    return new Point(xyz.get(0).asDouble(), xyz.get(1).asDouble(), xyz.get(2).asDouble());
  }
}
