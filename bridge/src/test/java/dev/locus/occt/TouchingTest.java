package dev.locus.occt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.geometry.Point;
import dev.locus.models.solids.Feature;
import dev.locus.models.solids.Profile;
import dev.locus.solid.Body;
import dev.locus.solid.Booleans;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TouchingTest {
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
