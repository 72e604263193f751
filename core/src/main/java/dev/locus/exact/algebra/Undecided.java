package dev.locus.exact.algebra;

/** Unwinds a proof that cannot be finished. The message says why, in words for a user. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the signal, without a stack trace. */
  public Undecided(String reason) {
    super(reason, null, false, false);
  }
}
