/**
 * The numerics that solids need beside the intersectors: points with their derivatives, cutting
 * splines, and fitting them. Nothing here knows about topology. Planar geometry lies in z = 0.
 */
package dev.locus.brep.numeric;
