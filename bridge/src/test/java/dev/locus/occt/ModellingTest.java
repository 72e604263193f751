package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Options;
import dev.locus.occt.trial.KnownVolumes;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solids that carry the errors of FreeCAD's sweeps, lofts and offsets. */
class ModellingTest {
  static List<String> cases() throws IOException {
    return KnownVolumes.names("modelling");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theyAreMeasuredAndComeOutRight(String name) throws IOException {
    try (KnownVolumes known = KnownVolumes.read("../modelling/" + name)) {
      double a = known.volume(BooleanOperation.CUT) + known.volume(BooleanOperation.COMMON);
      assertEquals(a, known.a().volume(), 1e-5 * a);
      assertEquals(List.of(), known.a().body().orElseThrow().check());
      assertEquals(List.of(), known.faults(BooleanOptions.defaults()));
    }
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws IOException {
    Path folder = Path.of("../test-models/cases/modelling/letter-wrapped-on-rod");
    List<Body> operands =
        List.of(Brep.read(folder.resolve("a.brep")), Brep.read(folder.resolve("b.brep")));
    byte[][] texts = new byte[2][];
    Arrays.setAll(
        texts,
        i ->
            Brep.bytesOf(
                Booleans.defaults()
                    .withOptions(Options.defaults().withThreads(1 + 4 * i))
                    .apply(Booleans.Kind.CUT, operands)
                    .body()));
    assertTrue(Arrays.equals(texts[0], texts[1]));
  }
}
