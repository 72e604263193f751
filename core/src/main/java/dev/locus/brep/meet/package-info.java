/**
 * Finds where two operands meet, as one {@link dev.locus.brep.meet.Network} of nodes and segments.
 *
 * <p>The work goes by rising dimension: vertices, then edges against edges and faces, then faces
 * against faces. Each level takes the nodes of those below by identity, so a question is asked
 * once. A new point that lies in the <em>zone</em> of a node, where the two things that meet never
 * part by more than their radii, is that node. What an operand says of its own topology is
 * believed.
 */
package dev.locus.brep.meet;
