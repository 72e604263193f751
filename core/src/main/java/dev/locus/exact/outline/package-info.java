/**
 * The trimming loops of a face, without rounding, and on which side of them a point lies.
 *
 * <p>Parameter curves that bound the face along a parameter line become sides of its patches, where
 * every contact can be decided. The rest form the {@link dev.locus.exact.outline.Outline}.
 */
package dev.locus.exact.outline;
