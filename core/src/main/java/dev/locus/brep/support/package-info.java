/**
 * The curves and surfaces that edges and faces are cut from, as a CAD file defines them: unbounded
 * or periodic, placed, trimmed or offset. A support keeps the file's numbers, so that it can be
 * written back, and gives {@link dev.locus.geometry} over any range with its parameters unchanged.
 * Only offsets of splines are approximated there.
 */
package dev.locus.brep.support;
