/** Volumes, areas and lengths by quadrature, and the side of a solid that a point is on. */
package dev.locus.brep.measure;
