package dev.locus.geometry;

/** A point or a vector in space. Planar geometry lies in z = 0. */
public record Point(double x, double y, double z) {

  /** Returns this + other. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  /** Returns this − other. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y, z - other.z);
  }

  /** Returns this vector scaled by a factor. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  /** Returns the scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the vector product this × other. */
  public Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the Euclidean distance to another point. */
  public double distance(Point other) {
    return minus(other).length();
  }
}
