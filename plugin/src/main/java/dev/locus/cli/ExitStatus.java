package dev.locus.cli;

/** What the process tells its caller. */
final class ExitStatus {
  /** The work is done. An empty intersection is a result too. */
  static final int DONE = 0;

  /** Part of the result is unresolved, or there is no valid result. */
  static final int UNRESOLVED = 1;

  /** A file or an argument is at fault. */
  static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
