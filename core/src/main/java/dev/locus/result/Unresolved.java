package dev.locus.result;

/**
 * A place where the intersection could not be decided. The graph may lack a part there.
 *
 * @param a the place on the first input
 * @param b the place on the second input
 * @param reason why, in words for a user
 */
public record Unresolved(Region a, Region b, String reason) {}
