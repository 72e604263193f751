package dev.locus.tool.trace;

/** A smooth piece of a branch, given by a procedure. */
@FunctionalInterface
public interface Arc {
  /** Writes the seven numbers of the point at t, for t from 0 to 1. */
  void evaluate(double t, double[] point);
}
