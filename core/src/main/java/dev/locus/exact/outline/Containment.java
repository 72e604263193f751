package dev.locus.exact.outline;

import dev.locus.exact.algebra.Undecided;
import java.util.List;

/** Where a box lies with regard to some loops. */
public enum Containment {
  INSIDE,
  OUTSIDE,
  /** A loop may meet it. */
  UNSURE;

  /** Returns whether a point is inside several outlines, or leaves that undecided for a reason. */
  public static boolean isInsideAll(List<Containment> places, String reason) {
    if (places.contains(UNSURE) && !places.contains(OUTSIDE)) {
      throw new Undecided(reason);
    }
    return !places.contains(OUTSIDE);
  }
}
