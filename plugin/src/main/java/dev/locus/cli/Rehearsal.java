package dev.locus.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Intersects the bundled examples, so that the launcher learns which classes a start needs. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path result = Files.createTempFile("locus-", ".json");
    try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of(args[0]))) {
      for (Path example : examples) {
        String a = example.resolve("a.json").toString();
        String b = example.resolve("b.json").toString();
        Main.run("intersect", a, b, "-o", result.toString());
      }
      Main.run("intersect", "--help"); // Loads picocli.
    } finally {
      Files.delete(result);
    }
  }
}
