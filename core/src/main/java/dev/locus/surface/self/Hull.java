package dev.locus.surface.self;

import dev.locus.geometry.Point;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Box;
import dev.locus.tool.cull.Cell;
import java.util.ArrayList;
import java.util.List;

/**
 * The smallest rectangle of parameters around two cells, as one cell for each tile that it meets.
 */
final class Hull {
  /** Below 1 by far more than rounding error. */
  private static final double INDEPENDENT = 0.95;

  private final List<Cell> cells = new ArrayList<>();

  /**
   * Creates the hull over two ranges. A place is the index of a span plus a share of it, and may
   * run past the last span of a closed surface.
   */
  Hull(Atlas atlas, double[] alongU, double[] alongV) {
    for (int i = (int) alongU[0]; i < alongU[1]; i++) {
      for (int j = (int) alongV[0]; j < alongV[1]; j++) {
        cells.add(
            Cell.tight(
                atlas.tile(i % atlas.axis(0).count(), j % atlas.axis(1).count()).patch(),
                Math.max(0, alongU[0] - i),
                Math.min(1, alongU[1] - i),
                Math.max(0, alongV[0] - j),
                Math.min(1, alongV[1] - j)));
      }
    }
  }

  /**
   * Returns whether the surface over the hull stays within a distance of a straight line. Nothing
   * that it does there is wide enough to count.
   */
  boolean isThin(double distance) {
    Box largest = cells.get(0).box();
    for (Cell cell : cells) {
      largest = cell.box().radius() > largest.radius() ? cell.box() : largest;
    }
    Point along = largest.axis(largest.half(0) >= largest.half(1) ? 0 : 1);
    for (Cell cell : cells) {
      Box box = cell.box();
      double off = box.centre().minus(largest.centre()).cross(along).length();
      for (int axis = 0; axis < 3; axis++) {
        off += box.half(axis) * box.axis(axis).cross(along).length();
      }
      if (off > distance) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns true only if the surface is one-to-one over the hull. Any chord is a sum of derivatives
   * by u, all of one sign, and of derivatives by v, all of one sign. If those lie in two cones that
   * share no line, the chord cannot vanish.
   */
  boolean isOneToOne() {
    Point meanU = new Point(0, 0, 0);
    Point meanV = meanU;
    for (Cell cell : cells) {
      if (!cell.isRegular()) {
        return false;
      }
      meanU = meanU.plus(cell.box().axis(0));
      meanV = meanV.plus(cell.box().axis(1));
    }
    Point normal = meanU.cross(meanV);
    Point readsU = meanV.cross(normal);
    Point readsV = normal.cross(meanU);
    return spread(0, readsU, readsV) * spread(1, readsV, readsU) < INDEPENDENT;
  }

  /** Bounds |across·d| / (along·d) over the derivatives d along an axis. */
  private double spread(int axis, Point along, Point across) {
    double spread = 0;
    for (Cell cell : cells) {
      Box box = cell.box();
      double least = cell.length(axis) * box.axis(axis).dot(along);
      double most = cell.length(axis) * Math.abs(box.axis(axis).dot(across));
      for (int i = 0; i < 3; i++) {
        least -= cell.slope(axis, i) * Math.abs(box.axis(i).dot(along));
        most += cell.slope(axis, i) * Math.abs(box.axis(i).dot(across));
      }
      spread = least > 0 ? Math.max(spread, most / least) : Double.POSITIVE_INFINITY;
    }
    return spread;
  }
}
