/** The entry points: {@link dev.locus.Locus} intersects, {@link dev.locus.Options} says how. */
package dev.locus;
