package dev.locus.occt.brep;

import dev.locus.brep.support.Motion;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Gives motions that differ only by rounding one object, so that a shared shape is made once. */
final class Placements {
  /** Motions are sorted by where they take this point, along this same direction. */
  private static final Point PROBE = new Point(0.5377, 0.3188, 0.7805);

  private static final double REACH = 1e-10;

  private final TreeMap<Double, List<Motion>> known = new TreeMap<>();

  /** Returns the one object for the motion that is an inner followed by an outer. */
  Motion of(Motion outer, Motion inner) {
    if (inner.isNone()) {
      return outer;
    }
    Motion motion = outer.after(inner);
    if (motion.isNear(Motion.NONE)) {
      return Motion.NONE;
    }
    double key = motion.point(PROBE).dot(PROBE);
    double reach = REACH * (1 + motion.shift().length());
    if (!Double.isFinite(key + reach)) {
      throw new IllegalArgumentException("a location is out of range");
    }
    for (List<Motion> near : known.subMap(key - reach, key + reach).values()) {
      for (Motion other : near) {
        if (other.isNear(motion)) {
          return other;
        }
      }
    }
    known.computeIfAbsent(key, k -> new ArrayList<>(1)).add(motion);
    return motion;
  }
}
