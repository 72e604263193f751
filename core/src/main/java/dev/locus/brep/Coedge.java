package dev.locus.brep;

/** One use of an edge by a face. */
public record Coedge(BrepEdge edge, boolean reversed, CurveMap trace) implements Course {

  /** Returns the vertex at which the loop comes onto the edge. */
  public BrepVertex from() {
    return reversed ? edge.to() : edge.from();
  }

  /** Returns the vertex at which it leaves. */
  public BrepVertex to() {
    return reversed ? edge.from() : edge.to();
  }
}
