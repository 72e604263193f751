package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Point;
import dev.locus.models.solids.Feature;
import dev.locus.models.solids.Profile;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchingTest {
  /** At sizes of hundreds, what is rounding to a curve is more than OCCT allows a parameter. */
  @ParameterizedTest
  @CsvSource({"section-ends-beside-a-knot", "loop-through-a-flat-pole"})
  void largePartsThatTouchGiveValidResults(String name) throws IOException {
    Path folder = Path.of("../test-models/cases/large", name);
    Body a = Brep.read(folder.resolve("a.brep"));
    Body b = Brep.read(folder.resolve("b.brep"));
    Body fused = Booleans.defaults().fuse(a, b).body();
    Body cut = Booleans.defaults().cut(a, b).body();
    assertEquals(fused.volume(), cut.volume() + b.volume(), 1e-8 * fused.volume());
    try (Shape first = Shape.of(fused);
        Shape second = Shape.of(cut)) {
      assertTrue(first.isValid() && second.isValid());
    }
  }

  /** The boss's circle is a hole in the top of the plate, and shares a vertex with its outline. */
  @ParameterizedTest
  @CsvSource({"190.5, 0", "190.5, -10", "731.3, 0", "731.3, -10", "2.5, 0"})
  void aBossMayTouchTheEdgeOfALargePlate(double radius, double sunk) {
    Body plate = Feature.pad(Profile.rectangle(1270, 1270, 0), 254, false).body();
    Body boss =
        Feature.pad(Profile.circle(0, 0, radius), 100, false)
            .body()
            .rotated(new Point(0, 0, 0), new Point(0, 0, 1), 0.37)
            .translated(new Point(329.9556788, 1270 - radius, 254 + sunk));
    Body fused = Booleans.defaults().fuse(plate, boss).body();
    assertEquals(plate.volume() + Math.PI * radius * radius * (100 + sunk), fused.volume(), 1e-3);
    assertTrue(fused.tolerance() < 2e-7);
    try (Shape shape = Shape.of(fused)) {
      assertTrue(shape.isValid());
    }
  }
}
