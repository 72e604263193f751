package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;

/** Runs another program. */
final class Child {
  private Child() {}

  /** Runs a command in a folder, asserts that it succeeds, and returns all that it printed. */
  static String run(Path folder, Object... command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "child", ".log");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the program hangs");
    } finally {
      process.destroyForcibly();
    }
    String output = Files.readString(log);
    assertEquals(0, process.exitValue(), output);
    return output;
  }
}
