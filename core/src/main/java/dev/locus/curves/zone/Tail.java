package dev.locus.curves.zone;

import dev.locus.geometry.Point;

/**
 * The part of a zone, at one end, in which the gap is still closing. True contact cannot start
 * between two cuts of a {@link Course}, so a tail is taken to stop at a cut.
 *
 * @param cut the cut at which it stops
 * @param abrupt whether it stops as contact of order 3 or less does; a flatter one sinks into the
 *     rounding error long before its end
 */
record Tail(int cut, boolean abrupt) {
  /** The fall of the gap, as a share of it, over which its outer slope is measured. */
  private static final double FIRST_FALL = 1.0 / 50;

  /**
   * The gap of a contact of any order falls by a factor of at least e over each decay length, which
   * is its outer value over its outer slope. Falling at this share of that rate counts as closing.
   */
  private static final double RATE = 1.0 / 4;

  /** A tail of order k is k decay lengths long, and a step is half of one. */
  private static final int MOST_STEPS = 64;

  /** A tail of order 3 or less is at most this many decay lengths long. */
  private static final double ABRUPT = 3.5;

  /** Follows the gap inward from the start or the end of a course; {@code level} is rounding. */
  static Tail of(Course course, boolean atEnd, double level, Limits limits) {
    Walk walk = new Walk(course, atEnd);
    Point outermost = walk.gap(0);
    double probe = limits.noise();
    while (probe < course.length()
        && walk.gap(probe).length() > (1 - FIRST_FALL) * outermost.length()) {
      probe *= 1.5;
    }
    double decay = Math.min(probe, course.length()) / FIRST_FALL;
    double step = Math.min(decay / 2, course.length() / 16);
    Point outward = Vectors.unit(outermost);
    double reach = 0;
    Point gap = outermost;
    double narrowest = gap.length();
    for (int count = 0; count < MOST_STEPS && reach < course.length(); count++) {
      Point next = walk.gap(reach + step);
      // The gap may close through zero, and near a cusp it may turn round.
      double fall = Math.max(gap.minus(next).dot(outward), gap.length() - next.length());
      if (!(fall > level && fall >= RATE * gap.length() * step / decay)) {
        break;
      }
      reach += step;
      gap = next;
      narrowest = Math.min(narrowest, gap.length());
    }
    int cut = walk.cutNear(reach, narrowest + level);
    return new Tail(walk.index(cut), walk.lengthTo(cut) <= ABRUPT * decay);
  }

  /** A course as it is seen from one of its ends. */
  private record Walk(Course course, boolean backward) {
    int index(int cut) {
      return backward ? course.size() - cut : cut;
    }

    double lengthTo(int cut) {
      return Math.abs(course.lengthTo(index(cut)) - course.lengthTo(index(0)));
    }

    Point gap(double length) {
      return course.at(backward ? Math.max(0, course.length() - length) : length).gap();
    }

    /** Returns the first cut within a reach whose gap is closed; failing that, the nearest. */
    int cutNear(double reach, double closed) {
      int cut = 1;
      while (cut < course.size() && lengthTo(cut) < reach) {
        if (course.atCut(index(cut)).gap().length() <= closed) {
          return cut;
        }
        cut++;
      }
      boolean outer =
          cut > 1 && reach - lengthTo(cut - 1) < Math.min(lengthTo(cut) - reach, lengthTo(cut - 1));
      return outer ? cut - 1 : cut;
    }
  }
}
