/**
 * What one pair of tiles adds to the spine of the contact zone: pieces of branches, and spots where
 * the zone is too small or too flat to have a direction. Each is found on the polynomial extension
 * of the pair, so pieces of neighbouring cells overlap rather than leave gaps.
 */
package dev.locus.surface.spine;
