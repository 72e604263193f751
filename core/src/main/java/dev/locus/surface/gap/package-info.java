/**
 * The near-tangent route. The gap between two patches becomes one polynomial of two variables with
 * a bounded error, in the place of Yang's φ(s, t). Subdivision then proves, cell by cell, that the
 * zone where it is within the tolerance is empty, a regular branch, a valley or a spot.
 */
package dev.locus.surface.gap;
