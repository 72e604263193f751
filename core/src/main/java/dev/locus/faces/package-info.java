/**
 * Intersects trimmed faces and compounds. {@code CompoundIntersector} pairs the parts whose boxes
 * meet; for each pair the whole curves or surfaces are intersected, {@code Trimmer} keeps what lies
 * within both outlines, and {@code Regions} does the same for overlaps. {@code dev.locus.weld}
 * joins the pairs.
 *
 * <p>Tolerances are distances in space, so that is where a branch is held against a trimming curve,
 * by the same bounds as any two curves. The parameter plane only says on which side a point lies.
 */
package dev.locus.faces;
