package dev.locus.geometry;

/** A closed, finite range of a parameter. */
public record Interval(double low, double high) {

  /** Checks that the ends are finite and in order. */
  public Interval {
    if (!(Double.isFinite(low) && Double.isFinite(high) && low <= high)) {
      throw new IllegalArgumentException("[" + low + ", " + high + "] is not a finite range");
    }
  }

  /** Returns high − low. */
  public double length() {
    return high - low;
  }

  /** Returns the value at a fraction of the way from low to high; exact at 0 and 1. */
  public double at(double fraction) {
    return fraction == 1 ? high : low + fraction * (high - low);
  }

  /** Returns the value in this range that is nearest to the given one. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }
}
