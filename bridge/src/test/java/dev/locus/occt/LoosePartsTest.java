package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.occt.trial.Samples;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts with loose edges against copies that are slid or turned along their own axes. */
class LoosePartsTest {
  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "occ/bottle.brep, 3, threads cross at a shallow angle beside a loose edge",
    "occ/bottle.brep, 4, a vertex lies on both edges at the tip of a thread",
    "step/linkrods.step, 8, an edge dips into a face and the sections cross it elsewhere",
    "occ/Bottom.brep, 7, a short hook crosses a long arc",
    "occ/Bottom.brep, 9, two arcs cross at no angle"
  })
  void theResultsAreValidAndAddUp(String file, int index, String kind) throws IOException {
    Path path = Draw.SAMPLES.resolve(file);
    try (Shape whole = Shape.read(path);
        Shape part = whole.members(Shape.Kind.SOLID).get(0);
        Shape copy = Samples.alignedCopy(part, path.getFileName().toString(), 1, index)) {
      Body fuse =
          Booleans.defaults().fuse(part.body().orElseThrow(), copy.body().orElseThrow()).body();
      Body common =
          Booleans.defaults().common(part.body().orElseThrow(), copy.body().orElseThrow()).body();
      assertEquals(2 * part.volume(), fuse.volume() + common.volume(), 1e-3 * part.volume(), kind);
      try (Shape both = Shape.of(fuse);
          Shape shared = Shape.of(common)) {
        assertTrue(both.isValid() && shared.isValid(), kind);
      }
    }
  }
}
