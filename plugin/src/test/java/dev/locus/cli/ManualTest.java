package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true to the product. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** A whole program, and the output that the manual shows after it. */
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\n(import [^`]*)```\n+(?:[^`]*\n)?```text\n([^`]*)```");

  @Test
  void theJavaExamplesPrintWhatTheManualShows(@TempDir Path folder)
      throws IOException, InterruptedException {
    Samples.copy(Samples.solids("slabs-crossing"), folder);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path");
    for (String page : List.of("README.md", "docs/java-api.md")) {
      String text = Files.readString(ROOT.resolve(page));
      int examples = 0;
      for (Matcher example = EXAMPLE.matcher(text); example.find(); examples++) {
        Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
        assertEquals(
            example.group(2),
            Child.run(
                folder,
                java,
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=en",
                "-cp",
                classes,
                source));
      }
      assertTrue(examples > 0, page);
      assertEquals(text.split("```java\nimport ", -1).length - 1, examples, page);
    }
  }
}
