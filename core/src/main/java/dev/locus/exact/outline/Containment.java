package dev.locus.exact.outline;

/** Where a box lies with regard to some loops. */
public enum Containment {
  INSIDE,
  OUTSIDE,
  /** A loop may meet it. */
  UNSURE
}
