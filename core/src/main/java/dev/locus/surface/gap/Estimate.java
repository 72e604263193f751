package dev.locus.surface.gap;

import dev.locus.tool.bezier.Series;

/**
 * A polynomial for the gap, and what is known of its quality.
 *
 * @param error the most by which the distance to the other patch can exceed the height's magnitude
 * @param cosine the distance is at least this share of that magnitude, less the error
 */
record Estimate(Footprint print, double error, double cosine) {
  /** Returns the parameter of the foot along an axis of the other patch. */
  Series foot(int axis) {
    return axis == 0 ? print.u() : print.v();
  }
}
