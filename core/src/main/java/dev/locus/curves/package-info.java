/**
 * The intersection graph of a curve with a curve, a surface or itself. {@code
 * dev.locus.curves.zone} finds the points and arcs; this package puts them in the inputs' own
 * parameters and fits the arcs.
 */
package dev.locus.curves;
