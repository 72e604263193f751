/**
 * Joins pieces of an intersection that were found apart, as on neighbouring faces, into one graph:
 * pieces that meet in space share a vertex, and no edge is there twice. Such pieces have no
 * parameters in common, so everything is matched by distance, within tolerances that each brings.
 */
package dev.locus.weld;
