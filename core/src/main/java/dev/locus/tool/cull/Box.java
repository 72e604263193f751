package dev.locus.tool.cull;

import dev.locus.geometry.Point;

/** An oriented box. Its first two axes need not be at right angles, so it fits sheared patches. */
public final class Box {
  /** Axes that are nearer to parallel than this sine would magnify rounding error too much. */
  private static final double MIN_SINE = 1e-3;

  /** Three unit axes, one after the other. */
  final double[] axes = new double[9];

  /** Three rows that give the coordinates of a vector along the axes. */
  final double[] duals = new double[9];

  final double[] centre = new double[3];
  final double[] halves = new double[3];

  /** The sine of the angle between the first two axes, or 0 if they had to be made up. */
  final double sine;

  /** Creates an empty box whose first two axes follow two vectors, as far as they allow it. */
  Box(Point alongU, Point alongV) {
    double lengthU = alongU.length();
    double lengthV = alongV.length();
    Point first = alongU.times(1 / lengthU);
    Point second = alongV.times(1 / lengthV);
    double given = first.cross(second).length();
    sine = given >= MIN_SINE ? given : 0;
    if (sine == 0) {
      first = lengthU >= lengthV ? first : second;
      first = first.length() > 0.5 && first.length() < 2 ? first : new Point(1, 0, 0);
      second = first.cross(Math.abs(first.z()) < 0.7 ? new Point(0, 0, 1) : new Point(1, 0, 0));
      second = second.times(1 / second.length());
    }
    double scale = 1 / (sine == 0 ? 1 : sine);
    Point normal = first.cross(second).times(scale);
    put(axes, 0, first);
    put(axes, 3, second);
    put(axes, 6, normal);
    put(duals, 0, second.cross(normal).times(scale));
    put(duals, 3, normal.cross(first).times(scale));
    put(duals, 6, normal);
  }

  private static void put(double[] into, int at, Point vector) {
    into[at] = vector.x();
    into[at + 1] = vector.y();
    into[at + 2] = vector.z();
  }

  /** Returns a box around a grid of points, given as x, y, z relative to an origin, row by row. */
  static Box around(double[] grid, int columns, Point origin, double rounding) {
    Point p00 = at(grid, 0);
    Point p01 = at(grid, 3 * (columns - 1));
    Point p10 = at(grid, grid.length - 3 * columns);
    Point p11 = at(grid, grid.length - 3);
    Point rising = p11.minus(p00);
    Point falling = p10.minus(p01);
    Box box = new Box(rising.plus(falling), rising.minus(falling));
    box.moveTo(origin);
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < grid.length; i += 3) {
        double along = box.coordinate(axis, grid[i], grid[i + 1], grid[i + 2]);
        low = along < low ? along : low;
        high = along > high ? along : high;
      }
      box.shift(axis, 0.5 * (low + high));
      box.halves[axis] = 0.5 * (high - low) + box.magnified(rounding);
    }
    return box;
  }

  private static Point at(double[] grid, int index) {
    return new Point(grid[index], grid[index + 1], grid[index + 2]);
  }

  void moveTo(Point point) {
    put(centre, 0, point);
  }

  void shift(int axis, double amount) {
    for (int c = 0; c < 3; c++) {
      centre[c] += amount * axes[3 * axis + c];
    }
  }

  double coordinate(int axis, double x, double y, double z) {
    return duals[3 * axis] * x + duals[3 * axis + 1] * y + duals[3 * axis + 2] * z;
  }

  /** Returns the most that a vector of a given length can measure along any axis. */
  double magnified(double length) {
    return sine == 0 ? length : length / sine;
  }

  /** Returns the centre. */
  public Point centre() {
    return at(centre, 0);
  }

  /** Returns a unit axis: along u, along v, or normal to both. */
  public Point axis(int axis) {
    return at(axes, 3 * axis);
  }

  /** Returns half the extent along an axis. */
  public double half(int axis) {
    return halves[axis];
  }

  /** Returns the radius of a ball about the centre that holds the box. */
  public double radius() {
    return halves[0] + halves[1] + halves[2];
  }

  /** Returns the scalar product of an axis with a vector. */
  public double along(int axis, double x, double y, double z) {
    return axes[3 * axis] * x + axes[3 * axis + 1] * y + axes[3 * axis + 2] * z;
  }

  /** Returns the most that the scalar product with a vector differs from that of the centre. */
  public double reach(double x, double y, double z) {
    return halves[0] * Math.abs(along(0, x, y, z))
        + halves[1] * Math.abs(along(1, x, y, z))
        + halves[2] * Math.abs(along(2, x, y, z));
  }

  /** Returns true only if the boxes are more than a gap apart; false means "unsure". */
  public boolean isApart(Box other, double gap) {
    return hasFaceBefore(other, gap) || other.hasFaceBefore(this, gap);
  }

  private boolean hasFaceBefore(Box other, double gap) {
    double x = other.centre[0] - centre[0];
    double y = other.centre[1] - centre[1];
    double z = other.centre[2] - centre[2];
    for (int axis = 2; axis >= 0; axis--) {
      double reach = other.reach(duals[3 * axis], duals[3 * axis + 1], duals[3 * axis + 2]);
      double room = Math.abs(coordinate(axis, x, y, z)) - halves[axis] - reach;
      if (room > (axis == 2 ? gap : magnified(gap))) {
        return true;
      }
    }
    return false;
  }

  /** Returns true only if all points, given as x, y, z, lie beyond one face by more than a gap. */
  public boolean isApart(double[] points, double gap) {
    for (int axis = 2; axis >= 0; axis--) {
      double limit = halves[axis] + (axis == 2 ? gap : magnified(gap));
      boolean above = true;
      boolean below = true;
      for (int i = 0; i < points.length && (above || below); i += 3) {
        double along =
            coordinate(
                axis, points[i] - centre[0], points[i + 1] - centre[1], points[i + 2] - centre[2]);
        above &= along > limit;
        below &= along < -limit;
      }
      if (above || below) {
        return true;
      }
    }
    return false;
  }
}
