package dev.locus.result;

import dev.locus.geometry.Point;

/**
 * An isolated point of the intersection, or an end of edges.
 *
 * @param point where it is in space, within the tolerance of both inputs
 * @param kind why there is a vertex here
 * @param a where it is on the first input; at a seam or a pole, one of its positions
 * @param b where it is on the second input
 */
public record Vertex(Point point, VertexKind kind, Location a, Location b) {}
