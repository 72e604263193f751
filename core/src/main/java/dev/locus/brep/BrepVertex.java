package dev.locus.brep;

import dev.locus.geometry.Point;

/** A point, with the radius within which the edges and faces that meet there end. */
public final class BrepVertex implements Member {
  private final Point point;
  private final double tolerance;

  /** Makes a vertex that is distinct from every other. */
  public BrepVertex(Point point, double tolerance) {
    this.point = point;
    this.tolerance = tolerance;
  }

  /** Returns where it is. */
  public Point point() {
    return point;
  }

  /** Returns its radius. */
  public double tolerance() {
    return tolerance;
  }
}
