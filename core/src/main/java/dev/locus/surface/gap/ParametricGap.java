package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Couple;
import dev.locus.surface.pair.Levels;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Cell;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the gap to any patch, as the height above a part of it that is proved to be a graph.
 */
final class ParametricGap {
  /** The least cosine between the direction of heights and a normal of the other patch. */
  private static final double MIN_COSINE = 0.75;

  private ParametricGap() {}

  /**
   * Returns the estimate over a rectangle of one side, or null if it is too large.
   *
   * @param near a rectangle of the other side, to which distances must hold
   */
  static @Nullable Estimate of(Couple couple, int side, double[] box, double[] near) {
    Cell target = cell(couple, 1 - side, near);
    Point direction = target.box().axis(2);
    if (!(cosine(target, direction) >= MIN_COSINE)) {
      return null;
    }
    // Four feet tell cheaply whether the rectangle reaches too far along the other patch.
    double[] corners = Footprint.corners(couple, side, box, direction);
    if (corners == null
        || !(cosine(cell(couple, 1 - side, union(near, corners)), direction) >= MIN_COSINE)) {
      return null;
    }
    Footprint print = Footprint.fit(couple, side, box, direction);
    if (print == null) {
      return null;
    }
    target = cell(couple, 1 - side, union(near, print.feet()));
    double cosine = cosine(target, direction);
    if (!(cosine >= MIN_COSINE)) {
      return null;
    }
    return new Estimate(print, Residual.bound(couple, side, box, print, direction), cosine);
  }

  /**
   * Returns the estimate if the rectangle lies on the other patch, and otherwise null. An upper
   * bound on the gap needs only feet, so the other patch need be no graph: it may have a pole.
   */
  static @Nullable Estimate ifFlush(Couple couple, int side, double[] box) {
    Sheet own = couple.sheet(side);
    Sheet other = couple.sheet(1 - side);
    own.evaluate(0.5 * (box[0] + box[1]), 0.5 * (box[2] + box[3]));
    if (other.project(own.point(), Couple.limits(0.5)) > couple.contact()) {
      return null;
    }
    Point direction = other.normal();
    Footprint print = Footprint.fit(couple, side, box, direction);
    if (print == null) {
      return null;
    }
    double highest = print.height().toBernstein().magnitude();
    return highest <= (Levels.CONTACT - Levels.MODEL_ERROR) * couple.tolerance()
        ? new Estimate(print, Residual.bound(couple, side, box, print, direction), 1)
        : null;
  }

  private static double[] union(double[] a, double[] b) {
    return new double[] {
      Math.min(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.max(a[3], b[3])
    };
  }

  private static Cell cell(Couple couple, int side, double[] range) {
    return Cell.tight(couple.tile(side).patch(), range[0], range[1], range[2], range[3]);
  }

  /** Every chord of the cell is square to a vector that is at most this far from the direction. */
  private static double cosine(Cell cell, Point direction) {
    Point axis = cell.box().axis(2);
    double tilt = cell.tilt();
    return (Math.abs(axis.dot(direction)) - tilt * axis.cross(direction).length())
        / Math.sqrt(1 + tilt * tilt);
  }
}
