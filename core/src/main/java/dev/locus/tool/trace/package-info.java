/**
 * Tracing (Yang 4.4): a branch becomes a list of polynomial {@link dev.locus.tool.trace.Track}s.
 *
 * <p>A point of a branch is seven numbers: x, y, z, then (u, v) on the first input and (s, t) on
 * the second. A curve input uses the first of its two numbers and leaves the other zero.
 */
package dev.locus.tool.trace;
