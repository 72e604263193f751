/**
 * Solids and their Booleans, in pure Java. Start at {@link dev.locus.solid.Booleans}; {@code
 * dev.locus.occt.Brep} reads and writes a {@link dev.locus.solid.Body}. Every type is immutable and
 * safe to share between threads.
 */
package dev.locus.solid;
