package dev.locus.occt.brep;

/** A BREP text cannot be read. The message gives the line and the cause. */
public final class BrepFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean wellFormed;

  BrepFault(int line, String cause, boolean wellFormed) {
    super(line > 0 ? "line " + line + ": " + cause : cause);
    this.wellFormed = wellFormed;
  }

  /** Returns whether the text is in order, but holds what a model cannot, such as a half-space. */
  public boolean isWellFormed() {
    return wellFormed;
  }
}
