package dev.locus.surface.gap;

import dev.locus.surface.pair.Piece;

/**
 * A stretch of the outline of a plot that lies in the zone or just beside it, as a wire will be.
 */
record Stretch(Segment segment, Piece.Kind kind, int order, double gap) {}
