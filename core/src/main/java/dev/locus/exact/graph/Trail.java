package dev.locus.exact.graph;

/** An arc of the intersection, as a smooth function on the unit interval. */
@FunctionalInterface
public interface Trail {
  /** Returns the point at x, from 0 to 1. */
  Spot at(double x);
}
