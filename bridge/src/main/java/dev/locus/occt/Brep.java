package dev.locus.occt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.locus.occt.brep.BrepFault;
import dev.locus.occt.brep.BrepReader;
import dev.locus.occt.brep.BrepWriter;
import dev.locus.occt.file.Drafts;
import dev.locus.occt.file.Preflight;
import dev.locus.solid.Body;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * OCCT's BREP text format, which every program built on OCCT reads and writes. Nothing here needs
 * OCCT. Versions 1 to 3 are read, and version 1 is written.
 *
 * <pre>{@code
 * Body drilled = Booleans.defaults().cut(Brep.read(block), Brep.read(drill)).body();
 * Brep.write(drilled, Path.of("drilled.brep"));
 * }</pre>
 */
public final class Brep {
  private Brep() {}

  /**
   * Reads a file.
   *
   * @throws ShapeFormatException if it is empty, cut short, damaged or in another format
   */
  public static Body read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (ShapeFormatException e) {
      throw new ShapeFormatException(file, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Body read(InputStream in) throws IOException {
    return read(ShapeFiles.bytesOf(in));
  }

  static Body read(byte[] bytes) throws ShapeFormatException {
    if (Preflight.isBinaryBrep(bytes)) {
      throw new ShapeFormatException("it is binary BREP", true);
    }
    try {
      return new Body(BrepReader.read(bytes));
    } catch (BrepFault e) {
      throw new ShapeFormatException(String.valueOf(e.getMessage()), e.isWellFormed());
    }
  }

  /** Writes a file, whole or not at all. */
  public static void write(Body body, Path file) throws IOException {
    Drafts.write(bytesOf(body), file);
  }

  /** Writes to a stream, and leaves it open. */
  public static void write(Body body, OutputStream out) throws IOException {
    out.write(bytesOf(body));
  }

  static byte[] bytesOf(Body body) {
    return BrepWriter.write(body.model()).getBytes(ISO_8859_1);
  }
}
