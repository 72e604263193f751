package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import java.util.function.DoubleUnaryOperator;

/**
 * Reads a zone as one point or as an arc. Each end that fades has a {@link Tail}; what lies between
 * is the core, and is the arc if it is long enough to be one. The zone itself is proved; this
 * choice within it rests on the gap at some points.
 */
final class Spine {
  /** A core no longer than this many times the near limit is a point, whatever its tails. */
  private static final double SHORTEST_ARC = 4;

  /** Between the two roots of a penetration by ε lies a core up to this many times its tails. */
  private static final double LONGEST_DIP = 2;

  /** Gaps that differ by less than this many units in the last place of a coordinate are level. */
  private static final double LEVEL_ULPS = 64;

  /** Gaps with a greater cosine than this are on the same side. */
  private static final double SAME_SIDE = 0.9;

  private final Course course;
  private final boolean fadesIn;
  private final boolean fadesOut;
  private final Limits limits;
  private final double level;
  private final boolean abrupt;

  /** The cuts at which the core starts and ends. */
  final int first;

  final int last;

  Spine(Zone zone, Course course, Limits limits) {
    // Where the gap is already wide, a zone that ends with a span would have faded anyway.
    fadesIn = zone.fadesIn() || course.atCut(0).gap().length() > limits.far();
    fadesOut = zone.fadesOut() || course.atCut(course.size()).gap().length() > limits.far();
    this.course = course;
    this.limits = limits;
    level = Math.min(limits.noise(), LEVEL_ULPS * Math.ulp(course.leg(0).stretch().magnitude()));
    if (course.size() == 1 && (fadesIn || fadesOut)) {
      first = last = 0;
      abrupt = false;
      return;
    }
    Tail in = fadesIn ? Tail.of(course, false, level, limits) : new Tail(0, true);
    Tail out = fadesOut ? Tail.of(course, true, level, limits) : new Tail(course.size(), true);
    first = in.cut();
    last = out.cut();
    abrupt = in.abrupt() && out.abrupt();
  }

  boolean isArc() {
    double core = course.lengthTo(last) - course.lengthTo(first);
    if (core <= SHORTEST_ARC * limits.near()) {
      return false;
    }
    // A curve that dips over the target's boundary by less than ε is level there, yet only touches.
    boolean grazes = course.isOverhang(first) && course.isOverhang(last);
    return core > LONGEST_DIP * (course.length() - core) || (abrupt && !grazes && isLevel(core));
  }

  private boolean isLevel(double core) {
    Point gap = course.atCut(first).gap();
    for (int k = 1; k <= 4; k++) {
      if (course.at(course.lengthTo(first) + core * k / 4).gap().distance(gap) > level) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the point that stands for the zone. If the curve comes and goes on the same side, that
   * is where it reaches farthest toward the other; otherwise, where it is nearest.
   */
  Station point() {
    Point in = course.atCut(0).gap();
    Point out = course.atCut(course.size()).gap();
    boolean turnsBack = fadesIn && fadesOut && in.dot(out) > SAME_SIDE * in.length() * out.length();
    Point side = Vectors.unit(in.plus(out));
    DoubleUnaryOperator height =
        turnsBack ? s -> course.at(s).gap().dot(side) : s -> course.at(s).gap().length();
    Dip dip = new Dip(height, course.length(), level);
    if (!fadesIn && dip.isLevelAt(0)) {
      return course.atCut(0);
    }
    return !fadesOut && dip.isLevelAt(course.length())
        ? course.atCut(course.size())
        : course.at(dip.middle());
  }
}
