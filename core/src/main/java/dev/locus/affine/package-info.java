/**
 * Surface intersection with affine arithmetic, after Lin, Qin, Liao and Xiong, "Affine
 * Arithmetic-Based B-Spline Surface Intersection with GPU Acceleration". Section numbers are
 * theirs.
 *
 * <p>{@code Subdivision} gives strips of grid cells outside which the surfaces are provably farther
 * apart than the tolerance. That is the only bound here: {@code Thinning}, {@code SequenceJoining}
 * and {@code Refinement} pick curves out of the strips by sampling, so the result claims a
 * resolution and no more.
 */
package dev.locus.affine;
