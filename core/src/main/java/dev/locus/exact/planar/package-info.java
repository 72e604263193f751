/**
 * The exact topology of algebraic curves in the unit square (Yang 4.3 and 5.5, Projectable 3).
 *
 * <p>Vertical lines through all critical, singular and boundary points cut the square into slabs,
 * in which the curves are disjoint graphs over s. Variable 0 is s and variable 1 is t. No generic
 * position is assumed: a line may hold many singular points, or be one of the curves.
 */
package dev.locus.exact.planar;
