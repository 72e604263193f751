package dev.locus.models;

import dev.locus.Locus;
import dev.locus.Options;
import dev.locus.geometry.Geometry;
import dev.locus.result.Intersection;
import java.util.List;

/**
 * A problem and its answer.
 *
 * @param name the name of its folder
 * @param inputs two operands, or one that is intersected with itself
 * @param truth the answer
 */
public record Case(String name, List<Geometry> inputs, Truth truth) {

  /** Copies the list. */
  public Case {
    inputs = List.copyOf(inputs);
  }

  /** Runs Locus at the case's own tolerance. */
  public Intersection solve(Options options) {
    Options own = options.withTolerance(truth.tolerance());
    return inputs.size() == 1
        ? Locus.selfIntersect(inputs.get(0), own)
        : Locus.intersect(inputs.get(0), inputs.get(1), own);
  }

  @Override
  public String toString() {
    return name;
  }
}
