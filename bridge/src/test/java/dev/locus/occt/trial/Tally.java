package dev.locus.occt.trial;

/** Counts how often something holds. */
final class Tally {
  private final String what;
  private int held;
  private int all;

  Tally(String what) {
    this.what = what;
  }

  void add(boolean holds) {
    held += holds ? 1 : 0;
    all++;
  }

  /** Prints the count and returns the rate. */
  double print() {
    double rate = all == 0 ? 1 : (double) held / all;
    System.out.printf("%d of %d %s (%.1f%%)%n", held, all, what, 100 * rate);
    return rate;
  }
}
