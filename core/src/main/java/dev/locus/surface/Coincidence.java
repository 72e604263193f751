package dev.locus.surface;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Probe;

/**
 * Tells an overlap from the middle of a flat tangency. In both, the zone may fill all that two
 * small tiles have in common, so the answer lies in the surroundings. It chooses between two
 * readings of a zone that is already proved, so samples suffice.
 */
final class Coincidence {
  /** How far to look, as a share of a tile for its polynomial and of a surface for the surface. */
  private static final double AROUND = 0.3;

  /** Patches that agree to this share of the tolerance are one polynomial, up to rounding. */
  private static final double IDENTICAL = 0.01;

  /** A point that stays this share of the circle's radius short of it has met a boundary. */
  private static final double REACHED = 0.05;

  private static final int DIRECTIONS = 8;

  /** Extending a patch this far magnifies its rounding up to so many times. */
  private static final double NOISE = 100;

  private Coincidence() {}

  /** Returns whether the surfaces coincide about a point that a pair of tiles shares. */
  static boolean holdsAt(Couple couple, double[] point) {
    couple.moveTo(point);
    Sheet a = couple.sheet(0);
    Sheet b = couple.sheet(1);
    double[] free = Couple.limits(Double.MAX_VALUE);
    double reach = AROUND * Math.max(Math.min(a.size(), b.size()), 0.25 * smallerSurface(couple));
    if (agree(a, free, b, free, reach, IDENTICAL * couple.tolerance() + NOISE * couple.noise())) {
      return true;
    }
    Atlas first = couple.tile(0).atlas();
    Atlas second = couple.tile(1).atlas();
    double[] placed = couple.toSurfaces(point);
    Probe onA = new Probe(first);
    Probe onB = new Probe(second);
    onA.evaluate(placed[3], placed[4]);
    onB.evaluate(placed[5], placed[6]);
    reach = 0.5 * AROUND * smallerSurface(couple);
    return agree(onA, first.limits(), onB, second.limits(), reach, couple.contact());
  }

  private static double smallerSurface(Couple couple) {
    return Math.min(
        couple.tile(0).atlas().root().box().radius(), couple.tile(1).atlas().root().box().radius());
  }

  /** Compares heights on a circle about the cursors. Points off a surface do not count. */
  private static boolean agree(
      Sheet a, double[] limitsA, Sheet b, double[] limitsB, double reach, double gap) {
    double[] home = {a.u, a.v, b.u, b.v};
    Point centre = a.point();
    Point first = a.tangent(0).times(reach / a.speed(0));
    Point second = a.normal().cross(first);
    int shared = 0;
    for (int i = 0; i < DIRECTIONS; i++) {
      double angle = 2 * Math.PI * (i + 0.3) / DIRECTIONS;
      a.evaluate(home[0], home[1]);
      b.evaluate(home[2], home[3]);
      Point way = first.times(StrictMath.cos(angle)).plus(second.times(StrictMath.sin(angle)));
      a.project(centre.plus(way), limitsA);
      b.project(a.point(), limitsB);
      a.project(b.point(), limitsA);
      if (!(Math.abs(a.point().minus(b.point()).dot(a.normal())) <= gap)) {
        return false;
      }
      Point sideways = centre.plus(way).minus(a.point()).cross(a.normal());
      shared += sideways.length() <= REACHED * reach ? 1 : 0;
    }
    // Tangent faces that run a hair past their common edge agree too, but along one line only.
    return shared > 2;
  }
}
