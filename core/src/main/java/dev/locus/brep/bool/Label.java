package dev.locus.brep.bool;

/** Where a patch lies with respect to the other operand. */
enum Label {
  IN,
  OUT,
  /** On its boundary, facing the same way. */
  SAME,
  /** On its boundary, facing it. */
  OPPOSITE
}
