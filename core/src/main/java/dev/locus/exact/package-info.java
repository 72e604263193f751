/**
 * The exact route, which proves the topology of the numbers as written.
 *
 * <p>Its stages are {@code shape} and {@code outline} (reading surfaces and trims), {@code patch}
 * (Bézier patches and culling), {@code filter} (proofs in floating point), {@code embedding}
 * (one-to-one proofs), {@code implicit} (implicitization and inversion), {@code planar} (curves in
 * a parameter square), {@code space} (two surfaces), {@code curves} (a curve and a curve or
 * surface), {@code clip} (trims), {@code graph} (tracing and fitting) and {@code parts} (many
 * faces), on top of {@code algebra}. Nothing here is loaded on the default route.
 */
package dev.locus.exact;
