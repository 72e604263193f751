package dev.locus.surface.bricks;

import dev.locus.geometry.Point;

/** A vertex of the graph, with its degree and the number of its connected component. */
record Vertex(Point point, int degree, int component) {
  double distance(Point other) {
    return point.distance(other);
  }
}
