/**
 * Proves that a surface is one-to-one where the intersection lies on it, up to its seams and poles.
 * A graph in its parameters then has no crossing that exists only in space (Projectable 4.1).
 */
package dev.locus.exact.embedding;
