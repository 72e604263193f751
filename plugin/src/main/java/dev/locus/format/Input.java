package dev.locus.format;

import dev.locus.geometry.Compound;
import dev.locus.geometry.Geometry;
import dev.locus.occt.Occt;
import dev.locus.occt.OcctException;
import dev.locus.occt.Shape;
import dev.locus.result.Intersection;
import dev.locus.solid.Body;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input file in any format. OCCT is loaded only for STEP and IGES, or if a shape is wanted. */
public final class Input implements AutoCloseable {
  private final Path file;
  private final Geometry geometry;
  private final @Nullable CadFile cad;
  private @Nullable Shape shape;

  private Input(Path file, Geometry geometry, @Nullable CadFile cad) {
    this.file = file;
    this.geometry = geometry;
    this.cad = cad;
  }

  /** Returns an input that stands for a body. */
  public static Input of(Path name, Body body) {
    return new Input(name, body.toGeometry(), CadFile.of(name, body));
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
    CadFile cad = CadFile.read(file);
    try {
      Compound parts = cad.body().map(Body::toGeometry).orElseGet(() -> cad.shape().toGeometry());
      if (parts.parts().isEmpty()) {
        throw new OcctException("the file holds no face or edge");
      }
      return new Input(file, parts, cad);
    } catch (OcctException e) {
      cad.close();
      throw new BadInput(file, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Writes the edges of the intersection of two inputs. Those of two bodies need no OCCT for BREP.
   */
  public static void writeEdges(Intersection result, Input a, Input b, FileType type, Path file)
      throws IOException {
    Optional<Body> edges = edges(result, a, b);
    if (edges.isPresent()) {
      CadFile.write(edges.get(), type, file);
    } else {
      try (Shape shape = shapeOf(result, a, b)) {
        shape.write(file);
      }
    }
  }

  /** Returns the edges of the intersection of two inputs as OCCT's shape. */
  public static Shape shapeOf(Intersection result, Input a, Input b) {
    return edges(result, a, b)
        .map(Shape::of)
        .orElseGet(() -> Shape.of(result, a.parts(), b.parts()));
  }

  private static Optional<Body> edges(Intersection result, Input a, Input b) {
    return a.body().flatMap(first -> b.body().map(second -> Body.of(result, first, second)));
  }

  private Optional<Body> body() {
    return cad == null ? Optional.empty() : cad.body();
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

  /** Returns whether the geometry stands for the file's numbers only within a tolerance. */
  public boolean isApproximate() {
    return body().map(Body::hasOffsets).orElse(false);
  }

  /** Returns whether the file is BREP, STEP or IGES. */
  public boolean isCad() {
    return cad != null;
  }

  /** Returns the input as OCCT sees it. The shape is closed with the input. */
  public Shape shape() {
    return cad != null ? cad.shape() : parts();
  }

  /** Returns a shape whose faces and edges are numbered as the parts of the geometry are. */
  private Shape parts() {
    if (cad != null && cad.body().isEmpty()) {
      return cad.shape();
    }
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
    if (cad != null) {
      cad.close();
    }
    if (shape != null) {
      shape.close();
    }
  }
}
