package dev.locus.job;

/** Unwinds a stage when the time limit has passed. The stage reports its region as unresolved. */
public final class OutOfTime extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfTime() {
    super("the time limit was reached", null, false, false);
  }
}
