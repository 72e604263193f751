package dev.locus.exact.parts;

import dev.locus.exact.algebra.Attempt;
import dev.locus.exact.graph.Operand;
import dev.locus.exact.patch.Box;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.result.Location;
import dev.locus.result.Region;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One member of an input.
 *
 * @param read its exact form, or why it has none
 */
record Part(int index, Geometry geometry, Attempt<Operand> read) {
  /** A point counts as on a trimming curve within this share of that curve's size. */
  private static final double NEAR = 1e-6;

  static List<Part> of(Geometry input, Job job) {
    List<Geometry> members = input instanceof Compound all ? all.parts() : List.of(input);
    return job.stage(0, 0)
        .map(
            IntStream.range(0, members.size()).boxed().toList(),
            k -> new Part(k, members.get(k), Attempt.of(job, () -> Operand.of(members.get(k)))));
  }

  /** Returns a box around the part; all of space if it could not be read. */
  Box box() {
    Operand operand = read.value();
    return operand == null
        ? Box.around(new Point(0, 0, 0), Double.MAX_VALUE)
        : operand.grid().boxes().stream().reduce(Box::hull).orElseThrow();
  }

  Region whole() {
    Operand operand = read.value();
    return new Region(index, operand == null ? List.of() : operand.whole().ranges());
  }

  /** Returns how far the true edge may be from a position on the border, by the file's account. */
  double toleranceAt(Location location) {
    if (!(geometry instanceof Face face)) {
      return 0;
    }
    Point at = new Point(location.parameters().get(0), location.parameters().get(1), 0);
    double tolerance = face.tolerance();
    for (Face.Trim trim : face.loops().stream().flatMap(List::stream).toList()) {
      double[] box = Boxes.around(trim.curve().toNurbs(), 0);
      if (Boxes.near(box, Boxes.around(at, 0), NEAR * Boxes.diameter(box))) {
        tolerance = Math.max(tolerance, trim.tolerance());
      }
    }
    return tolerance;
  }
}
