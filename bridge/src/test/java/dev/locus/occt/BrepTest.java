package dev.locus.occt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Curve;
import dev.locus.geometry.Face;
import dev.locus.geometry.Point;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrepTest {
  private static final Path CASES = Path.of("../test-models/cases");
  private static final Path BALL = CASES.resolve("solids/viviani/a.brep");

  /** For a longer run: mvn -pl bridge -am test -Dtest=BrepTest -Dlocus.fuzz=200000 … */
  private static final int MUTANTS = Integer.getInteger("locus.fuzz", 3000);

  @TempDir Path folder;

  static List<Path> files() throws IOException {
    try (Stream<Path> ours = Files.walk(CASES);
        Stream<Path> samples = Files.list(Draw.SAMPLES.resolve("occ"))) {
      return Stream.concat(ours, samples)
          .filter(f -> f.toString().matches(".*\\.(brep|rle)"))
          .sorted()
          .toList();
    }
  }

  private static String text(Body body) {
    return new String(Brep.bytesOf(body), ISO_8859_1);
  }

  private static Body parse(String text) throws IOException {
    return Brep.read(text.getBytes(ISO_8859_1));
  }

  private Body draw(String script) throws IOException {
    Draw.run(folder, script);
    return Brep.read(folder.resolve("s.brep"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aFileComesBackTheSameAndAsValid(Path file) throws IOException {
    Body body = Brep.read(file);
    assertEquals(text(body), text(parse(text(body))));
    try (Shape given = Shape.read(file);
        Shape written = Shape.of(body)) {
      assertEquals(given.count(Shape.Kind.FACE), body.faces());
      assertEquals(given.count(Shape.Kind.EDGE), written.count(Shape.Kind.EDGE));
      assertEquals(given.tolerance(), written.tolerance(), 1e-12 * given.tolerance());
      assertTrue(written.isValid() || !given.isValid());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void meshesAreSkippedInEveryVersion(int version) throws IOException {
    String normals = version == 3 ? " -normals 1" : "";
    Body torus =
        draw("ptorus s 3 1; incmesh s 0.1; writebrep s s.brep -version " + version + normals);
    assertEquals(6 * Math.PI * Math.PI, torus.volume(), 1e-8);
    assertEquals(12 * Math.PI * Math.PI, torus.area(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "line c 1 2 3 1 1 0",
        "circle c 1 2 3 0 1 1 2",
        "ellipse c 1 2 3 0 1 1 3 2",
        "parabola c 1 2 3 0 1 1 2",
        "hyperbola c 1 2 3 0 1 1 3 2",
        "beziercurve c 3 0 0 0 1 1 2 0 3 2 0 1 1",
        "pbsplinecurve c 2 4 0 1 1 1 2 1 3 1 0 0 0 1 2 0 1 2 1 3 0 1",
        "ellipse c 0 0 0 3 2; trim c c 0 2; offset c c 0.5 0 0 1"
      })
  void everyKindOfCurveHasOcctsPoints(String script) throws IOException {
    String printed =
        Draw.run(
            folder,
            script
                + "; mkedge s c 0.1 0.9; writebrep s s.brep; cvalue c 0.3 x y z; puts \"at [dval x] [dval y] [dval z]\"");
    Body body = parse(text(Brep.read(folder.resolve("s.brep"))));
    assertEquals(
        0, ((Curve) body.toGeometry().parts().get(0)).point(0.3).distance(point(printed)), 1e-7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cone f 1 2 3 0 1 1 20 2; offset f f 0.3",
        "sphere f 2; trim f f 0 3 0 1; offset f f -0.5",
        "torus f 3 1; offset f f 0.2",
        "beziersurf f 3 2 0 0 0 1 0 1 2 0 0 0 2 0 1 2 2 2 2 0; offset f f 0.1",
        "beziercurve c 3 1 0 0 3 0 1 2 0 3; revsurf f c 0 0 0 0 0 1; offset f f 0.1",
        "parabola c 0 0 0 1; extsurf f c 0 1 1; offset f f 0.1"
      })
  void offsetSurfacesHaveOcctsPoints(String script) throws IOException {
    String printed =
        Draw.run(
            folder,
            script
                + "; mkface s f 0.1 0.9 0.1 0.9; writebrep s s.brep; svalue f 0.3 0.6 x y z; puts \"at [dval x] [dval y] [dval z]\"");
    Body body = parse(text(Brep.read(folder.resolve("s.brep"))));
    var face = (Face) body.toGeometry().parts().get(0);
    assertEquals(0, face.surface().point(0.3, 0.6).distance(point(printed)), 1e-7);
  }

  private static Point point(String printed) {
    String[] words =
        printed
            .lines()
            .filter(line -> line.startsWith("at "))
            .findFirst()
            .orElseThrow()
            .split(" ", -1);
    return new Point(
        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]));
  }

  @Test
  void placedCopiesAreEachASolid() throws IOException {
    Body body =
        draw(
            "pcylinder a 1 2; compound s; foreach i {1 2 3} {copy a b; ttranslate b 0 [expr 5*$i] 0; trotate b 0 0 0 1 0 0 $i; add b s}; writebrep s s.brep");
    assertEquals(List.of(3, 9, 9), List.of(body.solids(), body.faces(), body.edges()));
    assertEquals(6 * Math.PI, body.volume(), 1e-9);
    assertEquals(List.of(), body.check());
  }

  @Test
  void aLocationMayScale() throws IOException {
    String rod = text(draw("pcylinder s 1 2; writebrep s s.brep"));
    Body doubled =
        parse(
            rod.replace("Locations 0", "Locations 1\n1\n2 0 0 1\n0 2 0 0\n0 0 2 0")
                .replaceFirst("\\+1 0\n$", "+1 1\n"));
    assertEquals(16 * Math.PI, doubled.volume(), 1e-8);
    assertEquals(List.of(), doubled.check());
  }

  @Test
  void whatABooleanDidNotTouchKeepsItsNumbers() throws IOException {
    Path vase = CASES.resolve("modelling/shelled-vase-drilled/a.brep");
    Body a = Brep.read(vase);
    String result =
        text(Booleans.defaults().cut(a, Brep.read(vase.resolveSibling("b.brep"))).body());
    String before = text(a);
    before
        .substring(before.indexOf("Surfaces"), before.indexOf("Triangulations 0\n\n"))
        .lines()
        .skip(1)
        .forEach(line -> assertTrue(result.contains(line), line));
  }

  @Test
  void lineEndsAndByteOrderMarksAreOrdinary() throws IOException {
    String plain = Files.readString(BALL);
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + plain.replace("\n", " \r\n")).getBytes(UTF_8),
            plain.replace('\n', '\r').getBytes(UTF_16),
            plain.substring(plain.indexOf("CASCADE")).getBytes(UTF_8))) {
      assertEquals(text(parse(plain)), text(Brep.read(bytes)));
    }
  }

  @Test
  void aFaultNamesTheFileTheLineAndTheCause() throws IOException {
    String plain = Files.readString(BALL);
    assertFault(
        plain.replace("Curves 1\n2 0", "Curves 1\n2 0,5"), "line 11: expected a number, not '0,5'");
    assertFault(
        plain.replace("TShapes 9", "TShapes 2000000000"),
        "line 18: the file is cut short: it cannot hold");
    assertFault(
        plain.replace("+9 0 -9 0", "+1 0 -9 0"),
        "line 32: expected the number of a shape from 9 to 9");
    assertFault(plain.substring(0, plain.indexOf("Wi")), "the file is cut short");
    assertFault(plain.replace("V3", "V4"), "line 3: version 4");
    assertFault("solid ascii\n", "it is not in BREP format");
  }

  private void assertFault(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.brep"), text);
    ShapeFormatException e = assertThrows(ShapeFormatException.class, () -> Brep.read(file));
    assertTrue(
        e.getMessage().startsWith(file + ": ") && e.getMessage().contains(cause), e.getMessage());
    assertFalse(e.needsOcct());
  }

  @Test
  void nestingAndCopiesAreBounded() throws IOException {
    for (String children : List.of("+%1$d 0", "+%1$d 0 +%1$d 0")) {
      StringBuilder text =
          new StringBuilder(
              text(Body.of(List.of()))
                  .replaceFirst("(?s)TShapes.*", "TShapes 999\nCo\n\n0000000\n*\n"));
      for (int i = 999; i > 1; i--) {
        text.append("Co\n\n0000000\n").append(children.formatted(i)).append(" *\n");
      }
      assertFault(text + "+1 0\n", "more than");
    }
  }

  @Test
  void aHalfSpaceIsLeftToOcct() {
    assertTrue(
        assertThrows(
                ShapeFormatException.class,
                () -> draw("plane p; mkface f p; halfspace s f 0 0 1; writebrep s s.brep"))
            .needsOcct());
  }

  /** Each mutant must be refused in one line, or be a body that can be checked and written. */
  @Test
  void noDamageEscapesAsAnotherException() throws IOException {
    String[] words = {
      "0",
      "-1",
      "1",
      "2",
      "7",
      "25",
      "1e300",
      "-1e-300",
      "1e9",
      "2147483647",
      "NaN",
      "*",
      "Ed",
      "+3",
      "",
      "\0"
    };
    Random random = new Random(1);
    int read = 0;
    List<String> sources =
        List.of(
            "solids/viviani/a.brep",
            "solids/viviani-nurbs/a.brep",
            "modelling/spline-ring-through-spline-slab/a.brep",
            "modelling/cone-apex-on-pad-wall/b.brep");
    for (int i = 0; i < MUTANTS; i++) {
      String[] tokens =
          Pattern.compile("(?<=\\s)(?=\\S)")
              .split(Files.readString(CASES.resolve(sources.get(i % sources.size()))), -1);
      for (int k = random.nextInt(3); k >= 0; k--) {
        tokens[random.nextInt(tokens.length)] =
            random.nextBoolean()
                ? words[random.nextInt(words.length)] + " "
                : tokens[random.nextInt(tokens.length)];
      }
      String mutant = String.join("", tokens);
      try {
        Body body =
            parse(
                random.nextInt(10) == 0
                    ? mutant.substring(0, random.nextInt(mutant.length()))
                    : mutant);
        body.check().forEach(fault -> assertFalse(fault.reason().isEmpty()));
        assertEquals(body.faces(), parse(text(body)).faces());
        read++;
      } catch (ShapeFormatException e) {
        assertEquals(1, e.getMessage().lines().count());
      }
    }
    assertTrue(read > MUTANTS / 20, "only " + read + " mutants were read");
  }

  @Test
  void overwritingKeepsThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("private.brep"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Brep.write(Brep.read(BALL), file);
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(1, Brep.read(file).solids());
  }
}
