package dev.locus.result;

/** How the inputs meet along an edge. */
public enum Contact {
  /** The surfaces meet at an angle. */
  TRANSVERSAL,
  /** The normals are parallel, the edge bounds an overlap, or it is an arc of a curve input. */
  TANGENTIAL
}
