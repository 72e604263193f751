/**
 * Implicitization and inversion (Yang 4.2 and 5.3, Projectable 2).
 *
 * <p>An implicit equation is an irreducible polynomial in the variables 0, 1 and 2, which stand for
 * x, y and z. Its surface holds the patch and usually more; {@link
 * dev.locus.exact.implicit.Inversion} decides which of its points are on the patch, and {@link
 * dev.locus.exact.implicit.Barrier} says where that can change.
 */
package dev.locus.exact.implicit;
