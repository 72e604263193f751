package dev.locus.exact.graph;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.patch.Bounds;
import java.util.List;

/**
 * What is proved of where a strand runs. Of the four parameters, 0 and 1 on the domain input and 2
 * and 3 on the other, one is monotone along it: the driver. Lists have an entry for each input.
 */
public interface Course {
  /** Returns the number of the driver. */
  int driver();

  /** Encloses the driver at the start or at the end. */
  Ball end(boolean last);

  /** Returns false only if the closed strand has no point within a tiny box on each input. */
  boolean mayHold(List<Bounds> point);

  /** Returns boxes that cover, on one input, the point near a value of the driver inside. */
  List<Bounds> around(Ball value, int input);
}
