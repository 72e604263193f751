package dev.locus.models.generate;

/** How the surfaces of a generated case are written. */
public enum Form {
  /** Polynomial graphs over one parameter square, in round numbers. */
  ALIGNED,
  /** General rational surfaces of several spans, turned in space. */
  GENERIC,
  /** The same with parameter lines askew, and mostly large and far from the origin. */
  SKEW
}
