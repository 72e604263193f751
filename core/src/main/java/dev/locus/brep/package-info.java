/**
 * The boundary representation of solids. All of it is immutable, and what is shared is the same
 * object: an edge between its faces, a vertex between its edges.
 *
 * <p>An edge and its <em>traces</em>, its curves in the parameters of its faces, have one
 * parameter. The loops of a face keep it on their left in the parameter plane, whichever side of
 * the surface is the outside, and close there: a seam is in a loop twice, and a pole is a
 * degenerate edge. The model holds whatever a file says, sound or not; {@code check} tells which.
 */
package dev.locus.brep;
