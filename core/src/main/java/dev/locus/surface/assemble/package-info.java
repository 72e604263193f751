/**
 * Gives the skeleton its geometry. Nothing here changes which edges meet. In order:
 *
 * <ol>
 *   <li>{@code VertexPlacer} places each vertex in its part of the zone, and {@code Joiner} leads
 *       the chains to it.
 *   <li>{@code Edges} cuts them at seams and kinks, and {@code Output} fits and checks them.
 * </ol>
 *
 * <p>Start at {@code Assembly}, which runs these steps.
 */
package dev.locus.surface.assemble;
