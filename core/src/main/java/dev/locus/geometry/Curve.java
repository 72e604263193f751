package dev.locus.geometry;

/** A bounded parametric curve. Results give positions on it in its own parameter. */
public sealed interface Curve extends Geometry permits NurbsCurve, Conic {

  /** Returns the range of the parameter. */
  Interval domain();

  /** Returns the point at a parameter; missing coordinates are zero. */
  Point point(double t);

  /** Returns the same point set as a NURBS curve, without approximation. */
  NurbsCurve toNurbs();

  /** Maps a parameter of {@link #toNurbs} to this curve's own. The map is increasing. */
  double fromNurbs(double t);
}
