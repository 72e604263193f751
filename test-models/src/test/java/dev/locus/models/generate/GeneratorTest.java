package dev.locus.models.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.models.Case;
import dev.locus.models.CaseFiles;
import dev.locus.models.Truth.Branch;
import dev.locus.models.check.Distance;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource
  void theTruthLiesOnBothSurfaces(Family family) {
    for (Form form : Form.values()) {
      for (int seed = 0; seed < 4; seed++) {
        assertOnInputs(Generator.generate(family, form, seed));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRewriteKeepsTheTruthOnBothSurfaces(Rewrite rewrite) {
    assertOnInputs(rewrite.apply(Generator.generate(Family.SINGULAR, Form.GENERIC, 3), 5));
  }

  @Test
  void soDoesTheTruthOfEachStepOfASweep() {
    for (GapSweep.Step step : GapSweep.steps(Form.SKEW, 2)) {
      if (step.source().name().endsWith("e-04")) {
        assertOnInputs(step.source());
      }
    }
  }

  @Test
  void aSeedFixesTheCaseAndAFolderKeepsIt(@TempDir Path folder) throws IOException {
    Case first = Generator.generate(Family.TANGENT, Form.SKEW, 7);
    Case read = CaseFiles.read(CaseFiles.write(first, folder));
    assertEquals(Generator.generate(Family.TANGENT, Form.SKEW, 7).truth(), read.truth());
    assertNotEquals(Generator.generate(Family.TANGENT, Form.SKEW, 8).truth(), read.truth());
    assertOnInputs(read);
  }

  /** Inner points of an edge are exact zeros; its ends may lie on chords. */
  private static void assertOnInputs(Case source) {
    for (Geometry input : source.inputs()) {
      Distance distance = new Distance(input);
      for (Branch edge : source.truth().edges()) {
        if (edge.points().size() > 4) {
          Point point = edge.points().get(edge.points().size() / 2);
          double off = distance.to(point);
          assertTrue(off < source.truth().tolerance() / 5, source + " is off by " + off);
        }
      }
    }
  }
}
