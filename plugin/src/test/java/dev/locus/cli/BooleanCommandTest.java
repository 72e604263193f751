package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Point;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BooleanCommandTest {
  private static final Path A = Path.of("../test-models/cases/solids/villarceau/a.brep");
  private static final Path B = A.resolveSibling("b.brep");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "fuse, r.step, 394.108813",
    "common, r.IGS, 29.608813",
    "cut, r.brep, 29.608813",
    "section, r.brep, 0"
  })
  void theResultIsWritten(String command, String name, double volume) throws IOException {
    Run run = Run.locus(command, A, B, "-o", folder.resolve(name), "--no-fallback");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("pairs: 1 by Locus"), run.out());
    try (Shape result = Shape.read(folder.resolve(name))) {
      assertEquals(volume, result.volume(), 1e-2);
      assertTrue(result.length() > 2 * 2 * Math.PI * 3 - 1e-3);
    }
  }

  @Test
  void anEmptyResultIsAResult() throws IOException {
    Path far = folder.resolve("far.brep");
    try (Shape b = Shape.read(B);
        Shape moved = b.translated(new Point(100, 0, 0))) {
      moved.write(far);
    }
    Run run =
        Run.locus("common", A, far, "-o", folder.resolve("r.iges"), "-o", folder.resolve("r.step"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("solids 0, faces 0"), run.out());
  }

  @Test
  void aFailureLeavesTheOldOutput() throws IOException {
    Path output = Files.writeString(folder.resolve("r.brep"), "old");
    Run run = Run.locus("fuse", A, B, "-o", output, "--timeout", "1e-9");
    assertEquals(new Run(1, "", "locus: fuse failed: the time limit has passed\n"), run);
    assertEquals("old", Files.readString(output));
  }

  @Test
  void badInputIsRefused() throws IOException {
    Path output = folder.resolve("r.brep");
    Path cut = Files.writeString(folder.resolve("cut.brep"), Files.readString(A).substring(0, 500));
    Run.locus("fuse", A, cut, "-o", output).assertRefused("cut.brep", "cut short");
    Run.locus("fuse", A, B).assertRefused("--output");
    Run.locus("fuse", A, B, "-o", output, "--fuzzy", "-1").assertRefused("--fuzzy");
    Run.locus("fuse", A, cut, "-o", cut).assertRefused("input");
    assertFalse(Files.exists(output));
  }
}
