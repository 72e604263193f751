package dev.locus.curves.zone;

/**
 * A range of one span of the curve that is near one patch of the target.
 *
 * @param from the start of the range, in the span's unit parameter
 * @param to its end
 * @param shadow where the patch is near
 * @param crossing if the curve passes the patch at an angle, the parameter at which it is nearest;
 *     the range then stands for that one point. Otherwise NaN, and all of the range is near
 * @param gap the least distance that was seen in the range
 */
record Mark(
    int span, double from, double to, int patch, Shadow shadow, double crossing, double gap) {

  boolean overlaps(Mark other) {
    return span == other.span && from <= other.to && other.from <= to;
  }

  boolean isCrossing() {
    return !Double.isNaN(crossing);
  }
}
