package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import java.util.function.ObjIntConsumer;

/** A curve or a surface as numbered Bézier patches; those of a curve have degree 0 in v. */
public abstract sealed class Target permits Spans, Patches {
  Target() {}

  abstract Net net(int patch);

  /** Returns the range of a patch in one parameter of the NURBS form. */
  abstract Interval range(int patch, boolean inU);

  /** Returns the patch beyond the low or the high side of another, or −1 if the domain ends. */
  abstract int neighbour(int patch, boolean inU, boolean high);

  /** Returns false only if nothing in a box is within a distance of the target. */
  abstract boolean mayMeet(double[] box, double distance);

  /** Offers each patch that may be within a distance of a piece, with the part of it concerned. */
  abstract void visitNear(Cell piece, double distance, ObjIntConsumer<Cell> visitor);

  /** A piece much larger than a node is halved, so that a long one does not meet every box. */
  static boolean dwarfs(Cell piece, double size) {
    return piece.diameter() > 4 * size && piece.u1 - piece.u0 > Math.ulp(1.0);
  }

  /** Returns whether a position in the NURBS form is at an end or a side: no seam and no pole. */
  abstract boolean isOnBoundary(double u, double v, double distance);
}
