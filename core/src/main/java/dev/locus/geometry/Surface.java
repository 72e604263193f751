package dev.locus.geometry;

/**
 * A parametric surface over a rectangle. Results give positions on it in its own parameters. Seams
 * and poles need no declaration: they are read from the geometry.
 */
public sealed interface Surface extends Geometry permits NurbsSurface, AnalyticSurface {

  /** Returns the range of the first parameter. */
  Interval domainU();

  /** Returns the range of the second parameter. */
  Interval domainV();

  /** Returns the point at the given parameters. */
  Point point(double u, double v);

  /** Returns the same point set as a NURBS surface, without approximation. */
  NurbsSurface toNurbs();

  /** Maps a first parameter of {@link #toNurbs} to this surface's own. The map is increasing. */
  double fromNurbsU(double u);

  /** Maps a second parameter of {@link #toNurbs} to this surface's own. The map is increasing. */
  double fromNurbsV(double v);
}
