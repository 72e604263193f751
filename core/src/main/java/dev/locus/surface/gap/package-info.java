/**
 * The near-tangent route. The gap between two patches becomes one polynomial of two variables with
 * a bounded error, in the place of Yang's φ(s, t).
 *
 * <ol>
 *   <li>{@code Charts} covers the unsettled cells with such {@code Model}s.
 *   <li>{@code ZoneSearch} divides a model into {@code Plot}s, in each of which a bound shows that
 *       the zone has no hole: the gap is monotone, or a {@code Strip} holds a valley or a ridge.
 *   <li>{@code Wiring} clips a plot to the other tile, and makes a brick of its {@code Spine} and
 *       of its {@code Outline} where that lies in the zone. {@code Grid} joins those of neighbours.
 * </ol>
 */
package dev.locus.surface.gap;
