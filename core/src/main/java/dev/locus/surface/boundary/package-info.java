/**
 * Where branches meet the sides of a pair of tiles: clipping at solved crossings, arcs that run
 * along a side (Yang 5.5), and the rims of overlaps.
 */
package dev.locus.surface.boundary;
