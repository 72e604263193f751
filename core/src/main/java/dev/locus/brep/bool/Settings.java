package dev.locus.brep.bool;

/**
 * What a Boolean is asked beyond the limits of its job.
 *
 * @param fuzzy a gap that counts as contact, beyond what the operands need
 * @param check whether the result is checked against the operands
 */
public record Settings(double fuzzy, boolean check) {}
