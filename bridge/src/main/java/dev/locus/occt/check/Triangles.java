package dev.locus.occt.check;

import dev.locus.geometry.Frame;
import dev.locus.geometry.Point;
import java.util.Arrays;

/** The oriented triangles that bound some solids. */
public final class Triangles {
  /** No triangles at all. */
  public static final Triangles NONE = new Triangles(new double[0], new int[0]);

  private final Point[] points;
  private final int[] corners;

  /** Takes x, y and z of each point, and three points for each triangle. */
  public Triangles(double[] coordinates, int[] corners) {
    this(new Point[coordinates.length / 3], corners);
    Arrays.setAll(
        points, i -> new Point(coordinates[3 * i], coordinates[3 * i + 1], coordinates[3 * i + 2]));
  }

  private Triangles(Point[] points, int[] corners) {
    this.points = points;
    this.corners = corners;
  }

  /** Returns the volume that the triangles enclose. */
  public double volume() {
    double sum = 0;
    for (int t = 0; t < count(); t++) {
      Point first = corner(t, 0);
      sum += first.minus(points[0]).dot(corner(t, 1).minus(first).cross(corner(t, 2).minus(first)));
    }
    return sum / 6;
  }

  Triangles in(Frame frame) {
    return new Triangles(
        Arrays.stream(points).map(frame::coordinates).toArray(Point[]::new), corners);
  }

  int count() {
    return corners.length / 3;
  }

  Point corner(int triangle, int which) {
    return points[corners[3 * triangle + which]];
  }

  /** Returns the least and greatest x, then the least and greatest y. */
  double[] shadow() {
    var x = Arrays.stream(points).mapToDouble(Point::x).summaryStatistics();
    var y = Arrays.stream(points).mapToDouble(Point::y).summaryStatistics();
    return new double[] {x.getMin(), x.getMax(), y.getMin(), y.getMax()};
  }
}
