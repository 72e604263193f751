/**
 * Self-intersection of a surface. Every part of a surface meets its neighbours, so this package
 * proves neighbourhoods one-to-one, and leaves pairs of cells that lie on different sheets. Those
 * go through the same pipeline as the cells of two surfaces.
 */
package dev.locus.surface.self;
