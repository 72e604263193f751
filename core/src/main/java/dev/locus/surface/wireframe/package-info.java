/**
 * A wireframe that has the shape of the zone, and its reduction to the spine.
 *
 * <p>The search covers the zone with cells in each of which a bound shows that the zone has no
 * hole, and shrinks onto some curves. Those are {@code Wire}s between {@code Pin}s, and the wires
 * of one cell are a {@code Brick}: any cycle among them shrinks to a point. The wireframe and its
 * bricks therefore have the components and the cycles of the zone, and each step keeps them:
 *
 * <ol>
 *   <li>{@code Welder} joins the wireframes of neighbouring cells where their wires meet.
 *   <li>{@code Overlaps} replaces the bricks that fill a pair of polynomials by their rims.
 *   <li>{@code Filler} takes one wire out of each cycle that the bricks fill.
 *   <li>{@code Graph} holds the rest, and draws each zone that fades out back to its {@code
 *       Anchors}. {@code Witnesses} drops the parts that have no gap under the tolerance.
 *   <li>{@code Contraction} contracts the paths inside a junction, and {@code Detours} the wires
 *       that only follow the subdivision.
 * </ol>
 *
 * <p>Start at {@link dev.locus.surface.wireframe.Skeleton}, which runs these steps.
 */
package dev.locus.surface.wireframe;
