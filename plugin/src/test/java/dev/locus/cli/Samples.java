package dev.locus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The bundled cases, and small things to do with files. */
final class Samples {
  private static final Path CASES = Path.of("../test-models/cases");

  private Samples() {}

  static Path surfaces(String name) {
    return CASES.resolve("surfaces").resolve(name);
  }

  static Path solids(String name) {
    return CASES.resolve("solids").resolve(name);
  }

  /** Copies the files of a case into a new folder. */
  static Path copy(Path source, Path target) throws IOException {
    Files.createDirectories(target);
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
      }
    }
    return target;
  }

  static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }
}
