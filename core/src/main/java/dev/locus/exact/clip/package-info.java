/**
 * Cuts a proved graph down to the trimming loops of its faces, in floating point with error bounds.
 *
 * <p>A parameter curve on a cylinder is no algebraic curve in space, so this stage proves what is
 * in general position and gives up on the rest. Every point at which a trimming curve meets the
 * other input must be a simple root. A strand then passes from inside to outside at each such point
 * and nowhere else, so one certified point of it tells the side of all its parts.
 */
package dev.locus.exact.clip;
