package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.models.CaseFiles;
import dev.locus.occt.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout under an awkward name and run through a link. */
class ArchiveIT {
  @TempDir static Path folder;
  private static Path home;
  private static Path locus;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    Path place = Files.createDirectory(folder.resolve("mes outils é"));
    Child.run(place, "tar", "xzf", System.getProperty("locus.archive"));
    home = place.resolve("locus");
    locus = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/locus"));
  }

  @Test
  void intersectsInAnyLocale() throws IOException, InterruptedException {
    Path example = home.resolve("examples/regular-loop-generic");
    String german = "LOCUS_JAVA_OPTS=-Duser.language=de -Duser.country=DE";
    String summary =
        Child.run(
            folder,
            "env",
            "LC_ALL=C",
            german,
            locus,
            "intersect",
            example.resolve("a.json"),
            example.resolve("b.json"),
            "-o",
            "résultat.json");
    assertTrue(summary.matches("(?s).*Length \\d\\.\\d+, .*"), summary);
    assertEquals(
        "tolerance", Samples.json(folder.resolve("résultat.json")).get("guarantee").asText());
    assertTrue(Files.size(home.resolve("lib/locus.jsa")) > 0);
  }

  @Test
  void makesABoolean() throws IOException, InterruptedException {
    Path example = home.resolve("examples/slabs-crossing");
    Child.run(
        folder,
        locus,
        "common",
        example.resolve("a.brep"),
        example.resolve("b.brep"),
        "-o",
        "common.brep",
        "--no-fallback");
    try (Shape common = Shape.read(folder.resolve("common.brep"))) {
      double volume = CaseFiles.readVolumes(example.resolve(CaseFiles.ANSWER)).common();
      assertEquals(volume, common.volume(), 1e-4);
    }
  }

  @Test
  void standsInForAnotherProgramsIntersector() throws IOException, InterruptedException {
    Samples.copy(home.resolve("examples/slabs-crossing"), folder);
    String script =
        "pload MODELING; restore a.brep a; restore b.brep b; bcommon r a b; writebrep r r.brep";
    Child.run(
        folder, "env", "LC_ALL=C", locus, "exec", "--log=log", "occt-draw", "-b", "-c", script);
    String log = Files.readString(folder.resolve("log"));
    assertTrue(log.contains("locus face/face") && !log.contains("fallback"), log);
    assertTrue(Files.size(home.resolve("lib/drop-in.jsa")) > 0);
    try (Shape common = Shape.read(folder.resolve("r.brep"))) {
      double volume = CaseFiles.readVolumes(folder.resolve(CaseFiles.ANSWER)).common();
      assertEquals(volume, common.volume(), 1e-4);
    }
  }

  @Test
  void namesEveryLibraryThatItBundles() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY.md")).toLowerCase(Locale.ROOT);
    try (Stream<Path> files = Files.list(home.resolve("lib"))) {
      files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".jar") && !name.startsWith("locus"))
          .forEach(name -> assertTrue(notices.contains("lib/" + name.split("-", 2)[0]), name));
    }
    assertFalse(Files.readString(home.resolve("licenses/three.js/LICENSE")).isBlank());
  }
}
