package dev.locus.surface.spine;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Track;

/** A point of contact that lies on no piece. */
public final class Spot {

  /** Reaches are estimates; within this factor they say the same. */
  private static final double ALIKE = 1.5;

  private final double[] point;
  private final double reach;
  private final boolean critical;

  /**
   * Takes over the seven numbers of a point, as in a {@link Piece}.
   *
   * @param reach how far from it the zone that it stands for may extend
   * @param critical whether branches may meet here; if not, it counts only where no branch is near
   */
  public Spot(double[] point, double reach, boolean critical) {
    this.point = point;
    this.reach = reach;
    this.critical = critical;
  }

  /** Returns a copy of the seven numbers. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the point in space. */
  public Point position() {
    return Track.position(point);
  }

  /** Returns how far from the point its zone may extend. */
  public double reach() {
    return reach;
  }

  /** Returns whether another spot, within a distance, says nothing that this one does not. */
  boolean standsFor(Spot other, double distance) {
    return critical == other.critical
        && ALIKE * reach >= other.reach
        && position().distance(other.position()) <= distance;
  }

  /** Returns whether branches may meet here. */
  public boolean isCritical() {
    return critical;
  }
}
