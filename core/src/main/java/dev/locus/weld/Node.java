package dev.locus.weld;

import dev.locus.geometry.Point;
import dev.locus.result.Vertex;

/**
 * A vertex before welding.
 *
 * @param radius how far it may be from the true point; nodes whose balls meet become one
 * @param reach the same along a trimming edge that is crossed at a shallow angle; only ends that
 *     would otherwise dangle are joined over this distance
 */
public record Node(Vertex vertex, double radius, double reach) {

  /** Creates a node that reaches no farther than its radius. */
  public Node(Vertex vertex, double radius) {
    this(vertex, radius, radius);
  }

  /** Returns where it is. */
  public Point point() {
    return vertex.point();
  }

  boolean reaches(Node other) {
    return point().distance(other.point()) <= reach + other.reach;
  }

  boolean meets(Node other) {
    return point().distance(other.point()) <= radius + other.radius;
  }
}
