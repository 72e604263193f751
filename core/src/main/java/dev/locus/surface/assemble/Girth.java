package dev.locus.surface.assemble;

/** How long a chain is, measured by the width of its zone. */
record Girth(Zone zone, Chain chain) {
  /** A gap like xᵏ halves within 1/50 of its zone's length from the end, for k up to 16. */
  static final double FADES_WITHIN = 50;

  /** A chain no longer than this many radii of its zone has no direction of its own. */
  static final double STUBBY = 4;

  /**
   * A zone's radius counts for at most this share of a surface, or long edges would look stubby.
   */
  private static final double WIDEST = 0.02;

  /** The zone about one point is at most this share of a surface long. */
  private static final double LONGEST = 0.15;

  /** Returns the radius of the zone. */
  double radius() {
    return Math.min(
        WIDEST * zone.size(),
        chain.pieces.stream().mapToDouble(piece -> piece.form().radius()).max().orElse(0));
  }

  /** Returns the radius, or more if a boundary has cut it below that of an ordinary tangency. */
  double uncutRadius() {
    return Math.max(radius(), 0.5 * Math.sqrt(zone.tolerance * zone.size()));
  }

  boolean isStubby() {
    return chain.length() <= STUBBY * uncutRadius();
  }

  /** Returns whether the chain is no longer than the zone about a point can be. */
  boolean isShort() {
    return chain.length() <= Math.min(FADES_WITHIN * radius(), LONGEST * zone.size());
  }
}
