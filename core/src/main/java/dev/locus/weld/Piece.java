package dev.locus.weld;

import dev.locus.result.Overlap;
import dev.locus.result.Unresolved;
import java.util.List;

/**
 * What one search found.
 *
 * @param points vertices that need not be the end of any strand
 * @param overlaps regions, whose edges are indices of strands
 * @param settled whether the strands are known to meet each other, and the points, only at their
 *     ends; they are then held only against other pieces
 */
public record Piece(
    List<Node> points,
    List<Strand> strands,
    List<Overlap> overlaps,
    List<Unresolved> unresolved,
    boolean settled) {}
