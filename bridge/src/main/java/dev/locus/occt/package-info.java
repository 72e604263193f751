/**
 * Open CASCADE (OCCT) for Java programs that use Locus. A {@link dev.locus.occt.Shape} is read from
 * a CAD file or built from Locus's geometry, and converts back. A {@link
 * dev.locus.occt.BooleanOperation} runs OCCT's builder with Locus as its intersector and checks the
 * result. A {@link dev.locus.occt.StockIntersector} runs OCCT alone, for comparison.
 *
 * <p>Everything here is safe to call from several threads. Whatever goes wrong in OCCT arrives as
 * an {@link dev.locus.occt.OcctException}.
 */
package dev.locus.occt;
