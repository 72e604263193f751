package dev.locus.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the bundled examples, so that the launcher learns which classes a start needs. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path result = Files.createTempFile("locus-", ".json");
    Path solid = Files.createTempFile("locus-", ".brep");
    try (DirectoryStream<Path> examples = Files.newDirectoryStream(Path.of(args[0]))) {
      for (Path example : examples) {
        boolean solids = Files.exists(example.resolve("a.brep"));
        String a = example.resolve(solids ? "a.brep" : "a.json").toString();
        String b = example.resolve(solids ? "b.brep" : "b.json").toString();
        for (String command : solids ? List.of("cut", "fuse") : List.of("intersect")) {
          Main.run(command, a, b, "-o", (solids ? solid : result).toString());
        }
      }
      Main.run("intersect", "--help"); // Loads picocli.
    } finally {
      Files.delete(result);
      Files.delete(solid);
    }
  }
}
