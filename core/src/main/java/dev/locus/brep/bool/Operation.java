package dev.locus.brep.bool;

/** The Booleans. The first three are three selections of the same patches. */
public enum Operation {
  FUSE,
  COMMON,
  CUT,
  SECTION;

  /** Returns whether a point belongs to the result, by whether it is in each operand. */
  public boolean holds(boolean inFirst, boolean inSecond) {
    return switch (this) {
      case FUSE -> inFirst || inSecond;
      case COMMON -> inFirst && inSecond;
      case CUT -> inFirst && !inSecond;
      case SECTION -> false;
    };
  }

  /**
   * Returns whether a patch bounds the result. Of two twins, the first operand's stands for both.
   */
  boolean keeps(int operand, Label label) {
    return switch (label) {
      case SAME -> operand == 0 && this != CUT;
      case OPPOSITE -> operand == 0 && this == CUT;
      case IN -> this == COMMON || (this == CUT && operand == 1);
      case OUT -> this == FUSE || (this == CUT && operand == 0);
    };
  }
}
