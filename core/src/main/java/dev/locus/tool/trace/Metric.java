package dev.locus.tool.trace;

/** Says how far in space an error in each parameter moves a point. */
@FunctionalInterface
public interface Metric {
  /** Writes the speeds of the four parameters at a point into the same places, 3 to 6. */
  void speeds(double[] point, double[] speeds);
}
