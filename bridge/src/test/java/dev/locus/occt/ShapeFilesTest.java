package dev.locus.occt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShapeFilesTest {
  private static final double VOLUME = Math.PI * 1.5 * 1.5 * 4;

  @TempDir static Path folder;
  private static Shape cylinder;

  @BeforeAll
  static void makeCylinder() throws IOException {
    cylinder = Draw.shape(folder, "pcylinder s 1.5 4; binsave s binary.brep");
  }

  @AfterAll
  static void closeCylinder() {
    cylinder.close();
  }

  private static String text(ShapeFormat format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    cylinder.write(out, format);
    return out.toString(ISO_8859_1);
  }

  private static double volume(byte[] bytes, ShapeFormat format) throws IOException {
    try (Shape shape = Shape.read(new ByteArrayInputStream(bytes), format)) {
      return shape.volume();
    }
  }

  @ParameterizedTest
  @EnumSource
  void filesAsEditorsSaveThemReadTheSame(ShapeFormat format) throws IOException {
    String text = text(format);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            (text + "\n").replace("\n", "  \n").getBytes(UTF_8),
            text.stripTrailing().getBytes(UTF_8))) {
      assertEquals(VOLUME, volume(bytes, format), 1e-6);
    }
  }

  @Test
  void theExtensionPicksTheFormatInAnyCase() throws IOException {
    for (String name : List.of("a b.STP", "c.Igs", "d.BREP")) {
      cylinder.write(folder.resolve(name));
      try (Shape shape = Shape.read(folder.resolve(name))) {
        assertEquals(VOLUME, shape.volume(), 1e-6);
      }
    }
    assertThrows(ShapeFormatException.class, () -> cylinder.write(folder.resolve("e.stl")));
    assertThrows(NoSuchFileException.class, () -> Shape.read(folder.resolve("missing.step")));
  }

  @ParameterizedTest
  @EnumSource
  void aLoneVertexSurvives(ShapeFormat format) throws IOException {
    Path file = folder.resolve("vertex." + format);
    try (Shape shape = Draw.shape(folder, "vertex v 1 2 3; compound v s")) {
      shape.write(file);
    }
    try (Shape shape = Shape.read(file)) {
      assertEquals(1, shape.count(Shape.Kind.VERTEX));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STEP", "IGES"})
  void anEmptyShapeGivesAWholeFileWithoutOne(ShapeFormat format) throws IOException {
    Path file = folder.resolve("empty." + format);
    try (Shape shape = Draw.shape(folder, "compound s")) {
      shape.write(file);
    }
    String reason = assertThrows(ShapeFormatException.class, () -> Shape.read(file)).reason();
    assertTrue(reason.endsWith("it holds no shape"), reason);
  }

  @Test
  void binaryBrepIsRead() throws IOException {
    byte[] bytes = Files.readAllBytes(folder.resolve("binary.brep"));
    assertEquals(VOLUME, volume(bytes, ShapeFormat.BREP), 1e-9);
    byte[] half = Arrays.copyOf(bytes, bytes.length / 2);
    assertThrows(ShapeFormatException.class, () -> volume(half, ShapeFormat.BREP));
  }

  @Test
  void otherUnitsBecomeMillimetres() throws IOException {
    String centimetres = text(ShapeFormat.STEP).replace(".MILLI.", ".CENTI.");
    assertEquals(1000 * VOLUME, volume(centimetres.getBytes(UTF_8), ShapeFormat.STEP), 1e-5);
  }

  @ParameterizedTest
  @EnumSource
  void aFileCutAnywhereIsRefused(ShapeFormat format) throws IOException {
    String text = text(format);
    int end = text.stripTrailing().length() - (format == ShapeFormat.IGES ? 60 : 0);
    for (int length = 0; length < end; length += 3) {
      byte[] bytes = text.substring(0, length).getBytes(UTF_8);
      assertThrows(ShapeFormatException.class, () -> volume(bytes, format), "at " + length);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFileInAnotherFormatIsRefusedByName(ShapeFormat format) throws IOException {
    Path file = folder.resolve("wrong." + format);
    Files.writeString(file, text(format == ShapeFormat.STEP ? ShapeFormat.BREP : ShapeFormat.STEP));
    String message = assertThrows(ShapeFormatException.class, () -> Shape.read(file)).getMessage();
    assertEquals(file + ": it is not in " + format + " format", message);
  }

  @Test
  void aStepFileThatLacksAnEntityIsRefused() throws IOException {
    String text = text(ShapeFormat.STEP).replaceFirst("#\\d+ = CYLINDRICAL_SURFACE[^;]*;", "");
    assertThrows(ShapeFormatException.class, () -> volume(text.getBytes(UTF_8), ShapeFormat.STEP));
  }

  @Test
  void damagedBrepNeverCrashesTheProcess() throws IOException {
    String text = text(ShapeFormat.BREP);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = text.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) "0123456789x-".charAt(random.nextInt(12));
      try (Shape shape = Shape.read(new ByteArrayInputStream(bytes), ShapeFormat.BREP)) {
        shape.toGeometry();
      } catch (ShapeFormatException | OcctException e) {
        refused++;
      }
    }
    assertTrue(refused > 50, refused + " were refused");
  }

  @Test
  void useAfterCloseIsAnException() {
    Shape copy = cylinder.toNurbs();
    copy.close();
    copy.close();
    assertThrows(IllegalStateException.class, copy::volume);
  }
}
