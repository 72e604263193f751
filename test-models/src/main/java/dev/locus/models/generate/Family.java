package dev.locus.models.generate;

/** What is hard about a generated case. */
public enum Family {
  /** Transversal branches, small loops and near misses. */
  REGULAR,
  /** Crossings, cusps, tacnodes, multiple points and isolated contacts. */
  SINGULAR,
  /** Contact along a curve, of second to fourth order. */
  TANGENT,
  /** Branches and points on the sides and corners of a patch. */
  BOUNDARY,
  /** A shared region. */
  OVERLAP
}
