package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.tool.cull.Box;
import dev.locus.tool.cull.Cell;

/** A cell of each tile of a {@link Couple}. */
public record CellPair(Cell a, Cell b) {

  /** Returns the cell of side 0 or 1. */
  public Cell cell(int side) {
    return side == 0 ? a : b;
  }

  /** Returns the pair with half 0 or 1 of parameter k. */
  public CellPair half(int k, int which) {
    return k < 2 ? new CellPair(a.half(k, which), b) : new CellPair(a, b.half(k - 2, which));
  }

  /** Returns the low and the high end of each of the four parameters. */
  public double[] ranges() {
    return new double[] {
      a.low(0), a.high(0), a.low(1), a.high(1), b.low(0), b.high(0), b.low(1), b.high(1)
    };
  }

  /** Returns a point with the parameters of the two centres. */
  public double[] centre() {
    return new double[] {0, 0, 0, a.at(0, 0), a.at(1, 0), b.at(0, 0), b.at(1, 0)};
  }

  /** Returns true only if the cells are more than a gap apart. */
  public boolean isApart(double gap) {
    return a.box().isApart(b.box(), gap);
  }

  /** Returns whether both cells lie between two planes that are a gap apart. */
  public boolean isFlush(double gap) {
    return isFlush(a.box(), b.box(), gap) || isFlush(b.box(), a.box(), gap);
  }

  private static boolean isFlush(Box plate, Box other, double gap) {
    if (plate.half(2) > gap) {
      return false;
    }
    Point normal = plate.axis(2);
    double offset = Math.abs(other.centre().minus(plate.centre()).dot(normal));
    return offset + plate.half(2) + other.reach(normal.x(), normal.y(), normal.z()) <= gap;
  }
}
