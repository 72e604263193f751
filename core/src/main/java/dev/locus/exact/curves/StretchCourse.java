package dev.locus.exact.curves;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.graph.Course;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import java.util.List;

/**
 * Where an arc of a span is proved to run.
 *
 * @param grids the curve, and the input that it lies on
 */
record StretchCourse(int span, Ball from, Ball to, List<PatchGrid> grids) implements Course {
  private static final int PLACES = 128;

  static Course of(Span.Stretch stretch, List<PatchGrid> grids) {
    return new StretchCourse(
        stretch.from().span().index,
        stretch.from().at().last(PLACES),
        stretch.to().at().last(PLACES),
        grids);
  }

  @Override
  public int driver() {
    return 0;
  }

  @Override
  public Ball end(boolean last) {
    return last ? to : from;
  }

  @Override
  public boolean mayHold(List<Bounds> point) {
    return point.get(0).patch() == span && point.get(0).s().meets(from.hull(to));
  }

  @Override
  public List<Bounds> around(Ball value, int input) {
    Ball[] image = grids.get(0).patch(span).enclose(AlgebraicPoint.ORIGIN.with(value));
    return Bounds.around(grids.get(input), Box.of(image));
  }
}
