package dev.locus.cli;

import static dev.locus.cli.Run.locus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.models.CaseFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrialTest {
  @Test
  void generatedCasesAreCounted() {
    Run run = locus("trial", "--count", 3, "--family", "regular");
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().matches("(?s).*\nall +3 +0 +0 .*"), run.out());
  }

  @Test
  void theExactRouteIsAnOracle() {
    Run run = locus("trial", "--oracle", "--count", 18, "--seed", 7);
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().matches("(?s).*\nquadrics +3 .*\nall +18 +0 +0 .*"), run.out());
    locus("trial", "--oracle", "--sweep").assertRefused("--oracle");
  }

  @Test
  void aFailureIsNamedAndSaved(@TempDir Path folder) throws IOException {
    Path cases = folder.resolve("cases");
    Samples.copy(Samples.surfaces("regular-loop-aligned"), cases.resolve("sound"));
    Path forged = Samples.copy(Samples.surfaces("regular-branch-aligned"), cases.resolve("forged"));
    Files.copy(
        cases.resolve("sound").resolve(CaseFiles.ANSWER),
        forged.resolve(CaseFiles.ANSWER),
        StandardCopyOption.REPLACE_EXISTING);

    Run run = locus("trial", cases, "--save", folder.resolve("saved"));
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("forged: wrong: missed a part"), run.out());
    assertEquals("[forged]", CaseFiles.readAll(folder.resolve("saved")).toString());
    locus("trial", cases, "--save", cases).assertRefused("this is the input");
  }
}
