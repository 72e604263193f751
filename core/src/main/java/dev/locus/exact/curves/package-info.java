/**
 * A curve against a curve or a surface, exactly (Yu 2.2 and 3).
 *
 * <p>Each span of the first curve is cut at the roots of the other input's equations, and each root
 * and each arc between two is tested for lying on the other input. Points that are equal in space
 * are then merged, by an exact test.
 */
package dev.locus.exact.curves;
