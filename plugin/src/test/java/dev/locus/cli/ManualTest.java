package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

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
    String page = "docs/java-api.md";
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

  @Test
  void everyOptionIsDocumented() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    for (CommandLine command : Main.commandLine().getSubcommands().values()) {
      command.getCommandSpec().options().stream()
          .map(option -> option.longestName())
          .forEach(name -> assertFalse(manual.indexOf(name) < 0, name));
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      Matcher link =
          Pattern.compile("]\\(([\\w./-]+\\.(?:md|png))[)#]").matcher(Files.readString(page));
      while (link.find()) {
        assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1));
      }
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), pages).toList();
    }
  }
}
