package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.bezier.Sheet;

/**
 * The side of a wire on which its two tiles go on. Only those tiles are evaluated: on a crease, the
 * whole surface may answer with the normal of the next one.
 */
final class Bank {
  /** Extending a patch by this share of its half width keeps its rounding small. */
  private static final double EXTENDED = 0.1;

  private final Couple couple;
  private final double[] middle;
  private final double tolerance;

  /** The unit direction from the wire into the tiles. */
  private final Point way;

  /** Whether the tiles go on to the left of the wire, seen from above the first surface. */
  final boolean isLeft;

  /** How far off the tiles a point is that lies the size of a point beside the wire. */
  final double miss;

  Bank(Zone zone, Wire wire) {
    tolerance = zone.tolerance();
    couple = new Couple(wire.course.tiles(), tolerance);
    middle = couple.toTiles(wire.track().at(0.5));
    couple.moveTo(middle);
    Point across = couple.sheet(0).normal().cross(wire.track().velocity(0.5));
    Point left = across.times(1 / across.length());
    double onLeft = missTowards(left);
    double onRight = missTowards(left.times(-1));
    isLeft = onLeft <= onRight;
    miss = Math.min(onLeft, onRight);
    way = left.times(isLeft ? 1 : -1);
  }

  private double missTowards(Point direction) {
    couple.moveTo(middle);
    Sheet first = couple.sheet(0);
    Point target = first.point().plus(direction.times(Levels.APART * tolerance));
    double off = first.project(target, Couple.limits(0));
    return Math.max(off, couple.sheet(1).project(first.point(), Couple.limits(0)));
  }

  /**
   * Returns whether the two polynomials are seen to part on this side. Where knot lines of tangent
   * surfaces pass close by each other, their tiles share a sliver that any zone would fill.
   */
  boolean parts() {
    double room = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 2; side++) {
      room = Math.min(room, couple.tile(side).cell().box().reach(way.x(), way.y(), way.z()));
    }
    couple.moveTo(middle);
    Sheet first = couple.sheet(0);
    first.project(first.point().plus(way.times(EXTENDED * room)), Couple.limits(1));
    Sheet second = couple.sheet(1);
    double gap = second.project(first.point(), Couple.limits(1));
    double aside = first.point().minus(second.point()).cross(second.normal()).length();
    return gap > Levels.APART * tolerance && aside <= tolerance;
  }
}
