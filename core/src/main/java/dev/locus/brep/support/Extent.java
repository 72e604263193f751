package dev.locus.brep.support;

import dev.locus.geometry.Interval;

/**
 * The values that one parameter of a support may take.
 *
 * @param low the least, which may be infinite; where a period starts, if there is one
 * @param high the greatest, or where that period ends
 * @param periodic whether the support repeats beyond these
 */
public record Extent(double low, double high, boolean periodic) {
  /** Any value. */
  public static final Extent ALL =
      new Extent(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  /** An angle. */
  public static final Extent TURN = new Extent(0, 2 * Math.PI, true);

  /** Returns the period, or zero if there is none. */
  public double period() {
    return periodic ? high - low : 0;
  }

  /** Returns whether the ends are numbers. */
  public boolean isFinite() {
    return Double.isFinite(high - low);
  }

  /** Returns the start of a range, up to one period of it. */
  public Interval once(Interval range) {
    return periodic && range.length() > period()
        ? new Interval(range.low(), range.low() + period())
        : range;
  }
}
