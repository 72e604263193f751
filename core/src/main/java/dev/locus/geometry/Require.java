package dev.locus.geometry;

/** Checks on the numbers that define conics and analytic surfaces. */
final class Require {
  private Require() {}

  static void positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException("the " + name + " must be positive, not " + value);
    }
  }

  static void range(Interval range) {
    positive("length of a parameter range", range.length());
  }

  static void angles(Interval range) {
    range(range);
    if (range.length() > 2 * Math.PI + Arcs.ANGLE_ROUNDING) {
      throw new IllegalArgumentException(
          "the angles from " + range.low() + " to " + range.high() + " exceed a full turn");
    }
  }

  static void within(String name, Interval range, double limit) {
    range(range);
    if (Math.max(-range.low(), range.high()) > limit + Arcs.ANGLE_ROUNDING) {
      throw new IllegalArgumentException("the " + name + " must stay within ±" + limit);
    }
  }
}
