/**
 * The inputs of the exact route: Bézier patches with integer coefficients, cut from a B-spline
 * without rounding, and floating-point enclosures of them whose error is bounded.
 *
 * <p>A patch lies over the unit square in the variables 0 and 1. A curve is a patch without
 * variable 1.
 */
package dev.locus.exact.patch;
