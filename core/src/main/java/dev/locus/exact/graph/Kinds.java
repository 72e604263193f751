package dev.locus.exact.graph;

import dev.locus.geometry.Point;
import dev.locus.result.VertexKind;
import java.util.List;
import java.util.stream.IntStream;

/** Names vertices. The degree is proved; the angles that refine it are read in floating point. */
final class Kinds {
  /** Directions come from short chords, which are off by about a thousandth of a radian. */
  private static final double SAME_DIRECTION = 0.02;

  /** Normals and tangents at a point are known far better. */
  private static final double PARALLEL = 1e-5;

  private Kinds() {}

  /**
   * Returns the kind of a point that no edge reaches.
   *
   * @param trimmed whether an input has trimming loops, on which alone two surfaces that meet at an
   *     angle can otherwise stop at a point
   */
  static VertexKind isolated(Spot spot, boolean trimmed) {
    Point first = spot.domain().axis();
    Point second = spot.other().axis();
    boolean curve = spot.domain().grid().isCurve();
    boolean alike = curve == spot.other().grid().isCurve();
    if ((alike ? first.cross(second).length() : Math.abs(first.dot(second))) <= PARALLEL) {
      return VertexKind.ISOLATED;
    }
    if (spot.domain().isOnBoundary() || spot.other().isOnBoundary() || (trimmed && !curve)) {
      return VertexKind.BOUNDARY;
    }
    return curve ? VertexKind.PIERCING : VertexKind.ISOLATED;
  }

  /** Returns the kind of the vertex that some steps leave. */
  static VertexKind of(List<Step> steps) {
    return switch (steps.size()) {
      case 1 -> VertexKind.BOUNDARY;
      case 2 -> anyAlike(steps) ? VertexKind.CUSP : VertexKind.JOINT;
      case 4 ->
          crossesSheets(steps)
              ? VertexKind.SPATIAL
              : anyAlike(steps) ? VertexKind.TACNODE : VertexKind.CROSSING;
      default -> VertexKind.MULTIPLE;
    };
  }

  /** Returns whether two steps leave their node in opposite directions. */
  static boolean isStraight(Step first, Step second) {
    return first.direction().plus(second.direction()).length() < 10 * SAME_DIRECTION;
  }

  private static boolean anyAlike(List<Step> steps) {
    List<Point> directions =
        steps.stream().map(Step::direction).filter(d -> d.length() > 0).toList();
    return IntStream.range(0, directions.size())
        .anyMatch(
            i ->
                directions.subList(0, i).stream()
                    .anyMatch(d -> d.distance(directions.get(i)) < SAME_DIRECTION));
  }

  private static boolean crossesSheets(List<Step> steps) {
    Spot first = steps.get(0).at(0);
    return steps.stream()
        .map(step -> step.at(0))
        .anyMatch(
            spot ->
                areSheets(first.domain(), spot.domain()) || areSheets(first.other(), spot.other()));
  }

  private static boolean areSheets(Place a, Place b) {
    return !a.continues(b) && a.axis().cross(b.axis()).length() > SAME_DIRECTION && !a.isAtPole();
  }
}
