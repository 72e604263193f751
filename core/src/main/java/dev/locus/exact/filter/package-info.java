/**
 * The floating-point filter of the exact route. It proves intersections that are transversal and in
 * general position, at any degree and with no resultant, and gives up on all others.
 *
 * <p>Every decision is a strict inequality between bounds that include rounding error. The
 * tolerance takes no part, and points are shared by identity, never by distance.
 */
package dev.locus.exact.filter;
