package dev.locus.format;

import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormatException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads BREP, STEP and IGES files. */
public final class ShapeFile {
  private static final int MOST_MEBIBYTES = 1024;

  private ShapeFile() {}

  /**
   * Returns the shape in a file.
   *
   * @throws BadInput if the file is at fault, or OCCT is not there to read it
   */
  public static Shape read(Path file) {
    FileType.of(file, FileType.cad());
    InputFiles.check(file, MOST_MEBIBYTES);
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
}
