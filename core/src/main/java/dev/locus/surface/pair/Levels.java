package dev.locus.surface.pair;

import dev.locus.tool.trace.Tracer;

/**
 * Every threshold that bears on the graph. Gaps and lengths are multiples of the tolerance ε. The
 * contract makes a gap under 1 contact and one over {@link #APART} a miss; the rest lie between, so
 * that bounds can decide.
 */
public final class Levels {
  /** The greatest gap that is read as contact. Its midpoint is within ε of both surfaces. */
  public static final double CONTACT = 1.7;

  /** The greatest error of a model of the gap. It leaves room between 1 and {@link #CONTACT}. */
  public static final double MODEL_ERROR = 0.15;

  /**
   * A hole in the zone is filled if its gap stays under this, well clear of both its neighbours.
   */
  public static final double SHALLOW = 5;

  /** Gaps and features over this must not be read as contact or as points. */
  public static final double APART = 10;

  /**
   * Out to this gap, across a transversal branch, whatever is in contact belongs to that branch.
   */
  public static final double TUBE = 1.3 * CONTACT;

  /** Sides of two tiles that are this close are one line; a quarter of what a fit may move. */
  public static final double SAME = 0.1;

  /** Pieces reach this far past a side, so that rounding loses none that runs along it. */
  public static final double OVERLAP = 10 * Tracer.ACCURACY;

  /** A stretch of the zone has a direction if it is this many times as long as its half width. */
  public static final double SLENDER = 3;

  /** A regular branch that is this many times as long as that is no part of a junction. */
  public static final double LONG = SLENDER * SLENDER * SLENDER;

  /** Coordinates are known to so many units in their last place; no tolerance is finer. */
  public static final double ULPS = 128;

  private Levels() {}
}
