package dev.locus.occt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** OCCT's own test harness, which makes shapes for the tests and measures them independently. */
final class Draw {
  /** Where Debian's occt-misc keeps its models. */
  static final Path SAMPLES = Path.of("/usr/share/opencascade/data");

  private Draw() {}

  /** Runs a script in a folder, and returns what it prints. */
  static String run(Path folder, String script) throws IOException {
    Files.writeString(
        folder.resolve("script.tcl"), "pload MODELING\n" + script + "\nputs FINISHED\n");
    Process draw =
        new ProcessBuilder("occt-draw", "-b", "-f", "script.tcl")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    draw.getOutputStream().close();
    String output = new String(draw.getInputStream().readAllBytes(), UTF_8);
    assertTrue(output.contains("FINISHED"), output);
    return output;
  }

  /** Returns the shape that a script leaves in the variable s. */
  static Shape shape(Path folder, String script) throws IOException {
    run(folder, script + "\nwritebrep s s.brep");
    return Shape.read(folder.resolve("s.brep"));
  }
}
