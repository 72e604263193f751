package dev.locus.result;

/**
 * The sign of the gap on one side of an edge between two surfaces. Left and right are as seen
 * against the first surface's normal, walking on that surface in the direction of the edge.
 */
public enum Flank {
  /** The first surface lies on that side of the second to which the second's normal points. */
  ABOVE,
  /** The first surface lies on the other side of the second. */
  BELOW,
  /** The surfaces overlap. */
  SHARED,
  /** A surface ends before the two part, an input is a curve, or the method does not say. */
  NONE
}
