package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.locus.models.check.Topology;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact route on faces that OCCT makes, with its rounding. */
class ExactFilesTest {
  private static final String SCRIPT =
      """
      pload MODELING XSDRAW
      proc rod {name x y z a b c r} {
        uplevel "cylinder s $x $y $z $a $b $c $r; mkface $name s 0 2*pi -5 5"
      }
      rod pipe 0 0 0 0 0 1 1
      rod oblique 0.1 0.2 0.3 3 1 2 0.6
      rod grazing 0 1 0 1 0 0 1
      rod drill 0.3 0.2 0 0.1 0.2 1 0.7
      pcylinder solid 1 10; ttranslate solid 0 0 -5; trotate solid 0 0 0 0 1 0 90
      explode solid f; copy solid_1 across
      sphere s 0 0 0 2; mkface ball s
      psphere solid 2; box tool 0.5 -3 -3 6 6 6; trotate tool 0 0 0 1 2 3 25
      bcut cut solid tool; explode cut f; copy cut_1 trimmed
      torus s 0 0 0 5 3; mkface ring s
      plane s 0 0 0 -3 0 4; mkface bitangent s -9 9 -9 9
      box tilted -1.5 -1.5 -1.5 3 3 3; trotate tilted 0 0 0 1 2 3 40
      foreach name {pipe oblique grazing drill across ball trimmed ring bitangent tilted} {
        writebrep $name $name.brep
      }
      foreach name {ball grazing} { newmodel; stepwrite a $name $name.step }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void makeFaces() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("faces.tcl"), SCRIPT);
    Child.run(folder, "occt-draw", "-b", "-f", "faces.tcl");
  }

  private static Run exact(String a, String b, Path result) {
    return locus("intersect", folder.resolve(a), folder.resolve(b), "--exact", "-o", result);
  }

  private static String shape(JsonNode result) {
    Topology graph = new Topology(result.get("vertices").size());
    result
        .get("edges")
        .forEach(edge -> graph.join(edge.get("from").asInt(), edge.get("to").asInt()));
    return graph.nodeDegrees() + " " + graph.components();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pipe.brep    | oblique.brep   | [] 2",
        "trimmed.brep | drill.brep     | [1, 1, 1, 1] 2",
        "ball.brep    | grazing.brep   | [4] 1",
        "ball.step    | grazing.step   | [4] 1",
        "ring.brep    | bitangent.brep | [4, 4] 1",
        "pipe.brep    | across.brep    | [4, 4] 1"
      })
  void provesTheClassicalCurves(String a, String b, String shape) throws IOException {
    Path file = folder.resolve("result.json");
    Run run = exact(a, b, file);
    assertEquals(0, run.status(), run.err());
    assertEquals("exact", Samples.json(file).get("guarantee").asText());
    assertEquals("exact", Samples.json(file).get("joining").asText());
    assertEquals(shape, shape(Samples.json(file)));
  }

  @Test
  void saysWhenFacesWereJoinedAtATolerance() throws IOException {
    Path file = folder.resolve("result.json");
    Run run = exact("tilted.brep", "pipe.brep", file);
    assertTrue(run.out().contains("each pair of faces is exact"), run.out());
    assertEquals("tolerance", Samples.json(file).get("guarantee").asText());
    assertEquals("tolerance", Samples.json(file).get("joining").asText());
    assertEquals("[] 2", shape(Samples.json(file)));
  }
}
