package dev.locus.brep.meet;

import dev.locus.brep.SurfaceMap;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;

/**
 * Decides whether a region that the surface intersector left unresolved matters to two faces. It
 * does not if it lies outside either. Beside an edge or a node that they share, where imported
 * surfaces graze each other, it does not if on a grid one face stays on one side of the other.
 */
final class Doubts {
  private static final int GRID = 12;

  private Doubts() {}

  static boolean matters(Unresolved part, FacePair pair) {
    if (!mayLieIn(part.a(), pair.first) || !mayLieIn(part.b(), pair.second)) {
      return false;
    }
    return pair.nodes.isEmpty()
        || passesThrough(part.a(), pair.first, pair.second, pair)
        || passesThrough(part.b(), pair.second, pair.first, pair);
  }

  /** Returns the parameters at some shares of a region's ranges. */
  static Point at(Region region, SurfaceMap surface, double s, double t) {
    return Vectors.of(range(region, surface, 0).at(s), range(region, surface, 1).at(t));
  }

  private static Interval range(Region region, SurfaceMap surface, int axis) {
    return region.ranges().size() == 2 ? region.ranges().get(axis) : surface.range(axis);
  }

  private static boolean mayLieIn(Region region, Sheet sheet) {
    SurfaceMap surface = sheet.surface();
    if (sheet.face().loops().isEmpty() || surface.period(0) + surface.period(1) > 0) {
      return true;
    }
    Point low = at(region, surface, 0, 0);
    Point high = at(region, surface, 1, 1);
    return sheet.face().region().mayMeet(new double[] {low.x(), low.y(), 0, high.x(), high.y(), 0});
  }

  private static boolean passesThrough(Region region, Sheet own, Sheet other, FacePair pair) {
    double width =
        EdgeMeetings.LENIENCE * Math.max(pair.tolerance, Math.max(own.loosest, other.loosest));
    boolean above = false;
    boolean below = false;
    for (int k = 0; k < GRID * GRID; k++) {
      Point uv =
          at(region, own.surface(), (Math.floorDiv(k, GRID) + 0.5) / GRID, (k % GRID + 0.5) / GRID);
      if (own.face().inside(uv) != null) {
        Point p = own.surface().point(uv);
        Point foot = other.surface().nearest(p);
        Point offset = p.minus(other.surface().point(foot));
        double gap = offset.dot(other.surface().normal(foot));
        if (Math.abs(gap) > 0.99 * offset.length() && other.face().inside(foot) != null) {
          above |= gap > width;
          below |= gap < -width;
        }
      }
    }
    return above && below;
  }
}
