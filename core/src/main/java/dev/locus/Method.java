package dev.locus;

/** The way to an intersection. */
public enum Method {
  /** Each region gets the cheapest argument that settles it at the tolerance. */
  AUTO,
  /** Proves the topology of the numbers as written; the tolerance governs only the fitting. */
  EXACT,
  /** Subdivision with affine arithmetic, which works to a resolution. */
  AFFINE
}
