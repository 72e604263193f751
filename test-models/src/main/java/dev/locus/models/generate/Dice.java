package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The random choices of one case. For the aligned form they are round numbers and quarter turns,
 * which put features on midlines and knot lines as designers do.
 */
final class Dice {
  private static final double ROUND_STEP = 0.125;

  private final SplittableRandom random;
  private final boolean round;

  Dice(long seed, boolean round) {
    this.random = new SplittableRandom(seed);
    this.round = round;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  <T> T pick(List<T> items) {
    return items.get(below(items.size()));
  }

  double between(double low, double high) {
    double value = random.nextDouble(low, high);
    return round ? Math.rint(value / ROUND_STEP) * ROUND_STEP : value;
  }

  /** Returns a number of either sign whose size is in a range. */
  double signed(double low, double high) {
    return between(low, high) * (chance(0.5) ? 1 : -1);
  }

  /** Returns a number whose logarithm is uniform. */
  double magnitude(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  Frame turn(Frame frame) {
    double angle = round ? below(4) * Math.PI / 2 : random.nextDouble(2 * Math.PI);
    return round
        ? frame.turned(Math.rint(Math.cos(angle)), Math.rint(Math.sin(angle)))
        : frame.turned(Math.cos(angle), Math.sin(angle));
  }

  Point direction() {
    Point p = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    return p.times(1 / p.length());
  }
}
