/**
 * Polynomials on the unit interval and the unit square. The Bernstein form gives bounds, by its
 * convex hull; the Chebyshev form gives interpolation and truncation.
 */
package dev.locus.tool.bezier;
