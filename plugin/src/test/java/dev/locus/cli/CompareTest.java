package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run over a mixed folder, looked at from several sides. */
class CompareTest {
  @TempDir static Path folder;
  private static Run run;
  private static JsonNode report;
  private static final Map<String, JsonNode> CASES = new HashMap<>();

  @BeforeAll
  static void compare() throws IOException {
    Path cases = folder.resolve("cases");
    Samples.copy(Samples.surfaces("regular-loop-generic"), cases.resolve("loop"));
    Samples.copy(Samples.surfaces("tangent-line-generic"), cases.resolve("tangent"));
    Samples.copy(Samples.surfaces("curve-through-torus"), cases.resolve("curve"));
    Samples.copy(Samples.solids("plain-slabs"), cases.resolve("more/solids"));
    Path open = Samples.copy(Samples.surfaces("tangent-line-generic"), cases.resolve("open"));
    Files.delete(open.resolve("expected.json"));
    Path broken = Samples.copy(Samples.surfaces("regular-loop-generic"), cases.resolve("broken"));
    Files.writeString(broken.resolve("b.json"), "{\"shape\":");

    Path out = folder.resolve("report.json");
    run = locus("compare", cases, "-o", out, "--repeat", 1, "--warm-up", 0);
    report = Samples.json(out);
    report.get("cases").forEach(one -> CASES.put(one.get("name").asText(), one));
  }

  @Test
  void bothSidesAreTimedAndJudged() {
    assertEquals(1, report.get("format_version").asInt());
    for (String name : new String[] {"loop", "curve", "more/solids"}) {
      for (String side : new String[] {"locus", "occt"}) {
        assertEquals("right", CASES.get(name).get(side).get("verdict").asText(), name + " " + side);
        assertTrue(CASES.get(name).get(side).get("seconds").asDouble() > 0);
      }
    }
    assertEquals(3, report.at("/score/compared").asInt());
    assertEquals(4, CASES.get("curve").at("/occt/graph/points").asInt());
    assertEquals(0, CASES.get("loop").at("/locus/graph/largest_distance").asDouble(1), 1e-7);
  }

  @Test
  void occtGetsTheBetterTimeOfItsTwoIntersectors() {
    JsonNode occt = CASES.get("loop").get("occt");
    assertEquals(
        Math.min(
            occt.at("/alternatives/0/seconds").asDouble(),
            occt.at("/alternatives/1/seconds").asDouble()),
        occt.get("seconds").asDouble());
  }

  @Test
  void distanceSettlesADisputeAsTheAnswerDoes() {
    JsonNode known = CASES.get("tangent");
    JsonNode open = CASES.get("open");
    assertEquals("right", known.at("/locus/verdict").asText());
    assertEquals("unrefuted", open.at("/locus/verdict").asText());
    assertEquals("wrong", known.at("/occt/verdict").asText());
    assertEquals("wrong", open.at("/occt/verdict").asText());
    assertEquals(
        known.at("/occt/graph/missed/length").asDouble(),
        open.at("/occt/graph/missed/length").asDouble(),
        0.02);
  }

  @Test
  void solidsGoThroughTheBooleans() {
    JsonNode common = CASES.get("more/solids").at("/operations/2");
    assertEquals("common", common.get("name").asText());
    assertEquals(3.559864, common.at("/locus/solid/volume").asDouble(), 1e-4);
    assertTrue(common.at("/locus/solid/valid").asBoolean());
  }

  @Test
  void aBadCaseIsNamedAndTheRestGoOn() {
    run.assertRefused("broken/b.json", "cut short");
    assertEquals("failed", CASES.get("broken").at("/locus/verdict").asText());
    assertEquals(6, CASES.size());
  }

  @Test
  void aBadPairWritesNoReport() {
    Path out = folder.resolve("none.html");
    Path broken = folder.resolve("cases/broken");
    locus("compare", broken.resolve("a.json"), broken.resolve("b.json"), "-o", out)
        .assertRefused("b.json", "cut short");
    assertFalse(Files.exists(out));
  }
}
