/**
 * Finds the zones in which a curve is near a target, which is a curve or a surface. The subdivision
 * and the Gauss-Newton steps are those of Yu, Li and Ji, "On Intersections of B-Spline Curves";
 * where the paper trusts a flatness threshold, this package proves a bound.
 *
 * <p>The question is always which parameters of the curve are near. {@code Search} answers with
 * marks, and proves that every parameter outside them is farther than the tolerance. {@code Zone}
 * joins marks that touch, and {@code Spine} reads each zone as a point or an arc. Since zones are
 * joined along the curve, the seams, poles and knots of the target need no treatment of their own.
 * Start at {@link dev.locus.curves.zone.Meetings}.
 */
package dev.locus.curves.zone;
