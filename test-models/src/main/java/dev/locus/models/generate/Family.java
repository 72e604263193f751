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
  OVERLAP,
  /** Features that are small or close together, with only tens of tolerances between them. */
  CLOSE,
  /** Contacts and overlaps that stop or fork at knots where the polynomial changes. */
  KNOT,
  /** Features at and about the pole of a surface in polar parameters. */
  POLE,
  /** Zones that are long or wide: shallow crossings, contacts of high order, near overlaps. */
  SHALLOW;

  /** Returns whether the surfaces may also be rounded, finely divided, flat or very large. */
  boolean isWorn() {
    return compareTo(CLOSE) >= 0;
  }
}
