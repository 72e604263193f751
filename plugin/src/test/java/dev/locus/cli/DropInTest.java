package dev.locus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real programs, on a fuse that stock OCCT gets wrong by 1.4%. */
@Timeout(300)
class DropInTest {
  private static final double VOLUME = 14.6474206;
  private static final double ERROR = 1e-4;
  private static final long DT_SYMBOLIC = 16;

  private static final String DRAW_FUSE =
      "pload MODELING; restore a.brep a; restore b.brep b; bfuse r a b; puts [vprops r 1e-9 -full]";

  private static final String PYTHON =
      """
      import locale, os, signal, sys, threading
      sys.path.append('/usr/lib/freecad-python3/lib')
      import FreeCAD, Part
      def fuse():
          return Part.read('a.brep').fuse(Part.read('b.brep')).Volume
      """;

  @TempDir static Path folder;
  private static DropIn locus;

  @BeforeAll
  static void install() throws Exception {
    locus = DropIn.install(folder);
    for (String name : List.of("a.brep", "b.brep")) {
      Files.copy(
          Path.of("../test-models/cases/solids/hollow-torus-drilled", name), folder.resolve(name));
    }
  }

  private static double mass(Run run) {
    return Pattern.compile("Mass : *([-+.\\de]+)")
        .matcher(run.out())
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(run));
  }

  private static Run python(String script) throws Exception {
    return locus.exec("--", "/usr/bin/python3", locus.file("host.py", PYTHON + script));
  }

  @Test
  void drawGetsTheVolumeRight() throws Exception {
    assertNotEquals(VOLUME, mass(locus.run("occt-draw", "-b", "-c", DRAW_FUSE)), 0.1);
    Run run = locus.exec("--log", "draw.log", "--", "occt-draw", "-b", "-c", DRAW_FUSE);
    assertEquals(VOLUME, mass(run), ERROR);
    assertEquals("", run.err());
    assertTrue(Files.readString(folder.resolve("draw.log")).contains("locus face/face"));
  }

  @Test
  void drawIntersectsSurfaces() throws Exception {
    String script =
        "pload MODELING; torus a 3 1; plane b 0 0 0.2 0 0.1 1; intersect c a b;"
            + " foreach c [directory c_*] {mkedge e $c; copy e e$c};"
            + " eval compound [directory ec_*] all; puts [lprops all]";
    Run run = locus.exec("--log=-", "--", "occt-draw", "-b", "-c", script);
    assertTrue(run.err().startsWith("locus surface/surface"), run.err());
    assertEquals(mass(locus.run("occt-draw", "-b", "-c", script)), mass(run), 0.01);
  }

  @Test
  void freeCadGetsTheVolumeRight() throws Exception {
    String script = locus.file("fuse.py", PYTHON + "print('Mass :', fuse())");
    assertNotEquals(VOLUME, mass(locus.run("freecadcmd", script)), 0.1);
    assertEquals(VOLUME, mass(locus.exec("--", "freecadcmd", script)), 10 * ERROR);
  }

  @Test
  void gmshGetsTheVolumeRight() throws Exception {
    String geo =
        """
        SetFactory("OpenCASCADE");
        a() = ShapeFromFile("a.brep");
        b() = ShapeFromFile("b.brep");
        r() = BooleanUnion{ Volume{a()}; Delete; }{ Volume{b()}; Delete; };
        Printf("Mass : %.9g", Mass Volume{r(0)});
        """;
    assertEquals(
        VOLUME, mass(locus.exec("--", "gmsh", "-0", locus.file("fuse.geo", geo))), 10 * ERROR);
  }

  @Test
  void theHostKeepsItsSignalsLocaleChildrenAndStatus() throws Exception {
    Run run =
        python(
            """
            def state():
                lines = [l for l in open('/proc/self/status') if l[:6] in ('SigIgn', 'SigCgt', 'SigBlk')]
                return lines, locale.setlocale(locale.LC_ALL)
            Part.makeBox(1, 1, 1).fuse(Part.makeBox(2, 1, 2))
            signal.signal(signal.SIGCHLD, lambda *_: print('SIGCHLD'))
            before = state()
            print('Mass :', fuse(), state() == before)
            try:
                os.wait()
            except ChildProcessError:
                sys.exit(7)
            """);
    assertEquals(VOLUME, mass(run), 10 * ERROR);
    assertEquals(new Run(7, "Mass : " + mass(run) + " True\n", ""), run);
    assertEquals(128 + 15, locus.exec("--", "sh", "-c", "kill $$").status());
  }

  @Test
  void aForkedChildAndItsParentBothGoOn() throws Exception {
    Run run =
        python(
            """
            first = fuse()
            child = os.fork()
            same = abs(fuse() - first) < 1e-9
            if child == 0:
                os._exit(0 if same else 1)
            print('Mass :', first)
            sys.exit(0 if same and os.waitpid(child, 0)[1] == 0 else 1)
            """);
    assertEquals(0, run.status(), run.err());
    assertEquals(VOLUME, mass(run), 10 * ERROR);
  }

  @Test
  void aBooleanThatRunsOutOfTimeFallsBackAndIsSaved() throws Exception {
    Run run =
        locus.exec(
            "--timeout", "1e-9", "--save-cases", "cases", "--", "occt-draw", "-b", "-c", DRAW_FUSE);
    assertEquals(mass(locus.run("occt-draw", "-b", "-c", DRAW_FUSE)), mass(run), ERROR);
    try (Stream<Path> cases = Files.list(folder.resolve("cases"))) {
      Path saved = cases.findFirst().orElseThrow();
      assertTrue(Files.readString(saved.resolve("note.txt")).contains("time"));
      Run again =
          Run.locus(
              "section",
              saved.resolve("a.brep"),
              saved.resolve("b.brep"),
              "-o",
              folder.resolve("s.brep"));
      assertEquals(0, again.status(), again.err());
    }
  }

  @Test
  void withoutJavaTheHostGoesOnAndIsTold() throws Exception {
    Run run = locus.exec("--", "env", "LOCUS_JAVA=/bin/false", "occt-draw", "-b", "-c", DRAW_FUSE);
    assertEquals(mass(locus.run("occt-draw", "-b", "-c", DRAW_FUSE)), mass(run), ERROR);
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("its own intersector"));
  }

  @Test
  void closedFormsNeedNoJavaAndStayExact() throws Exception {
    String script =
        "pload MODELING; pcylinder a 1 5; box b -2 -2 1 4 4 1; bcut r b a; puts [dump r]";
    Run run = locus.exec("--", "env", "LOCUS_JAVA=/bin/false", "occt-draw", "-b", "-c", script);
    assertEquals("", run.err());
    assertTrue(run.out().contains("Circle"));
    assertFalse(run.out().contains("BSplineCurve"));
  }

  @Test
  void anotherVersionOfOcctKeepsItsOwnIntersector() throws Exception {
    String libraries = locus.run("ldd", "/usr/bin/gmsh").out();
    String real = libraries.replaceAll("(?s).*=> (\\S+libTKBO\\S+).*", "$1");
    Path other = Files.createDirectory(folder.resolve("other"));
    Path renamed = Files.copy(Path.of(real), other.resolve("libTKBO.so.7.9.9"));
    Files.createSymbolicLink(other.resolve(Path.of(real).getFileName()), renamed);
    String script =
        "LD_LIBRARY_PATH=other:$LD_LIBRARY_PATH exec occt-draw -b -c '" + DRAW_FUSE + "'";
    Run run = locus.exec("--", "sh", "-c", script);
    assertEquals(mass(locus.run("occt-draw", "-b", "-c", DRAW_FUSE)), mass(run), ERROR);
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("libTKBO.so.7.9.9"));
  }

  /** Copies TKBO into a folder, and marks the copy as bound to its own symbols. */
  private static String symbolicOcct() throws Exception {
    Path real =
        Path.of(
            locus
                .run("ldd", "/usr/bin/gmsh")
                .out()
                .replaceAll("(?s).*=> (\\S+libTKBO\\S+).*", "$1"));
    String dynamic = locus.run("env", "LC_ALL=C", "readelf", "-d", real.toString()).out();
    int entry = Integer.decode(dynamic.replaceAll("(?s).*at offset (\\w+).*", "$1"));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(real)).order(ByteOrder.nativeOrder());
    while (bytes.getLong(entry) != 0) {
      entry += 2 * Long.BYTES;
    }
    bytes.putLong(entry, DT_SYMBOLIC);
    Path bound = Files.createDirectory(folder.resolve("bound"));
    Path copy = Files.write(bound.resolve(real.toRealPath().getFileName()), bytes.array());
    Files.createSymbolicLink(bound.resolve(real.getFileName()), copy);
    Files.createSymbolicLink(bound.resolve("libTKBO.so"), copy);
    return "LD_LIBRARY_PATH=bound:$LD_LIBRARY_PATH exec ";
  }

  @Test
  void anOcctThatIsBoundToItselfIsReportedAndStillServesTheCommands() throws Exception {
    String bound = symbolicOcct();
    locus.file("bound.py", PYTHON + "print('Mass :', fuse())");
    locus.file("bound.tcl", DRAW_FUSE.replace("bfuse r a b", "bop a b; bopfuse r"));
    for (String host : List.of("occt-draw -b -f bound.tcl", "/usr/bin/python3 bound.py")) {
      Run run = locus.exec("--", "sh", "-c", bound + host);
      assertEquals(mass(locus.run("sh", "-c", host)), mass(run), ERROR);
      assertEquals(1, run.err().lines().count(), run.err());
      assertTrue(run.err().contains("-Bsymbolic-functions") && run.err().contains("add-on"));
    }
    String shell = "pload MODELING; box c 2 2 2; save c c.brep;";
    locus.run(
        "occt-draw", "-b", "-c", shell + "plane p 0 0 1; mkface f p -1 1 -1 1; save f f.brep");
    String cut = bound + "bash \"$HOME/my locus/bin/locus\" cut --no-fallback -o r.brep ";
    Run byRight = locus.run("sh", "-c", cut + "f.brep c.brep");
    assertEquals(0, byRight.status(), byRight.err());
    Run asked = locus.run("sh", "-c", cut + "a.brep b.brep --builder occt");
    assertEquals(1, asked.status(), asked.err());
    assertTrue(asked.err().contains("-Bsymbolic-functions"), asked.err());
  }

  @Test
  void aProgramThatHoldsOcctsClassesItselfIsTold() throws Exception {
    String source =
        "struct BOPAlgo_PaveFiller { virtual ~BOPAlgo_PaveFiller() {} } filler; int main() { return 3; }";
    assertEquals(
        0, locus.run("g++", "-s", "-o", "static", locus.file("static.cpp", source)).status());
    Run run = locus.exec("--", "./static");
    assertEquals(3, run.status());
    assertTrue(run.err().contains("linked statically"), run.err());
    assertEquals(new Run(0, "a b\n", ""), locus.exec("echo", "a b"));
  }

  @Test
  void mistakesAreRefusedInOneLine() throws Exception {
    locus.exec().assertRefused("PROGRAM");
    locus.exec("--", "no-such-program").assertRefused("no-such-program");
    locus.exec("--threads", "0", "--", "true").assertRefused("--threads");
    locus.exec("--log", "no/such/log", "--", "true").assertRefused("no/such/log");
  }
}
