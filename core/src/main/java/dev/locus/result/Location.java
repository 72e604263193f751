package dev.locus.result;

import java.util.List;

/**
 * A position on one input.
 *
 * @param part the index of the curve or face, if the input has several; otherwise 0
 * @param parameters (t) on a curve, (u, v) on a surface
 */
public record Location(int part, List<Double> parameters) {

  /** Copies the list. */
  public Location {
    parameters = List.copyOf(parameters);
  }

  /** Returns a position on a single curve. */
  public static Location of(double t) {
    return new Location(0, List.of(t));
  }

  /** Returns a position on a single surface. */
  public static Location of(double u, double v) {
    return new Location(0, List.of(u, v));
  }
}
