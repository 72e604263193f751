/**
 * Cuts a proved graph down to the trimming loops of its faces, in floating point with error bounds.
 *
 * <p>A parameter curve on a cylinder is no algebraic curve in space, so this stage proves crossings
 * at an angle and gives up on the rest. All points at which a loop meets the other input are
 * enclosed in tiny places, one to each. Between two of them a strand stays on one side of the
 * loops, which one certified point of it tells.
 */
package dev.locus.exact.clip;
