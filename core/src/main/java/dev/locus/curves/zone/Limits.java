package dev.locus.curves.zone;

/**
 * The two distances between which a search may say either near or far. The room between them is
 * what lets every cell be decided at a finite size.
 *
 * @param far whatever is left unmarked is proved to be farther than this
 * @param near whatever is marked is proved to be within this
 */
record Limits(double far, double near) {

  /**
   * Returns the limits within which a zone ends. Both are under 2ε, so that a curve midway between
   * the inputs can be fitted within ε of each.
   */
  static Limits ofZones(double tolerance) {
    return new Limits(1.25 * tolerance, 1.6 * tolerance);
  }

  /**
   * Returns the limits that a zone must reach to count. They lie below those at which it ends, so a
   * steady gap of any size is read the same way all along; and above ε, which covers rounding.
   */
  static Limits ofContact(double tolerance) {
    return new Limits(1.1 * tolerance, 1.24 * tolerance);
  }

  /** Returns a length too small to matter: degree + 1 of them fit in the margin above ε. */
  double noise() {
    return far / 1024;
  }
}
