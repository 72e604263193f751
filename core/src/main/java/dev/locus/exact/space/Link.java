package dev.locus.exact.space;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Poly;
import dev.locus.exact.implicit.Sheet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An open arc of a chart, between two sites.
 *
 * @param course where it runs
 * @param sheet a sheet that holds it, or null if none was found
 * @param sectors the shared regions beside it, up to two
 */
record Link(
    Course course,
    Site from,
    Site to,
    @Nullable Sheet sheet,
    boolean tangent,
    List<Sector> sectors) {

  /**
   * An arc as a function of one parameter.
   *
   * @param curve the polynomial that vanishes on it
   * @param root its place among the curve's roots t at each s; not used if it is vertical
   * @param start the parameters (s, t) at its lower end
   * @param end the same at its upper end
   */
  record Course(Chart chart, Poly curve, int root, List<Ball> start, List<Ball> end) {

    /** Returns the parameter that runs along the arc: t on a vertical line, and otherwise s. */
    int direction() {
      return curve.degree(1) == 0 ? 1 : 0;
    }

    /** Returns the part between two of its points. */
    Course between(List<Ball> low, List<Ball> high) {
      return new Course(chart, curve, root, low, high);
    }

    /** Returns a part of a straight course. */
    Course part(Ball low, Ball high) {
      return between(moved(start, low), moved(end, high));
    }

    private List<Ball> moved(List<Ball> point, Ball to) {
      return direction() == 0 ? List.of(to, point.get(1)) : List.of(point.get(0), to);
    }
  }

  /** Returns whether the arc belongs to the intersection. */
  boolean isShared() {
    return sheet != null || !sectors.isEmpty();
  }

  /** Returns whether it is part of an edge: shared, and not inside an overlap. */
  boolean isEdge() {
    return isShared() && sectors.size() < 2;
  }

  /** Returns the sheet of a link that is part of an edge. */
  Sheet holder() {
    return Objects.requireNonNull(sheet);
  }
}
