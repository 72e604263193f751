package dev.locus.occt.hook;

import dev.locus.result.Intersection;

/** Locus has no complete answer for a pair. */
final class UnresolvedPair extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnresolvedPair(String reason) {
    super(reason, null, false, false);
  }

  /** Returns a result if it is complete. */
  static Intersection check(Intersection result) {
    if (!result.unresolved().isEmpty()) {
      throw new UnresolvedPair(result.unresolved().get(0).reason());
    }
    return result;
  }
}
