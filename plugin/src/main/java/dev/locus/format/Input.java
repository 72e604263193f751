package dev.locus.format;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.occt.Occt;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input file in any format. OCCT is loaded only for a CAD file, or when a shape is asked for.
 */
public final class Input implements AutoCloseable {
  private final Path file;
  private final Geometry geometry;
  private final boolean cad;
  private @Nullable Shape shape;

  private Input(Path file, Geometry geometry, @Nullable Shape shape) {
    this.file = file;
    this.geometry = geometry;
    this.cad = shape != null;
    this.shape = shape;
  }

  /** Reads all files, or none. */
  public static List<Input> readAll(List<Path> files) {
    List<Input> inputs = new ArrayList<>();
    try {
      for (Path file : files) {
        inputs.add(read(file));
      }
      return inputs;
    } catch (RuntimeException e) {
      inputs.forEach(Input::close);
      throw e;
    }
  }

  private static Input read(Path file) {
    if (FileType.of(file, FileType.inputs()) == FileType.JSON) {
      return new Input(file, GeomdlReader.read(file), null);
    }
    Shape shape = ShapeFile.read(file);
    try {
      Compound parts = shape.toGeometry();
      if (parts.parts().isEmpty()) {
        throw new OcctException("the file holds no face or edge");
      }
      return new Input(file, parts, shape);
    } catch (OcctException e) {
      shape.close();
      throw new BadInput(file, String.valueOf(e.getMessage()));
    }
  }

  /** Returns OCCT's version, or refuses with the reason why it cannot be loaded. */
  public static String requireOcct() {
    try {
      return Occt.version();
    } catch (OcctException e) {
      throw new BadInput(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the file's name without its folder. */
  public String name() {
    return String.valueOf(file.getFileName());
  }

  /** Returns the curves, surfaces and faces. */
  public Geometry geometry() {
    return geometry;
  }

  /** Returns whether the file was read by OCCT. */
  public boolean isCad() {
    return cad;
  }

  /** Returns the input as OCCT sees it. The shape is closed with the input. */
  public Shape shape() {
    if (shape == null) {
      try {
        shape = Shape.of(geometry);
      } catch (OcctException e) {
        throw new BadInput(file, "OCCT cannot represent this: " + e.getMessage());
      }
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
