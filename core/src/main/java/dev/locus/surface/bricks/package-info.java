/**
 * The parts and faces of the zone where the surfaces are near tangent, found by bounds, and the
 * check of a graph against them. It shares no decision with the assembly of the graph.
 *
 * <ol>
 *   <li>A {@link dev.locus.surface.bricks.Chart} is a model of the gap, divided into {@link
 *       dev.locus.surface.bricks.Plot}s in which the outline of the zone never turns back.
 *   <li>{@code Sweep} cuts a plot into {@code Brick}s, which are clipped to the other tile by its
 *       {@code Fence}, and notes which of them the graph runs through.
 *   <li>{@code Wall} joins bricks whose ports overlap, and those of two charts that share a point.
 *   <li>{@link dev.locus.surface.bricks.Census} holds the graph against the parts, and {@code
 *       Breaches} against the faces.
 * </ol>
 */
package dev.locus.surface.bricks;
