package dev.locus.occt;

import dev.locus.occt.file.Drafts;
import dev.locus.occt.file.Preflight;
import dev.locus.occt.jni.Native;
import dev.locus.occt.jni.NativeLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The reading and writing behind {@link Shape}. OCCT sees only bytes, never a file's name. */
final class ShapeFiles {
  /** OCCT needs many times a file's size in memory, so nobody opens a larger one. */
  private static final int MOST_BYTES = 1 << 30;

  private static final String TOO_LARGE = "it is larger than the limit of 1 GiB";

  private ShapeFiles() {}

  static Shape read(Path file) throws IOException {
    ShapeFormat format = formatOf(file);
    if (Files.size(file) > MOST_BYTES) {
      throw new ShapeFormatException(file, new ShapeFormatException(TOO_LARGE));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, format);
    } catch (ShapeFormatException e) {
      throw new ShapeFormatException(file, e);
    }
  }

  static byte[] bytesOf(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new ShapeFormatException(TOO_LARGE);
    }
    return bytes;
  }

  static Shape read(InputStream in, ShapeFormat format) throws IOException {
    byte[] bytes = bytesOf(in);
    boolean binary = format == ShapeFormat.BREP && Preflight.isBinaryBrep(bytes);
    try {
      bytes = binary ? bytes : Preflight.clean(bytes, format);
    } catch (IllegalArgumentException e) {
      throw new ShapeFormatException(String.valueOf(e.getMessage()));
    }
    NativeLibrary.require();
    try {
      return new Shape(Native.read(format, binary, bytes));
    } catch (OcctException e) {
      throw new ShapeFormatException("it cannot be read as " + format + ": " + e.getMessage());
    }
  }

  static void write(Shape shape, Path file) throws IOException {
    Drafts.write(Native.write(formatOf(file), shape.id()), file);
  }

  private static ShapeFormat formatOf(Path file) throws ShapeFormatException {
    return ShapeFormat.of(file)
        .orElseThrow(
            () ->
                new ShapeFormatException(
                    file, new ShapeFormatException("the extension must be .brep, .step or .iges")));
  }
}
