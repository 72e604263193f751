package dev.locus.models.generate;

/** Rejects a draw whose true graph is in doubt, at the tolerance or for the generator itself. */
final class Unfair extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Unfair(String reason) {
    super(reason, null, false, false);
  }

  static void unless(boolean fair, String reason) {
    if (!fair) {
      throw new Unfair(reason);
    }
  }
}
