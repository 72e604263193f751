package dev.locus.exact.patch;

import dev.locus.exact.algebra.Ball;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.function.DoubleBinaryOperator;

/** A closed box along the axes of space. */
public record Box(Point low, Point high) {

  /** Returns the box around a point, out to a distance along each axis. */
  public static Box around(Point point, double margin) {
    Point corner = new Point(margin, margin, margin);
    return new Box(point.minus(corner), point.plus(corner));
  }

  /** Returns a box that holds three intervals. */
  public static Box of(Ball[] sides) {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int c = 0; c < 3; c++) {
      low[c] = sides[c].below();
      high[c] = sides[c].above();
    }
    return new Box(new Point(low[0], low[1], low[2]), new Point(high[0], high[1], high[2]));
  }

  /** Returns one coordinate of a point. */
  public static double coordinate(Point point, int axis) {
    return axis == 0 ? point.x() : axis == 1 ? point.y() : point.z();
  }

  /** Returns the unit vector along an axis. */
  public static Point unit(int axis) {
    return new Point(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
  }

  /** Returns the extent of a finite box along an axis. */
  public Interval range(int axis) {
    return new Interval(coordinate(low, axis), coordinate(high, axis));
  }

  /** Returns the smallest box that holds both. */
  public Box hull(Box other) {
    return new Box(each(low, other.low, Math::min), each(high, other.high, Math::max));
  }

  /** Returns the common part of two boxes that meet. */
  public Box common(Box other) {
    return new Box(each(low, other.low, Math::max), each(high, other.high, Math::min));
  }

  private static Point each(Point a, Point b, DoubleBinaryOperator choice) {
    return new Point(
        choice.applyAsDouble(a.x(), b.x()),
        choice.applyAsDouble(a.y(), b.y()),
        choice.applyAsDouble(a.z(), b.z()));
  }

  /** Returns whether the two share a point. */
  public boolean meets(Box other) {
    return !(isBeyond(other) || other.isBeyond(this));
  }

  /** Returns whether this holds all of another. */
  public boolean holds(Box other) {
    return hull(other).equals(this);
  }

  private boolean isBeyond(Box other) {
    return low.x() > other.high.x() || low.y() > other.high.y() || low.z() > other.high.z();
  }

  /** Returns the centre. */
  public Point centre() {
    return low.plus(high).times(0.5);
  }

  /** Returns the length of the diagonal. */
  public double diameter() {
    return low.distance(high);
  }
}
