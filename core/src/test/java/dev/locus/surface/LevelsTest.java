package dev.locus.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.locus.Locus;
import dev.locus.geometry.NurbsSurface;
import dev.locus.result.Intersection;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Gaps that pass slowly through the room between the tolerance and contact, where neighbouring
 * cells disagree on what the zone is. That must leave no point, hole or end of its own.
 */
class LevelsTest {
  private static final double TOLERANCE = 1e-7;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("locus.levels", 8));
  }

  private static double bowl(double x, double y) {
    return 0.2 * x * x + 0.1 * y * y;
  }

  /** Returns knots that are only inserted, so that the gap has many cells and no break. */
  private static double[] knots(Random random, double end) {
    int count = 2 + random.nextInt(4);
    double[] knots = new double[count + 1];
    for (int i = 0; i <= count; i++) {
      knots[i] = end * (2 * (i + (i % count == 0 ? 0 : random.nextDouble(-0.4, 0.4))) / count - 1);
    }
    return knots;
  }

  private static Signature solve(Random random, DoubleBinaryOperator gap) {
    DoubleBinaryOperator bowl = LevelsTest::bowl;
    DoubleBinaryOperator lifted = (x, y) -> bowl(x, y) + gap.applyAsDouble(x, y);
    NurbsSurface below = Graphs.of(2, knots(random, 1.2), knots(random, 1.3), bowl);
    NurbsSurface above = Graphs.of(4, knots(random, 1), knots(random, 1), lifted);
    Intersection result =
        random.nextBoolean() ? Locus.intersect(below, above) : Locus.intersect(above, below);
    assertEquals(List.of(), result.unresolved());
    return Signature.of(result);
  }

  private static Random random(long seed) {
    return new Random(new Random(seed).nextLong());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aValleyThatFadesSlowlyIsOneVertex(long seed) {
    Random random = random(seed);
    double slope = random.nextDouble(-0.4, 0.4);
    double rise = random.nextDouble(12, 40) * TOLERANCE;
    Signature found =
        solve(random, (x, y) -> Math.pow(y - slope * x, 2) + rise * x * x + 0.6 * TOLERANCE);
    assertEquals(List.of(0), found.degrees());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void twoBranchesThatPartSlowlyCrossOnce(long seed) {
    Random random = random(seed);
    double slope = random.nextDouble(-0.4, 0.4);
    double fall = random.nextDouble(12, 40) * TOLERANCE;
    Signature found = solve(random, (x, y) -> Math.pow(y - slope * x, 2) - fall * x * x);
    assertEquals(List.of(1, 1, 1, 1, 4), found.degrees());
    assertEquals(1, found.components());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aBroadPointOfContactIsOneVertex(long seed) {
    Random random = random(seed);
    double rise = random.nextDouble(12, 40) * TOLERANCE;
    assertEquals(List.of(0), solve(random, (x, y) -> rise * (x * x + y * y)).degrees());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWeaveUnderTheToleranceIsOneOverlap(long seed) {
    Random random = random(seed);
    double depth = random.nextDouble(0.3, 0.99) * TOLERANCE;
    Signature found = solve(random, (x, y) -> depth * (4 * x * x * x - 3 * x) * (2 * y * y - 1));
    assertEquals(1, found.overlaps());
    assertEquals(List.of(), found.degrees());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aWeaveThroughTheToleranceIsOnePart(long seed) {
    Random random = random(seed);
    double depth = random.nextDouble(1, 9) * TOLERANCE;
    Signature found = solve(random, (x, y) -> depth * (4 * x * x * x - 3 * x) * (2 * y * y - 1));
    assertTrue(found.length() > 0);
    assertEquals(1, found.components());
  }
}
