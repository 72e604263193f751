/**
 * Exact arithmetic: integer polynomials, resultants and real algebraic points.
 *
 * <p>Every answer is exact. A sign is first sought in interval arithmetic, and only a value that
 * looks like zero is tested by algebra. Work is metered by {@link dev.locus.exact.algebra.Effort},
 * and what would pass its limit ends in {@link dev.locus.exact.algebra.Undecided}. The Rings
 * library, which supplies factors and greatest common divisors, is reached through one class and
 * loaded on its first use.
 */
package dev.locus.exact.algebra;
