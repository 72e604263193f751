/**
 * The graph in space of two surfaces (Yang 4.4, Projectable 4).
 *
 * <p>One surface is implicitized, patch by patch, into sheets. Each patch of the other, the domain
 * surface, gets a chart: the arrangement of all sheets' curves in its parameters, with each cell
 * marked as on or off the implicitized surface. Charts are stitched along sides, seams and poles,
 * and the domain surface is proved one-to-one on the result, which makes the stitched graph
 * homeomorphic to the intersection. Floating point enters only afterwards, to trace and fit edges
 * and to name the kinds of vertices.
 */
package dev.locus.exact.space;
