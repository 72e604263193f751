/**
 * Splits each face into patches along the segments that lie in it, in its own parameters. Segments
 * join by their nodes alone; geometry only orders them about a node, and says which patch a hole is
 * in.
 */
package dev.locus.brep.split;
