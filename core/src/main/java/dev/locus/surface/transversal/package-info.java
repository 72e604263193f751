/**
 * The certified route for surfaces that cross at an angle. Pairs of cells are halved until each is
 * proved empty, is proved to hold at most one arc, or is handed on as near-tangent. No loop can be
 * missed, since a cell that holds a loop never passes the second test.
 */
package dev.locus.surface.transversal;
