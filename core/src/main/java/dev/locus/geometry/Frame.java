package dev.locus.geometry;

/**
 * An origin with three perpendicular unit vectors, which places a conic or an analytic surface. It
 * may be left-handed.
 */
public record Frame(Point origin, Point x, Point y, Point z) {
  /** CAD files give directions to about ten digits; anything coarser is a mistake. */
  private static final double SKEW = 1e-9;

  /** The frame of the coordinate axes. */
  public static final Frame WORLD =
      new Frame(new Point(0, 0, 0), new Point(1, 0, 0), new Point(0, 1, 0), new Point(0, 0, 1));

  /** Checks that the origin is finite and the axes are orthonormal. */
  public Frame {
    if (!Double.isFinite(origin.length())) {
      throw new IllegalArgumentException("the origin of a frame must be finite, not " + origin);
    }
    double stretch = Math.abs(x.dot(x) - 1) + Math.abs(y.dot(y) - 1) + Math.abs(z.dot(z) - 1);
    double shear = Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x));
    if (!(stretch + shear <= SKEW)) {
      throw new IllegalArgumentException("the axes of a frame must be perpendicular unit vectors");
    }
  }

  /** Returns the right-handed frame with z along an axis and x as near as can be to a reference. */
  public static Frame of(Point origin, Point axis, Point reference) {
    Point z = axis.times(1 / axis.length());
    Point across = z.cross(reference);
    Point y = across.times(1 / across.length());
    return new Frame(origin, y.cross(z), y, z);
  }

  /** Returns the point that has the given coordinates in this frame. */
  public Point point(double a, double b, double c) {
    return new Point(
        origin.x() + (a * x.x() + b * y.x() + c * z.x()),
        origin.y() + (a * x.y() + b * y.y() + c * z.y()),
        origin.z() + (a * x.z() + b * y.z() + c * z.z()));
  }

  /** Returns the coordinates of a point in this frame. */
  public Point coordinates(Point point) {
    Point offset = point.minus(origin);
    return new Point(offset.dot(x), offset.dot(y), offset.dot(z));
  }
}
