package dev.locus.brep.bool;

import dev.locus.brep.Course;
import dev.locus.brep.CurveMap;

/**
 * One use of a chain by a face: a coedge to be.
 *
 * @param gap how far the trace is from the chain; negative if both are an operand's own
 */
record Use(Chain chain, boolean reversed, CurveMap trace, double gap) implements Course {
  boolean isNew() {
    return gap >= 0;
  }
}
