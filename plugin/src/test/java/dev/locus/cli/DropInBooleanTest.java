package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.models.CaseFiles;
import dev.locus.models.Volumes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a host gets when Locus builds its whole Boolean, and when it does not. */
@Timeout(300)
class DropInBooleanTest {
  private static final String SHAPES =
      """
      box box 10 10 10; trotate box 0 0 0 1 2 3 5
      ptorus ring 4 1.5; trotate ring 0 0 0 1 1 0 20; ttranslate ring 9 8 9
      pcylinder rod 1 30; nurbsconvert rod rod; ttranslate rod 3 3 -5
      box flush 6 6 4; nurbsconvert flush flush; ttranslate flush 6 0 6; trotate flush 0 0 0 1 2 3 5
      box far 12 0 0 5 10 10; compound box far two
      box near 10 0 0 5 10 10; trotate near 0 0 0 1 2 3 5; compound box near touching
      """;

  @TempDir static Path folder;
  private static DropIn locus;

  @BeforeAll
  static void install() throws Exception {
    locus = DropIn.install(folder);
    String command =
        "g++ -std=c++17 -Wall -Wextra -Werror -isystem /usr/include/opencascade -o host \"$0\""
            + " -lTKBO -lTKTopAlgo -lTKBRep -lTKG3d -lTKMath -lTKernel";
    String source = Path.of("../bridge/src/test/cpp/Host.cpp").toAbsolutePath().toString();
    assertEquals(new Run(0, "", ""), locus.run("sh", "-c", command, source));
    locus.run(draw(SHAPES + "foreach s {box ring rod flush two touching} {save $s $s}"));
  }

  private static String[] draw(String script) {
    return new String[] {"occt-draw", "-b", "-c", "pload MODELING; " + script};
  }

  /** The log is the run's standard error. */
  private static Run logged(String... command) throws Exception {
    List<String> all = new ArrayList<>(List.of("--log=-", "--"));
    all.addAll(List.of(command));
    return locus.exec(all.toArray(String[]::new));
  }

  private static double[] numbers(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  private static double[] masses(Run run) {
    return numbers("Mass : *([-+.\\de]+)", run.out());
  }

  private static void assertBuiltByLocus(int count, Run run) {
    assertEquals(
        count, run.err().lines().filter(l -> l.startsWith("locus solid/solid")).count(), run.err());
    assertFalse(run.err().contains("fallback"), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut box ring rod", "fuse box ring", "common two ring"})
  void theHistoryIsThatOfStockOcct(String arguments) throws Exception {
    String[] command = ("./host " + arguments).split(" ", -1);
    Run run = logged(command);
    assertBuiltByLocus(1, run);
    assertTrue(run.out().startsWith("untouched 1\n") && run.out().contains("shared 1"), run.out());
    List<String> expected = locus.run(command).out().lines().toList();
    List<String> actual = run.out().lines().toList();
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      double[] want = numbers(" ([.\\d]+)", expected.get(i));
      double[] got = numbers(" ([.\\d]+)", actual.get(i));
      for (int k = 0; k < want.length; k++) {
        assertEquals(want[k], got[k], 1e-4 * want[k], expected.get(i) + " / " + actual.get(i));
      }
    }
  }

  /** The blocks share 4 by 6 of their tops, and 4 by 4 of their fronts. */
  @Test
  void aPieceOfTwoCoincidentFacesComesFromBoth() throws Exception {
    Run run = logged("./host", "common", "box", "flush");
    assertBuiltByLocus(1, run);
    for (String face :
        List.of("FACE6 shared 0 deleted 0 modified 24 ", "FACE3 shared 0 deleted 0 modified 16 ")) {
      assertEquals(2, run.out().lines().filter(line -> line.startsWith(face)).count(), run.out());
    }
  }

  @Test
  void objectsThatTouchKeepTheWallBetweenThem() throws Exception {
    Run run = logged("./host", "cut", "touching", "ring");
    assertTrue(run.err().startsWith("occt solid/solid cut"), run.err());
    assertEquals(locus.run("./host", "cut", "touching", "ring").out(), run.out());
  }

  @Test
  void oneFillerServesLocusAndThenOcct() throws Exception {
    String[] script =
        draw(
            SHAPES
                + """
                bop box ring; bopcut r; puts [vprops r 1e-7]; bopsection r; puts [lprops r]
                boptuc r; puts [vprops r 1e-7]
                baddobjects box; baddtools ring; bfillds; bbop r 1; puts [vprops r 1e-7]
                buildbop r -o box -t ring -op common; puts [vprops r 1e-7]
                bfillds; bbuild r; puts [vprops r 1e-7]; bfillds; bsplit r; puts [sprops r]
                """);
    Run run = logged(script);
    assertBuiltByLocus(3, run);
    double[] expected = masses(locus.run(script));
    assertEquals(7, expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], masses(run)[i], 1e-4 * expected[i]);
    }
  }

  @Test
  void whatLocusDoesNotBuildIsExactlyStock() throws Exception {
    String[] script =
        draw(
            SHAPES
                + """
                explode ring Sh; bcut r ring_1 box; puts [dump r]
                baddobjects box ring; bfillds; bbuild r; puts [dump r]
                compound box ring both; puts [bopcheck both]
                """);
    Run run = logged(script);
    String address = "0x\\w+";
    assertEquals("", run.err());
    assertEquals(
        locus.run(script).out().replaceAll(address, ""), run.out().replaceAll(address, ""));
  }

  @Test
  void aResultThatSharesFacesWithItsOperandIsAnOperand() throws Exception {
    Run run =
        logged(
            draw(
                SHAPES
                    + """
                    bcommon m ring box; bcut r ring m; bfuse all r m
                    foreach s {ring m r all} {puts [vprops $s 1e-7 -full]; puts [checkshape $s]}
                    """));
    assertBuiltByLocus(3, run);
    double[] volumes = masses(run);
    assertEquals(volumes[0], volumes[1] + volumes[2], 1e-5 * volumes[0]);
    assertEquals(volumes[0], volumes[3], 1e-5 * volumes[0]);
    assertEquals(4, run.out().lines().filter(line -> line.contains("to be valid")).count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"flush-groove", "knurl-cutters-cross"})
  void contactsThatMisleadOcctsBuilderComeOutRight(String name) throws Exception {
    Path source = Path.of("../test-models/cases/modelling", name).toAbsolutePath();
    Volumes volumes = CaseFiles.readVolumes(source.resolve(CaseFiles.ANSWER));
    String script =
        "restore {%1$s/a.brep} a; restore {%1$s/b.brep} b; bcut r a b; puts [vprops r 1e-9 -full]";
    Run run = logged(draw(script.formatted(source) + "; puts [checkshape r]"));
    assertEquals(volumes.a() - volumes.common(), masses(run)[0], 1e-5 * volumes.a());
    assertTrue(run.out().contains("to be valid"), run.out());
  }

  /** Two equal pipes at a right angle meet in two ellipses, of which stock OCCT loses a part. */
  @Test
  void aSectionHasLocussCurves() throws Exception {
    Path source = Path.of("../test-models/cases/solids/equal-cylinders-90-nurbs").toAbsolutePath();
    String script =
        "restore {%1$s/a.brep} a; restore {%1$s/b.brep} b; bsection r a b; puts [lprops r 1e-9]";
    Run run = logged(draw(script.formatted(source)));
    assertTrue(run.err().contains("locus face/face"), run.err());
    assertEquals(2 * 7.640396, masses(run)[0], 1e-3);
  }

  @Test
  void locusTakesOverWhereOcctFailsAtClosedForms() throws Exception {
    String[] script =
        draw(
            """
            box a 17 7 5; psphere b 4; trotate b 0 0 0 1 0 0 120; ttranslate b 3 4 3
            bop a b; bopcommon both; bopcut rest; bopfuse all
            foreach s {both rest all} {puts [vprops $s 1e-7 -full]; puts [checkshape $s]}
            """);
    assertTrue(locus.run(script).out().contains("Faulty"));
    Run run = logged(script);
    assertFalse(run.out().contains("Faulty"), run.out());
    assertEquals(17 * 7 * 5, masses(run)[0] + masses(run)[1], 1e-3);
    assertEquals(Math.PI * 256 / 3, masses(run)[2] - masses(run)[1], 1e-3);
  }

  @Test
  void aLineWithAFarOriginStillCrossesACylinder() throws Exception {
    String[] script =
        draw(
            """
            cylinder c 5; mkface f c 0 2*pi -20 20; set found 0
            for {set i 0} {$i < 20} {incr i} {
              line l -3e5+$i/9. -4e5*0.6 -4e5*0.8 3 2.4 3.2; mkedge e l 5e5-12 5e5+12
              bsection r e f; incr found [llength [explode r V]]
            }
            puts "found $found"
            """);
    assertFalse(locus.run(script).out().contains("found 40"));
    assertTrue(logged(script).out().contains("found 40"));
  }

  @Test
  void aNutAndItsTurnedCopyAddUp() throws Exception {
    Run run =
        logged(
            draw(
                """
                restore /usr/share/opencascade/data/occ/Pump_Nut.brep a; tcopy a b
                bounding a -save x0 y0 z0 x1 y1 z1
                trotate b (x0+x1)/2 (y0+y1)/2 (z0+z1)/2 1 2 3 23
                bcommon both a b; bcut rest a b
                foreach s {a both rest} {puts [vprops $s 1e-7 -full]}
                """));
    assertBuiltByLocus(2, run);
    double[] volumes = masses(run);
    assertEquals(volumes[0], volumes[1] + volumes[2], 1e-4 * volumes[0]);
    assertTrue(volumes[1] > 0.1 * volumes[0] && volumes[2] > 0.1 * volumes[0]);
  }

  /** Returns a command that is the real Java, frozen before it can answer. */
  private static String frozenJava() throws Exception {
    String script = "#!/bin/sh\necho $$ >frozen.pid\nkill -STOP $$\nexec java \"$@\"\n";
    Path file = folder.resolve(locus.file("frozen", script));
    assertTrue(file.toFile().setExecutable(true));
    return "LOCUS_JAVA=" + file;
  }

  private static ProcessHandle[] frozen() throws Exception {
    long pid = Long.parseLong(Files.readString(folder.resolve("frozen.pid")).trim());
    return ProcessHandle.of(pid).filter(p -> p.info().command().isPresent()).stream()
        .toArray(ProcessHandle[]::new);
  }

  @Test
  void aStalledJavaIsEndedAndOcctGoesOn() throws Exception {
    Run run = logged("env", frozenJava(), "LOCUS_TIMEOUT=0.1", "./host", "fuse", "box", "ring");
    assertTrue(run.err().contains("Java did not answer in time"), run.err());
    assertEquals(locus.run("./host", "fuse", "box", "ring").out(), run.out());
    assertEquals(0, frozen().length);
  }

  @Test
  void theHostCanCancelWhileItWaits() throws Exception {
    Run run = logged("env", frozenJava(), "LOCUS_TIMEOUT=1e6", "./host", "cancel", "box", "ring");
    List.of(frozen()).forEach(ProcessHandle::destroyForcibly);
    assertEquals(1, run.status());
    assertTrue(run.err().contains("cancelled"), run.err());
  }
}
