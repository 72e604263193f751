package dev.locus.harness;

import dev.locus.models.check.Verdict;

/** The verdict on one side of a comparison, from the best to the worst. */
public enum Standing {
  /** It matches the known answer. */
  RIGHT,
  /** There is no known answer, and no fault was found. */
  UNREFUTED,
  /** It says itself that it is incomplete. */
  UNRESOLVED,
  /** There is no result: an error, a crash or a hang. */
  FAILED,
  /** It claims to be complete, and is not. */
  WRONG;

  static Standing of(Verdict verdict) {
    return switch (verdict.outcome()) {
      case RIGHT -> RIGHT;
      case UNRESOLVED -> UNRESOLVED;
      case WRONG -> WRONG;
    };
  }

  /** Returns whether nothing speaks against the result. */
  public boolean isGood() {
    return this == RIGHT || this == UNREFUTED;
  }
}
