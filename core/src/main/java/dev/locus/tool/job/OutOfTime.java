package dev.locus.tool.job;

/** Unwinds a stage when the time limit has passed. The stage reports its region as unresolved. */
public final class OutOfTime extends RuntimeException {
  /** The reason to give for such a region. */
  public static final String REASON = "the time limit was reached";

  private static final long serialVersionUID = 1;

  OutOfTime() {
    super(REASON, null, false, false);
  }
}
