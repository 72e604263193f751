package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.models.solids.BooleanChain;
import dev.locus.occt.Brep;
import dev.locus.occt.Shape;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Operands as users have them, and what other programs make of the results. */
class SolidFilesTest {
  private static final Path FILES = Path.of("../test-models/cases/files").toAbsolutePath();
  private static final Path PAD = FILES.resolveSibling("modelling/spline-pad-drilled/a.brep");
  private static final Path DRILL = PAD.resolveSibling("b.brep");

  @TempDir Path folder;

  private Path draw(String name, String script) throws Exception {
    Child.run(
        folder, "occt-draw", "-b", "-c", "pload MODELING; " + script + "; writebrep s " + name);
    return folder.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "cut, block.step, overlapping-pins.step, 64392.7, volume 64392.",
    "cut, block.step, drill-as-loose-faces.igs, 62330.7, loose faces were sewn into 1 solid",
    "fuse, block-with-stray-line.step, block.step, 65548.3, 1 stray edge was left out"
  })
  void filesAreTakenAsTheyAreMeant(String command, String a, String b, double volume, String words)
      throws IOException {
    Path output = folder.resolve("r.brep");
    Run run = Run.locus(command, FILES.resolve(a), FILES.resolve(b), "-o", output, "--no-fallback");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains(words), run.out());
    assertEquals(volume, Brep.read(output).volume(), 0.1);
  }

  @Test
  void aThreadsRootMeetsItsRodWithinItsError() throws IOException {
    Path output = folder.resolve("r.brep");
    Run run =
        Run.locus(
            "section",
            FILES.resolve("thread-root-and-rod-a.brep"),
            FILES.resolve("thread-root-and-rod-b.brep"),
            "-o",
            output,
            "--no-fallback");
    assertEquals(0, run.status(), run.err());
    Body section = Brep.read(output);
    assertTrue(section.edges() > 0 && section.tolerance() <= 5e-4, run.out());
  }

  @Test
  void anOpenShellIsNamedWithItsFileAndMayStillBeCut() throws Exception {
    Path block = draw("block.brep", "box s 4 4 4");
    Path shell = draw("shell.brep", "box b 1 1 1 4 4 4; explode b F; sewing s b_1 b_2 b_3 b_4 b_5");
    Path page = folder.resolve("view.html");
    Run refused = Run.locus("cut", block, shell, "-o", folder.resolve("r.brep"), "-o", page);
    assertEquals(1, refused.status());
    assertTrue(refused.err().contains("shell.brep is no solid: a shell is open"), refused.err());
    assertTrue(Files.readString(page).contains("a shell is open"));
    assertFalse(Files.exists(folder.resolve("r.brep")));
    Run cut = Run.locus("cut", shell, block, "-o", folder.resolve("r.brep"), "--no-fallback");
    assertTrue(cut.out().contains("Open CASCADE's builder made this result"), cut.toString());
    Run byOcct =
        Run.locus("fuse", block, shell, "-o", folder.resolve("r.brep"), "--builder", "occt");
    assertTrue(
        byOcct.err().contains("does not allow") && !byOcct.err().contains("Alert"), byOcct.err());
  }

  @Test
  void theFitOfAnOffsetIsNotProvedInItsPlace() {
    Path vase = FILES.resolveSibling("modelling/shelled-vase-drilled/a.brep");
    Run run = Run.locus("intersect", vase, vase.resolveSibling("b.brep"), "--exact");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("offset"), run.err());
  }

  @Test
  void checkGivesTheVolumeOrThePlace() throws Exception {
    Run valid = Run.locus("check", PAD);
    assertEquals(0, valid.status());
    assertTrue(valid.out().contains("volume 46217.04"), valid.out());
    Path open =
        Files.writeString(
            folder.resolve("open.brep"),
            Files.readString(draw("box.brep", "box s 1 2 3"))
                .replaceFirst("(Sh\\s+\\d+\\s+)\\S+ 0 ", "$1"));
    Run broken = Run.locus("check", open);
    assertEquals(1, broken.status());
    assertTrue(
        broken.err().contains("a shell is open: 4 edges have no face on the other side at (0.0"),
        broken.err());
    Run.locus("check", Files.writeString(open, Files.readString(open).substring(0, 900)))
        .assertRefused("open.brep: line ", "cut short");
  }

  @Test
  void bothBuildersTakeManyToolsAndKeepAnOutputsPermissions() throws Exception {
    Path block = draw("block.brep", "box s 4 4 4");
    Path first = draw("first.brep", "box s 3 3 3 2 2 2");
    Path second = draw("second.brep", "box s -1 -1 -1 2 2 3");
    Path output = Files.writeString(folder.resolve("r.step"), "old");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString("rw-r-----"));
    for (String builder : new String[] {"locus", "occt"}) {
      Run run =
          Run.locus(
              "cut",
              block,
              first,
              second,
              "-o",
              output,
              "-o",
              folder.resolve("r.html"),
              "--builder",
              builder);
      assertTrue(run.out().contains("volume 61.0000"), run.toString());
      assertEquals(
          "rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(output)));
    }
  }

  /** The class path is this build's, less the native libraries. */
  @Test
  void brepTextNeedsNoOcct() throws Exception {
    Path bridge = Path.of(Brep.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path bare = folder.resolve("bridge");
    try (var jar = Files.isDirectory(bridge) ? null : FileSystems.newFileSystem(bridge)) {
      Path root = jar == null ? bridge : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".class")).toList()) {
          Path copy = bare.resolve(root.relativize(file).toString());
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
    String path =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).equals(bridge) ? bare.toString() : entry)
            .collect(Collectors.joining(File.pathSeparator));
    for (String command : new String[] {"intersect", "cut"}) {
      Child.run(
          folder,
          "java",
          "-cp",
          path,
          Main.class.getName(),
          command,
          PAD,
          DRILL,
          "-o",
          command + ".brep",
          "-o",
          command + ".html");
    }
    assertEquals(3 * Math.PI, Brep.read(folder.resolve("intersect.brep")).length() / 2, 1e-5);
    assertEquals(46146.357, Brep.read(folder.resolve("cut.brep")).volume(), 1e-3);
  }

  /** These chains have cusps, slivers, poles on sections, and solids that touch themselves. */
  @ParameterizedTest
  @ValueSource(longs = {113, 212, 230, 296, 421, 643, 746, 835, 865, 1062})
  void occtFindsGeneratedResultsValid(long seed) {
    for (BooleanChain.Step step : BooleanChain.run(seed, Booleans.defaults())) {
      try (Shape result = Shape.of(step.result())) {
        assertTrue(result.isValid(), step.name());
      }
    }
  }

  @Test
  void freeCadFilletsASectionEdge() throws Exception {
    Path block = draw("block.brep", "box s 10 10 4");
    Path post = draw("post.brep", "plane p 5 5 1 0.3 0 1; pcylinder s p 2 8");
    assertEquals(0, Run.locus("fuse", block, post, "-o", folder.resolve("r.brep")).status());
    Files.writeString(
        folder.resolve("fillet.py"),
        """
        import Part
        solid = Part.read("r.brep").Solids[0]
        feet = [e for e in solid.Edges if isinstance(e.Curve, Part.Ellipse)]
        rounded = solid.makeFillet(0.5, feet)
        print("result", len(feet), rounded.isValid(), len(rounded.Faces) > len(solid.Faces), rounded.Volume > solid.Volume)
        """);
    String printed = Child.run(folder, "env", "HOME=" + folder, "freecadcmd", "fillet.py");
    assertTrue(printed.contains("result 1 True True True"), printed);
  }
}
