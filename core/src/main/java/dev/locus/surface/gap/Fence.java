package dev.locus.surface.gap;

import dev.locus.surface.pair.Couple;
import dev.locus.tool.bezier.Bivariate;
import org.jspecify.annotations.Nullable;

/**
 * A limit of one parameter of the other patch, as seen in a model.
 *
 * @param k which of the four parameters
 * @param limit its value there
 * @param inside about how far inside the limit the foot of a point is, in space. It is turned as
 *     the window is that it belongs to
 * @param axis the variable along which that is monotone, or −1 if it is negative throughout
 */
record Fence(int k, double limit, Bivariate inside, int axis) {
  /** The curve is followed this share of a window beyond it, so that it stays smooth within. */
  private static final double MARGIN = 0.1;

  /** Returns the lower side of a lane for side 0, and the upper for 1. It limits no parameter. */
  static Fence ofLane(double[] curve, int side) {
    return new Fence(-1, 0, Bivariate.above(curve).affine(1 - 2 * side, 0), 1);
  }

  /** Returns whether the limit is a boundary, a seam or a crease. */
  boolean isSharp(Couple couple) {
    return (limit == 0 || limit == 1) && !couple.isSmoothAt(k, (int) limit);
  }

  /** Returns the fence over a turned window, or null if it has no regular course there. */
  @Nullable Fence over(Window window, int fibreAxis) {
    Bivariate turned = fibreAxis == 1 ? inside : inside.transposed();
    Bivariate part = window.of(turned);
    if (part.min() >= 0 || part.max() < 0) {
      return new Fence(k, limit, part, -1);
    }
    Bivariate wide = part.part(-MARGIN, 1 + MARGIN, -MARGIN, 1 + MARGIN);
    double byY = wide.slope().clearance();
    double byX = wide.transposed().slope().clearance();
    return Math.max(byX, byY) > 0 ? new Fence(k, limit, part, byY >= byX ? 1 : 0) : null;
  }
}
