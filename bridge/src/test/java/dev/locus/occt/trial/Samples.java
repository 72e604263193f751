package dev.locus.occt.trial;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import dev.locus.occt.Bounds;
import dev.locus.occt.Shape;
import dev.locus.occt.ShapeFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The real parts in Debian's occt-misc. */
public final class Samples {
  static final Path FOLDER = Path.of("/usr/share/opencascade/data");

  private Samples() {}

  /** Returns the solid of each file that holds exactly one, if it is valid. */
  static Map<String, Shape> solids(Path folder, Predicate<String> selected) throws IOException {
    Map<String, Shape> solids = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(f -> ShapeFormat.of(f).isPresent()).toList()) {
        String name = file.getFileName().toString();
        if (selected.test(name)) {
          try (Shape shape = Shape.read(file)) {
            if (shape.count(Shape.Kind.SOLID) == 1 && shape.isValid() && shape.volume() > 0) {
              solids.put(name, shape.members(Shape.Kind.SOLID).get(0));
            }
          }
        }
      }
    }
    return solids;
  }

  /** Returns the aligned copy that the trials make of a solid with some name, seed and index. */
  public static Shape alignedCopy(Shape solid, String name, long seed, int index) {
    Random random = Trials.random(seed, name);
    for (int i = 0; i < index; i++) {
      alignedCopy(solid, i, random).close();
    }
    return alignedCopy(solid, index, random);
  }

  /** Returns the copy that the trials make of a solid with some name, seed and index. */
  public static Shape copy(Shape solid, String name, long seed, int index) {
    Random random = Trials.random(seed, name);
    for (int i = 0; i < index; i++) {
      copy(solid, i, random).close();
    }
    return copy(solid, index, random);
  }

  /** Returns a copy: turned about the centre of its box if the index is even, or else slid. */
  static Shape copy(Shape solid, int index, Random random) {
    return copy(
        solid,
        index,
        new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()),
        random);
  }

  /**
   * Returns a copy that is turned about x, y or z or slid along it, so that many faces coincide.
   */
  static Shape alignedCopy(Shape solid, int index, Random random) {
    Frame world = Frame.WORLD;
    return copy(solid, index, List.of(world.x(), world.y(), world.z()).get(index / 2 % 3), random);
  }

  private static Shape copy(Shape solid, int index, Point direction, Random random) {
    Bounds box = solid.bounds().orElseThrow();
    double amount = random.nextDouble(0.02, 1);
    if (index % 2 == 0) {
      return solid.rotated(box.centre(), direction, amount * Math.PI / 2);
    }
    Point size = box.high().minus(box.low()).times(0.3 * amount / direction.length());
    return solid.translated(
        new Point(size.x() * direction.x(), size.y() * direction.y(), size.z() * direction.z()));
  }
}
