package dev.locus.tool.cull;

import dev.locus.geometry.NurbsSurface;
import dev.locus.geometry.Point;
import dev.locus.geometry.Surface;
import dev.locus.tool.bezier.Patch;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** A surface as a grid of tiles, one for each pair of knot spans of its NURBS form. */
public final class Atlas {
  private final Surface surface;
  private final NurbsSurface nurbs;
  private final Axis[] axes;
  private final AtomicReferenceArray<Tile> tiles;
  private final Block root;

  /** Prepares a surface. Tiles and boxes are made when they are first needed. */
  public Atlas(Surface surface) {
    this.surface = surface;
    nurbs = surface.toNurbs();
    axes = new Axis[] {new Axis(nurbs, 0), new Axis(nurbs, 1)};
    tiles = new AtomicReferenceArray<>(axes[0].count() * axes[1].count());
    root = new Block(this, 0, axes[0].count(), 0, axes[1].count());
  }

  /** Returns the surface as it was given. */
  public Surface surface() {
    return surface;
  }

  /** Returns the spans in u for axis 0, in v for axis 1. */
  public Axis axis(int axis) {
    return axes[axis];
  }

  /** Returns the top of the hierarchy. */
  public Block root() {
    return root;
  }

  /** Returns the lowest and highest u, then v, of the NURBS form. */
  public double[] limits() {
    return new double[] {
      axes[0].knots.low(), axes[0].knots.high(), axes[1].knots.low(), axes[1].knots.high()
    };
  }

  /** Returns the tile of span i in u and span j in v; always the same object. */
  public Tile tile(int i, int j) {
    int index = i * axes[1].count() + j;
    if (tiles.get(index) == null) {
      tiles.compareAndSet(index, null, new Tile(this, i, j, extract(i, j)));
    }
    return tiles.get(index);
  }

  private Patch extract(int spanU, int spanV) {
    int m = nurbs.degreeU();
    int n = nurbs.degreeV();
    int firstI = axes[0].firstOfNet(spanU);
    int firstJ = axes[1].firstOfNet(spanV);
    Point origin = nurbs.controlPoint(firstI + m / 2, firstJ + n / 2);
    double unit = nurbs.weight(firstI + m / 2, firstJ + n / 2);
    double[] net = new double[Patch.WIDTH * (m + 1) * (n + 1)];
    boolean rational = false;
    for (int i = 0, at = 0; i <= m; i++) {
      for (int j = 0; j <= n; j++) {
        Point point = nurbs.controlPoint(firstI + i, firstJ + j).minus(origin);
        double weight = nurbs.weight(firstI + i, firstJ + j) / unit;
        rational |= weight != 1;
        net[at++] = weight * point.x();
        net[at++] = weight * point.y();
        net[at++] = weight * point.z();
        net[at++] = weight;
      }
    }
    int row = Patch.WIDTH * (n + 1);
    axes[0].toBezier(spanU, net, 0, row);
    for (int i = 0; i <= m; i++) {
      axes[1].toBezier(spanV, net, i * row, Patch.WIDTH);
    }
    return new Patch(m, n, net, origin, rational);
  }

  /** Returns a box around the control points that bear on a block of spans. */
  Box enclose(int fromU, int toU, int fromV, int toV) {
    int firstI = axes[0].firstBearing(fromU);
    int firstJ = axes[1].firstBearing(fromV);
    int rows = axes[0].lastBearing(toU - 1) - firstI + 1;
    int columns = axes[1].lastBearing(toV - 1) - firstJ + 1;
    double[] grid = new double[3 * rows * columns];
    double largest = 0;
    for (int i = 0, at = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        Point point = nurbs.controlPoint(firstI + i, firstJ + j);
        grid[at++] = point.x();
        grid[at++] = point.y();
        grid[at++] = point.z();
        double square = point.dot(point);
        largest = square > largest ? square : largest;
      }
    }
    return Box.around(grid, columns, new Point(0, 0, 0), 16 * Math.ulp(Math.sqrt(largest)));
  }
}
