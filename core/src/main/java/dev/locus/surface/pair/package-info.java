/**
 * The two surfaces as every stage sees them: cursors on a pair of tiles and on the whole, the
 * breaks at which a polynomial changes, and the {@link dev.locus.surface.pair.Levels} at which a
 * gap is read.
 */
package dev.locus.surface.pair;
