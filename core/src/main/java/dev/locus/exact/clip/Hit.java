package dev.locus.exact.clip;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.graph.Course;
import dev.locus.exact.patch.Bounds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tiny place in which a trimming loop meets the other input at most once, and at an angle.
 *
 * @param first boxes that cover the place on the first input
 * @param second the same on the second input
 * @param onSide whether it is on a side of the face's window. On a seam, each side may have a root
 */
record Hit(List<Bounds> first, List<Bounds> second, boolean onSide) {

  /** Returns a hit, given the input that the loop trims and the boxes on that one first. */
  static Hit of(int input, List<Bounds> here, List<Bounds> there, boolean onSide) {
    return input == 0 ? new Hit(here, there, onSide) : new Hit(there, here, onSide);
  }

  /** Encloses a course's driver in this place, or returns null if the course keeps out of it. */
  @Nullable Ball along(Course course) {
    return first.stream()
        .flatMap(a -> second.stream().map(b -> List.of(a, b)))
        .filter(course::mayHold)
        .map(point -> point.get(course.driver() / 2).get(course.driver() % 2))
        .reduce(Ball::hull)
        .orElse(null);
  }
}
