package dev.locus.exact.filter;

import dev.locus.exact.algebra.Ball;
import dev.locus.exact.algebra.Undecided;
import dev.locus.exact.graph.Course;
import dev.locus.exact.patch.Bounds;
import dev.locus.geometry.Interval;
import java.util.List;

/** Where the part of a leg between two values of its driver is proved to run. */
record LegCourse(Leg leg, List<Integer> patches, Ball from, Ball to) implements Course {

  @Override
  public int driver() {
    return leg.driver();
  }

  @Override
  public Ball end(boolean last) {
    return last ? to : from;
  }

  @Override
  public boolean mayHold(List<Bounds> point) {
    for (int input = 0; input < 2; input++) {
      if (point.get(input).patch() != patches.get(input)
          || !point.get(input).meets(Bounds.of(patches.get(input), leg.cube().net(2 * input)))) {
        return false;
      }
    }
    return point.get(driver() / 2).get(driver() % 2).meets(from.hull(to));
  }

  @Override
  public List<Bounds> around(Ball value, int input) {
    Interval range = leg.cube().range(driver());
    double share = (value.toDouble() - range.low()) / range.length();
    List<Crossing> found =
        Crossing.on(leg.cube().split(driver(), share).get(0).face(driver(), true), driver());
    if (found.size() != 1) {
      throw new Undecided("an arc is too short to be held against the trimming loops");
    }
    Crossing point = found.get(0);
    return List.of(
        new Bounds(patches.get(input), point.enclose(2 * input), point.enclose(2 * input + 1)));
  }
}
