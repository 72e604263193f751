package dev.locus.models.check;

/**
 * What a result is worth.
 *
 * @param outcome in a word
 * @param reason the first shortfall that was found; empty for a right result
 */
public record Verdict(Outcome outcome, String reason) {
  /** The verdict on a result without fault. */
  public static final Verdict RIGHT = new Verdict(Outcome.RIGHT, "");

  /** The three things that a result can be. */
  public enum Outcome {
    RIGHT,
    /** The result says that it is incomplete, and what it does hold lies on the inputs. */
    UNRESOLVED,
    WRONG
  }

  /** Returns the verdict on a result that claims what is not so. */
  public static Verdict wrong(String reason) {
    return new Verdict(Outcome.WRONG, reason);
  }
}
