package dev.locus.occt;

import dev.locus.geometry.Point;

/** A box along the coordinate axes, from its lowest corner to its highest. */
public record Bounds(Point low, Point high) {

  /** Returns the centre. */
  public Point centre() {
    return low.plus(high).times(0.5);
  }

  /** Returns the length of the diagonal. */
  public double diagonal() {
    return low.distance(high);
  }
}
