package dev.locus.models.generate;

import dev.locus.geometry.Point;
import java.util.List;

/** An affine map of the plane: (s, t) goes to origin + s first + t second. */
record Frame(Point origin, Point first, Point second) {
  static final Frame UNIT = box(0, 0, 1, 1);

  /** Maps [−1, 1]² to the box with this centre and these half widths. */
  static Frame box(double x, double y, double halfX, double halfY) {
    return new Frame(new Point(x, y, 0), new Point(halfX, 0, 0), new Point(0, halfY, 0));
  }

  /** Turns the axes about the frame's own origin. */
  Frame turned(double cos, double sin) {
    return new Frame(origin, turn(first, cos, sin), turn(second, cos, sin));
  }

  private static Point turn(Point p, double cos, double sin) {
    return new Point(cos * p.x() - sin * p.y(), sin * p.x() + cos * p.y(), 0);
  }

  Point apply(Point p) {
    return origin.plus(first.times(p.x())).plus(second.times(p.y()));
  }

  /** Returns f in this frame's own coordinates. */
  Polynomial pull(Polynomial f) {
    return f.of(
        Polynomial.linear(origin.x(), first.x(), second.x()),
        Polynomial.linear(origin.y(), first.y(), second.y()));
  }

  /** Returns the polynomial whose zero set is the image of that of f. */
  Polynomial push(Polynomial f) {
    double determinant = first.cross(second).z();
    Point a = new Point(second.y(), -first.y(), 0).times(1 / determinant);
    Point b = new Point(-second.x(), first.x(), 0).times(1 / determinant);
    return new Frame(a.times(-origin.x()).minus(b.times(origin.y())), a, b).pull(f);
  }

  /** Returns the image of [−1, 1]², anticlockwise if the frame is right-handed. */
  Polygon square() {
    List<Point> corners =
        List.of(new Point(-1, -1, 0), new Point(1, -1, 0), new Point(1, 1, 0), new Point(-1, 1, 0));
    return new Polygon(corners.stream().map(this::apply).toList());
  }
}
