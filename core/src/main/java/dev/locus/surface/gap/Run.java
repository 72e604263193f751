package dev.locus.surface.gap;

/** A stretch of the spine of a plot between two joints; beside a ridge, in lane 0 or 1. */
record Run(int lane, Segment.Joint from, Segment.Joint to) {}
