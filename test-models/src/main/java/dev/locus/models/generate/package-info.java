/**
 * Makes any number of surface pairs whose intersection is known by construction.
 *
 * <p>A surface P(x, y) that is one-to-one when seen along a direction d meets Q = P + g·d exactly
 * where the polynomial g vanishes. So g is a product of <em>figures</em>, polynomials whose zero
 * sets have closed-form parametrizations. Their <em>arrangement</em> in the common domain is the
 * true graph, and a figure raised to a power is contact of that order. A draw is kept only if it is
 * <em>fair</em>: no gap or penetration lies near the band from ε to 10 ε, in which two readings are
 * allowed. The <em>stage</em> then bends, moves and reparametrizes both surfaces.
 *
 * <p>Figures live in the plane z = 0 of the chart (x, y), where Q covers the square [−1, 1]².
 */
package dev.locus.models.generate;
