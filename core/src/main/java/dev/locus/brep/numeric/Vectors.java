package dev.locus.brep.numeric;

import dev.locus.geometry.Point;
import java.util.Locale;

/** What solids need of points beyond their own methods. */
public final class Vectors {
  /** The origin. */
  public static final Point ZERO = new Point(0, 0, 0);

  private Vectors() {}

  /** Returns the point that starts at an index of an array. */
  public static Point at(double[] numbers, int index) {
    return new Point(numbers[index], numbers[index + 1], numbers[index + 2]);
  }

  /** Returns the point with the given two or three coordinates. */
  public static Point of(double... coordinates) {
    return new Point(coordinates[0], coordinates[1], coordinates.length > 2 ? coordinates[2] : 0);
  }

  /** Returns the first coordinates of a point. */
  public static double[] toArray(Point p, int dimension) {
    return dimension == 2 ? new double[] {p.x(), p.y()} : new double[] {p.x(), p.y(), p.z()};
  }

  /** Returns x for axis 0 and y for axis 1. */
  public static double coordinate(Point p, int axis) {
    return axis == 0 ? p.x() : p.y();
  }

  /** Returns a vector at length one, or as it is if it is zero. */
  public static Point unit(Point vector) {
    double length = vector.length();
    return length > 0 ? vector.times(1 / length) : vector;
  }

  /** Returns the point at a share of the way from one to another. */
  public static Point between(Point from, Point to, double share) {
    return from.plus(to.minus(from).times(share));
  }

  /** Returns the share of the way along a segment at which it is nearest to a point. */
  public static double shareOf(Point p, Point from, Point to) {
    Point chord = to.minus(from);
    double square = chord.dot(chord);
    return square > 0 ? Math.max(0, Math.min(1, p.minus(from).dot(chord) / square)) : 0;
  }

  /** Returns the distance from a point to a segment. */
  public static double distanceToSegment(Point p, Point from, Point to) {
    return p.distance(between(from, to, shareOf(p, from, to)));
  }

  /** Returns a unit vector at right angles to another. */
  public static Point across(Point vector) {
    boolean nearX = Math.abs(vector.x()) > 0.7 * vector.length();
    return unit(vector.cross(nearX ? new Point(0, 1, 0) : new Point(1, 0, 0)));
  }

  /** Returns a point as a user reads it. */
  public static String text(Point p) {
    return String.format(Locale.ROOT, "(%.6g, %.6g, %.6g)", p.x() + 0.0, p.y() + 0.0, p.z() + 0.0);
  }
}
