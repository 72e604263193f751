package dev.locus.exact.graph;

/** An arc of the intersection, as a function on the unit interval. */
@FunctionalInterface
public interface Trail {
  /** Returns the point at x, from 0 to 1. */
  Spot at(double x);

  /** Returns the number of equal parts of the interval, on each of which the arc is smooth. */
  default int parts() {
    return 1;
  }
}
