package dev.locus.geometry;

import java.util.List;

/**
 * The part of a surface that lies within trimming loops. Results give positions on it in the
 * surface's own parameters.
 *
 * <p>A point belongs to the face if an odd number of loops enclose it, so neither the order of the
 * loops nor their sense matters. A loop lists its curves in order; each may run either way, and a
 * gap between two of them is bridged by a straight line. A loop must close in the parameter plane:
 * it includes both sides of a seam, and the side along a pole.
 *
 * @param surface the surface, whose domain should cover the loops
 * @param loops the trimming loops; none for the whole surface
 * @param tolerance how far the true face may lie from the surface. Two parts are intersected at the
 *     sum of their tolerances, or at the tolerance of the call if that is larger
 */
public record Face(Surface surface, List<List<Trim>> loops, double tolerance) implements Geometry {

  /**
   * One curve of a trimming loop.
   *
   * @param curve a planar curve in the parameters of the surface
   * @param tolerance how far, in space, the true edge and its ends may lie from the curve's image
   */
  public record Trim(Curve curve, double tolerance) {

    /** Checks the tolerance. */
    public Trim {
      checkTolerance(tolerance);
    }
  }

  /** Copies the lists, and checks that no loop is empty. */
  public Face {
    loops = loops.stream().map(List::copyOf).toList();
    if (loops.stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException("a trimming loop has no curves");
    }
    checkTolerance(tolerance);
  }

  /** Returns a face whose surface and loops are as accurate as their numbers. */
  public static Face of(Surface surface, List<? extends List<? extends Curve>> loops) {
    return new Face(
        surface,
        loops.stream().map(loop -> loop.stream().map(c -> new Trim(c, 0)).toList()).toList(),
        0);
  }

  private static void checkTolerance(double tolerance) {
    if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
      throw new IllegalArgumentException("a tolerance must be zero or more, not " + tolerance);
    }
  }
}
