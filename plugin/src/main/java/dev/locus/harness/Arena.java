package dev.locus.harness;

import dev.locus.format.Input;
import dev.locus.geometry.Compound;
import dev.locus.geometry.Face;
import dev.locus.geometry.Geometry;
import dev.locus.geometry.Point;
import dev.locus.models.check.Distance;
import dev.locus.models.check.Distance.Foot;
import dev.locus.models.check.Polylines;
import dev.locus.view.Extent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The inputs of a case, ready to measure results against. */
final class Arena {
  /** Two results differ where they are this share of the smaller input apart. */
  private static final double RADIUS = 1e-3;

  /** The number of points at which the distance from a result to the inputs is taken. */
  private static final int PROBES = 1500;

  final List<Input> inputs;
  final Distance a;
  final Distance b;
  final double radius;

  Arena(List<Input> inputs) {
    this.inputs = inputs;
    a = new Distance(first().geometry());
    b = isSelf() ? a : new Distance(second().geometry());
    radius = RADIUS * Math.min(Extent.of(a.samples()).size(), Extent.of(b.samples()).size());
  }

  Input first() {
    return inputs.get(0);
  }

  Input second() {
    return Polylines.last(inputs);
  }

  boolean isSelf() {
    return inputs.size() == 1;
  }

  static List<Geometry> parts(Input input) {
    return input.geometry() instanceof Compound all ? all.parts() : List.of(input.geometry());
  }

  /** Returns the distance within which the faces count as in contact, whatever is asked for. */
  double faceTolerance() {
    return sumOfLargest(face -> DoubleStream.of(face.tolerance()));
  }

  /** Returns the same for their edges, which in imported parts are often far looser. */
  double edgeTolerance() {
    return sumOfLargest(
        face -> face.loops().stream().flatMap(List::stream).mapToDouble(Face.Trim::tolerance));
  }

  private double sumOfLargest(Function<Face, DoubleStream> tolerances) {
    double sum = 0;
    for (Input input : List.of(first(), second())) {
      Stream<Face> faces =
          parts(input).stream().filter(Face.class::isInstance).map(Face.class::cast);
      sum += faces.flatMapToDouble(tolerances).max().orElse(0);
    }
    return sum;
  }

  /** Returns the largest distance from either input, over some of the points of these lines. */
  double largestDistance(List<List<Point>> lines) {
    int stride = 1 + lines.stream().mapToInt(List::size).sum() / PROBES;
    double largest = 0;
    for (Distance side : List.of(a, b)) {
      Foot foot = null;
      for (List<Point> line : lines) {
        for (int i = Math.min(stride, line.size()) / 2; i < line.size(); i += stride) {
          Point point = line.get(i);
          foot = foot == null ? side.nearest(point) : side.follow(foot, point, largest);
          largest = Math.max(largest, foot.point().distance(point));
        }
      }
    }
    return largest;
  }
}
