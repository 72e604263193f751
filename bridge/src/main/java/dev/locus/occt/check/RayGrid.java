package dev.locus.occt.check;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A square grid of rays along z, with the places where each enters and leaves some meshes. */
final class RayGrid {
  static final int SIDE = 64;

  /**
   * A place where a ray passes through a mesh.
   *
   * @param step 1 on entering, −1 on leaving
   * @param steepness the sine of the angle between the ray and the mesh
   */
  record Hit(double z, int mesh, int step, double steepness) {}

  private final double lowX;
  private final double lowY;
  private final double stepX;
  private final double stepY;
  private final List<List<Hit>> rays = new ArrayList<>();

  /** Spreads the rays over a {@linkplain Triangles#shadow shadow}. */
  RayGrid(double[] shadow, List<Triangles> meshes) {
    stepX = (shadow[1] - shadow[0]) / SIDE;
    stepY = (shadow[3] - shadow[2]) / SIDE;
    lowX = shadow[0] + stepX / 2;
    lowY = shadow[2] + stepY / 2;
    for (int i = 0; i < SIDE * SIDE; i++) {
      rays.add(new ArrayList<>(0));
    }
    for (int m = 0; m < meshes.size(); m++) {
      Triangles mesh = meshes.get(m);
      for (int t = 0; t < mesh.count(); t++) {
        pierce(m, mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2));
      }
    }
  }

  List<Hit> hits(int ray) {
    return rays.get(ray);
  }

  Point point(int ray, double z) {
    int row = ray / SIDE;
    return new Point(lowX + stepX * row, lowY + stepY * (ray % SIDE), z);
  }

  private void pierce(int mesh, Point a, Point b, Point c) {
    int firstI = first(Math.min(a.x(), Math.min(b.x(), c.x())) - lowX, stepX);
    int lastI = last(Math.max(a.x(), Math.max(b.x(), c.x())) - lowX, stepX);
    int firstJ = first(Math.min(a.y(), Math.min(b.y(), c.y())) - lowY, stepY);
    int lastJ = last(Math.max(a.y(), Math.max(b.y(), c.y())) - lowY, stepY);
    for (int i = firstI; i <= lastI; i++) {
      for (int j = firstJ; j <= lastJ; j++) {
        Point p = point(i * SIDE + j, 0);
        double wa = area(p, b, c);
        double wb = area(p, c, a);
        double wc = area(p, a, b);
        if (wa * wb > 0 && wa * wc > 0) {
          double z = (wa * a.z() + wb * b.z() + wc * c.z()) / (wa + wb + wc);
          Point normal = b.minus(a).cross(c.minus(a));
          rays.get(i * SIDE + j)
              .add(new Hit(z, mesh, wa < 0 ? 1 : -1, Math.abs(normal.z()) / normal.length()));
        }
      }
    }
  }

  private static int first(double offset, double step) {
    return (int) Math.max(0, Math.ceil(offset / step));
  }

  private static int last(double offset, double step) {
    return (int) Math.min(SIDE - 1, Math.floor(offset / step));
  }

  private static double area(Point p, Point q, Point r) {
    return (q.x() - p.x()) * (r.y() - p.y()) - (q.y() - p.y()) * (r.x() - p.x());
  }
}
