package dev.locus.brep;

import dev.locus.geometry.Point;

/** A curve in the parameters of a face, with the sense in which a loop runs along it. */
public interface Course {
  /** Returns the curve. */
  CurveMap trace();

  /** Returns whether the loop runs against the curve's parameter. */
  boolean reversed();

  /** Returns the parameter at a share of the loop's way. */
  default double parameter(double share) {
    return trace().range().at(reversed() ? 1 - share : share);
  }

  /** Returns where the loop comes onto the curve. */
  default Point entry() {
    return trace().point(parameter(0));
  }

  /** Returns where it leaves. */
  default Point exit() {
    return trace().point(parameter(1));
  }
}
