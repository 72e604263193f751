/**
 * Reads curves and surfaces as rational patches, without rounding. Lengths are the fractions that
 * their doubles are. A frame or an angle cannot be, so each is read as the simplest exact one
 * within its rounding, by itself and never with regard to the other input. A circle is then exactly
 * round, and a torus has its equation of degree 4.
 *
 * <p>Each kind is known by name. Any other ends in {@link dev.locus.exact.algebra.Undecided}.
 */
package dev.locus.exact.shape;
