/**
 * Culling (Yang 4.1): a surface as a grid of Bézier patches under a lazily built hierarchy of
 * oriented boxes. Every box holds its part of the surface, rounding error included. All that is
 * built is kept, is safe to share between threads, and does not depend on the other operand.
 */
package dev.locus.tool.cull;
