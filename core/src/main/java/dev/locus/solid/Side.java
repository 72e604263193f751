package dev.locus.solid;

/** Where a point is with respect to the solids of a body. */
public enum Side {
  /** In the material. */
  INSIDE,
  /** Outside it, or in a cavity. */
  OUTSIDE,
  /** Within the tolerance of a face, an edge or a vertex. */
  BOUNDARY,
  /** No line through the point crossed the faces plainly, as happens if they do not close. */
  UNDECIDED
}
