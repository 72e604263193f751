/**
 * Where transversal branches meet the sides of a pair of tiles: clipping at solved crossings, and
 * the contact of a side that a branch runs along or passes by (Yang 5.5).
 */
package dev.locus.surface.boundary;
