package dev.locus.result;

/** What a result promises, from the strongest promise to the weakest. */
public enum Guarantee {
  /** The graph is homeomorphic to the true intersection of the numbers as written. */
  EXACT,
  /**
   * The graph is the spine of the zone in which the inputs are within the tolerance. From the exact
   * method it means instead that each pair of parts is exact, and they are joined at the tolerance.
   */
  TOLERANCE,
  /** Nothing lies outside the strips, but features below the stated resolution may merge. */
  RESOLUTION,
  /** Some regions could not be decided. The result names them and keeps all the rest. */
  UNRESOLVED
}
