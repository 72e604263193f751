package dev.locus.exact.patch;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.List;

/**
 * A part of a smooth map from the unit square into space, known in floating point with bounds on
 * the error. The part has parameters of its own, which also run from 0 to 1.
 */
public interface Enclosure {
  /** Returns the range of the whole map's parameter that this part covers. */
  Interval range(int direction);

  /** Returns whether the map depends on a parameter. */
  boolean varies(int direction);

  /** Returns a box around the part. */
  Box box();

  /** Returns a bound on the error of each coordinate of a point. */
  double accuracy();

  /** Returns the parts below and above a share of the way along one direction. */
  List<? extends Enclosure> split(int direction, double share);

  /** Returns what lies along a side of this part. */
  Enclosure side(Side side);

  /** Returns bounds on the scalar product of the part's points with a vector. */
  double[] extent(Point along);

  /** Returns bounds on the derivative of that product in one of the part's own parameters. */
  double[] slope(int direction, Point along);

  /** Returns about the length of the part in one direction. */
  double length(int direction);

  /** Returns the point and both partial derivatives, in the part's own parameters. */
  Point[] jet(double s, double t);

  /** Returns a bound on the error of the scalar product of a point with a vector. */
  default double slack(Point along) {
    return 2 * accuracy() * (Math.abs(along.x()) + Math.abs(along.y()) + Math.abs(along.z()));
  }

  /** Returns the point at the part's own parameters. */
  default Point point(double s, double t) {
    return jet(s, t)[0];
  }
}
