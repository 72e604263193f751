package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Course;
import dev.locus.exact.patch.Bounds;
import dev.locus.exact.patch.Box;
import dev.locus.exact.patch.PatchGrid;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Where a link is proved to run. It is known in the parameters of the domain surface alone.
 *
 * @param grids the domain surface, and the implicitized one
 */
record LinkCourse(Link.Course link, List<PatchGrid> grids) implements Course {
  private static final int PLACES = Site.PLACES;

  @Override
  public int driver() {
    return link.direction();
  }

  @Override
  public Ball end(boolean last) {
    return point(last).get(driver());
  }

  private List<Ball> point(boolean last) {
    return (last ? link.end() : link.start()).stream().map(x -> x.widened(PLACES - 2)).toList();
  }

  @Override
  public boolean mayHold(List<Bounds> point) {
    Bounds box = point.get(0);
    if (box.patch() != link.chart().index
        || !box.get(driver()).meets(end(false).hull(end(true)))
        || link.curve().evaluate(PLACES, box.s(), box.t()).sign() != 0) {
      return false;
    }
    if (driver() == 1) {
      return box.s().meets(point(false).get(0));
    }
    Ball height =
        box.s().meets(end(false)) || box.s().meets(end(true))
            ? point(box.s().meets(end(true))).get(1)
            : Branch.solve(link, box.s().middle()).last(PLACES);
    return IntStream.of(12, 20, 30).noneMatch(places -> isKeptOut(box, height, places));
  }

  /** An arc that passes above or below a box stays there if the curve misses a level between. */
  private boolean isKeptOut(Bounds box, Ball height, int places) {
    Ball around = box.t().widened(places);
    Ball level = height.isBelow(around) ? around.start() : around.end();
    return !height.meets(around) && link.curve().evaluate(PLACES, box.s(), level).sign() != 0;
  }

  @Override
  public List<Bounds> around(Ball value, int input) {
    if (!value.isInside(end(false).end().hull(end(true).start()))) {
      throw new Undecided("an arc is too short to be held against the trimming loops");
    }
    AlgebraicPoint sample = driver() == 0 ? Branch.solve(link, value) : null;
    Ball[] image =
        sample != null
            ? link.chart().patch.enclose(sample)
            : link.chart().patch.enclose(PLACES, point(false).get(0), value);
    return Bounds.around(grids.get(input), Box.of(Objects.requireNonNull(image)));
  }
}
