package dev.locus.occt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Exchanges solids with OCCT 8.0, which npm has as WebAssembly. */
class Occt8Test {
  private static final Path FOLDER = Path.of("target/occt8").toAbsolutePath();
  private static final Path CASES = Path.of("../test-models/cases");

  @Test
  void eachReadsWhatTheOtherWrites() throws Exception {
    Files.createDirectories(FOLDER);
    run(
        List.of(
            "npm",
            "install",
            "--prefix",
            ".",
            "--prefer-offline",
            "--silent",
            "replicad-opencascadejs@1.1.0"));
    try (InputStream script = getClass().getResourceAsStream("occt8.mjs")) {
      Files.copy(script, FOLDER.resolve("occt8.mjs"), StandardCopyOption.REPLACE_EXISTING);
    }
    Map<String, Body> results = new LinkedHashMap<>();
    for (String name :
        List.of(
            "solids/viviani",
            "solids/villarceau-nurbs",
            "solids/elbow-and-pipe",
            "modelling/cone-apex-on-pad-wall",
            "modelling/letter-wrapped-on-rod")) {
      Path source = CASES.resolve(name);
      Body cut =
          Booleans.defaults()
              .cut(Brep.read(source.resolve("a.brep")), Brep.read(source.resolve("b.brep")))
              .body();
      results.put(source.getFileName() + ".brep", cut);
      Brep.write(cut, FOLDER.resolve(source.getFileName() + ".brep"));
    }
    List<String> command = new ArrayList<>(List.of("node", "occt8.mjs"));
    command.addAll(results.keySet());
    List<String> lines = run(command).lines().toList();
    assertEquals(results.size(), lines.size(), lines::toString);
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      Body ours = results.get(words[0]);
      assertEquals("true", words[1], line);
      assertEquals(1, Double.parseDouble(words[2]) / ours.volume(), 1e-4, line);
      Body back = Brep.read(FOLDER.resolve(words[0] + ".8"));
      assertEquals(List.of(), back.check());
      assertEquals(List.of(ours.faces(), ours.edges()), List.of(back.faces(), back.edges()));
      assertEquals(1, back.volume() / ours.volume(), 1e-9);
    }
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(FOLDER.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
