package dev.locus.format;

import dev.locus.occt.Brep;
import dev.locus.occt.Occt;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormatException;
import dev.locus.solid.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A BREP, STEP or IGES file that has been read. BREP text loads OCCT only if its shape is wanted.
 */
public final class CadFile implements AutoCloseable {
  private static final int MOST_MEBIBYTES = 1024;

  private final Path file;
  private final @Nullable Body body;
  private final String whyNoBody;
  private @Nullable Shape shape;

  private CadFile(Path file, @Nullable Body body, String whyNoBody, @Nullable Shape shape) {
    this.file = file;
    this.body = body;
    this.whyNoBody = whyNoBody;
    this.shape = shape;
  }

  /**
   * Reads a file.
   *
   * @throws BadInput if the file is at fault, or needs OCCT and that is not there
   */
  public static CadFile read(Path file) {
    FileType type = FileType.of(file, FileType.cad());
    InputFiles.check(file, MOST_MEBIBYTES);
    String why = "it has unbounded parts, or faces that are only a mesh";
    if (type == FileType.BREP) {
      try {
        return new CadFile(file, Brep.read(file), "", null);
      } catch (ShapeFormatException e) {
        if (!e.needsOcct() || !Occt.isAvailable()) {
          throw new BadInput(file, e.reason() + (e.needsOcct() ? "; that needs Open CASCADE" : ""));
        }
        why = e.reason().startsWith("line") ? e.reason() : why;
      } catch (IOException e) {
        throw new BadInput(file, e);
      }
    }
    Shape shape = readShape(file);
    return new CadFile(file, shape.body().orElse(null), why, shape);
  }

  /** Returns what stands for a body that is in no file. */
  static CadFile of(Path name, Body body) {
    return new CadFile(name, body, "", Occt.isAvailable() ? Shape.of(body) : null);
  }

  private static Shape readShape(Path file) {
    try {
      return Shape.read(file);
    } catch (ShapeFormatException e) {
      throw new BadInput(file, e.reason());
    } catch (IOException e) {
      throw new BadInput(file, e);
    } catch (OcctException e) {
      throw new BadInput(file, String.valueOf(e.getMessage()));
    }
  }

  /** Writes a body in the format that a file's extension names. */
  public static void write(Body body, FileType type, Path file) throws IOException {
    if (type == FileType.BREP) {
      Brep.write(body, file);
    } else {
      try (Shape shape = Shape.of(body)) {
        shape.write(file);
      }
    }
  }

  /** Returns the file. */
  public Path file() {
    return file;
  }

  /** Returns the content as Locus's own body, unless only OCCT can hold it. */
  public Optional<Body> body() {
    return Optional.ofNullable(body);
  }

  /** Returns the body, or refuses the file with the reason why it has none. */
  public Body requireBody() {
    return body().orElseThrow(() -> new BadInput(file, whyNoBody));
  }

  /** Returns the content as OCCT reads it. The shape is closed with this file. */
  public Shape shape() {
    if (shape == null) {
      shape = readShape(file);
    }
    return shape;
  }

  @Override
  public void close() {
    if (shape != null) {
      shape.close();
    }
  }
}
