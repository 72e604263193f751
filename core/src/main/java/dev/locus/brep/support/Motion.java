package dev.locus.brep.support;

import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;

/** A similarity: the images of the three unit vectors, and of the origin. */
public record Motion(Point x, Point y, Point z, Point shift) {
  /** The motion that moves nothing. */
  public static final Motion NONE =
      new Motion(Frame.WORLD.x(), Frame.WORLD.y(), Frame.WORLD.z(), Vectors.ZERO);

  /** Files give matrices to 15 digits, so a scale this near to one is meant to be one. */
  private static final double ROUNDING = 1e-11;

  /** Returns the motion that takes the coordinate axes to a frame. */
  public static Motion to(Frame frame) {
    return new Motion(frame.x(), frame.y(), frame.z(), frame.origin());
  }

  /** Returns a shift by a vector. */
  public static Motion by(Point shift) {
    return new Motion(NONE.x, NONE.y, NONE.z, shift);
  }

  /** Returns a turn by an angle in radians about an axis through a centre. */
  public static Motion turn(Point centre, Point axis, double angle) {
    Point k = Vectors.unit(axis);
    Point[] images = {NONE.x, NONE.y, NONE.z};
    for (int i = 0; i < images.length; i++) {
      Point along = k.times(k.dot(images[i]));
      Point across = images[i].minus(along).times(Math.cos(angle));
      images[i] = along.plus(across).plus(k.cross(images[i]).times(Math.sin(angle)));
    }
    Motion linear = new Motion(images[0], images[1], images[2], Vectors.ZERO);
    return new Motion(images[0], images[1], images[2], centre.minus(linear.vector(centre)));
  }

  /** Returns the image of a vector. */
  public Point vector(Point v) {
    return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
  }

  /** Returns the image of a point. */
  public Point point(Point p) {
    return isNone() ? p : vector(p).plus(shift);
  }

  /** Returns the image of a frame, with unit vectors. */
  public Frame frame(Frame f) {
    return new Axes(point(f.origin()), vector(f.z()), vector(f.x()), vector(f.y())).frame();
  }

  /** Returns the motion that is another followed by this one. */
  public Motion after(Motion first) {
    if (isNone() || first.isNone()) {
      return isNone() ? first : this;
    }
    return new Motion(vector(first.x), vector(first.y), vector(first.z), point(first.shift));
  }

  /** Returns the motion that undoes this one. */
  public Motion inverse() {
    double scale = 1 / x.dot(y.cross(z));
    Point a = y.cross(z).times(scale);
    Point b = z.cross(x).times(scale);
    Point c = x.cross(y).times(scale);
    return new Motion(
        new Point(a.x(), b.x(), c.x()),
        new Point(a.y(), b.y(), c.y()),
        new Point(a.z(), b.z(), c.z()),
        new Point(-a.dot(shift), -b.dot(shift), -c.dot(shift)));
  }

  /** Returns the factor on lengths. */
  public double scale() {
    double scale = x.length();
    return Math.abs(scale - 1) <= ROUNDING ? 1 : scale;
  }

  /** Returns whether the motion moves nothing. */
  public boolean isNone() {
    return equals(NONE);
  }

  /** Returns whether the motion is another but for rounding. */
  public boolean isNear(Motion other) {
    return x.distance(other.x) + y.distance(other.y) + z.distance(other.z) <= ROUNDING
        && shift.distance(other.shift) <= ROUNDING * (1 + shift.length());
  }
}
