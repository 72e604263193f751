/**
 * Turns the pieces and spots of all pairs of tiles into the spine of the contact zone. In order:
 *
 * <ol>
 *   <li>{@code Cover} keeps one piece for each stretch of the zone, and cancels the rims that lie
 *       inside an overlap.
 *   <li>{@code Linker} joins pieces end to end into chains, across tiles, seams and poles.
 *   <li>{@code Junctions} makes one node of all ends, spots and passing chains that share a part of
 *       the zone. {@code Crossings} adds those that meet in space only.
 *   <li>{@code Pruner} draws each zone that fades out back to its {@code Anchors}, fills the loops
 *       that have no witness, and pairs odd nodes. {@code Moorings} then ties the rest to the rims.
 *   <li>{@code Focus} places the nodes, {@code Audit} checks them, and {@code Joiner} leads the
 *       chains to them.
 *   <li>{@code Edges} cuts at seams and kinks, and {@code Cycles} proves each cycle by a {@code
 *       Transect}. The graph is held against the zone's bricks, and {@code Output} fits and checks.
 * </ol>
 *
 * <p>Start at {@code Assembly}, which runs these steps.
 */
package dev.locus.surface.assemble;
