package dev.locus.surface.pair;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Metric;
import dev.locus.tool.trace.Track;

/**
 * Cursors on a tile of each surface. Its points have the tiles' unit parameters, and coordinates
 * relative to the first tile, so that placement far from the origin costs no digits. Side 0 is the
 * first surface and side 1 the second; parameter k, from 0 to 3, is axis k % 2 of side k / 2.
 */
public final class Couple implements Metric {
  private static final int MAX_STEPS = 16;

  /** Residuals that fall to this share in one step are converging quadratically. */
  private static final double QUADRATIC = 1e-2;

  private final Block.Pair tiles;
  private final PatchSheet[] sheets;
  private final double tolerance;
  private final double noise;

  /** Creates the cursors. */
  public Couple(Block.Pair tiles, double tolerance) {
    Tile a = tiles.a();
    Tile b = tiles.b();
    Point frame = a.patch().origin();
    this.tiles = tiles;
    sheets = new PatchSheet[] {new PatchSheet(a.patch(), frame), new PatchSheet(b.patch(), frame)};
    this.tolerance = tolerance;
    noise = 8 * Math.ulp(a.patch().radius() + b.patch().radius());
  }

  /** Returns limits for a projection that reach beyond a tile by a share of it. */
  public static double[] limits(double beyond) {
    return new double[] {0 - beyond, 1 + beyond, 0 - beyond, 1 + beyond};
  }

  /** Returns the tile of a side. */
  public Tile tile(int side) {
    return side == 0 ? tiles.a() : tiles.b();
  }

  /** Returns the two tiles. */
  public Block.Pair tiles() {
    return tiles;
  }

  /** Returns the cursor of a side. */
  public PatchSheet sheet(int side) {
    return sheets[side];
  }

  /** Returns the point that coordinates are relative to. */
  public Point frame() {
    return tile(0).patch().origin();
  }

  /** Returns the tolerance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the largest gap that is read as contact. */
  public double contact() {
    return Levels.CONTACT * tolerance;
  }

  /** Returns the size of the rounding noise in a point. */
  public double noise() {
    return noise;
  }

  /** Returns whether the surface goes on smoothly past end 0 or 1 of parameter k. */
  public boolean isSmoothAt(int k, int end) {
    return tile(k / 2).isSmoothAt(k % 2, end);
  }

  /** Moves both cursors to the parameters of a point. */
  public void moveTo(double[] point) {
    sheets[0].evaluate(point[3], point[4]);
    sheets[1].evaluate(point[5], point[6]);
  }

  /** Writes the point midway between the cursors, and returns the gap between them. */
  public double read(double[] point) {
    return Meeting.read(sheets[0], sheets[1], point);
  }

  /** Returns the sine of the angle between the normals at the cursors. */
  public double sine() {
    return sheets[0].normal().cross(sheets[1].normal()).length();
  }

  /**
   * Moves a point to where parameter k has a value, and its other three to the nearest point of the
   * other tile. Returns the gap.
   */
  public double pin(double[] point, int k, double value) {
    int running = Track.PARAMETERS + (k ^ 1);
    point[Track.PARAMETERS + k] = value;
    point[running] = Math.max(0, Math.min(1, point[running]));
    moveTo(point);
    sheets[1 - k / 2].project(sheets[k / 2].point(), limits(0));
    return read(point);
  }

  @Override
  public void speeds(double[] point, double[] speeds) {
    moveTo(point);
    for (int k = 0; k < 4; k++) {
      speeds[Track.PARAMETERS + k] = sheets[k / 2].speed(k % 2);
    }
  }

  /**
   * Moves a point onto both patches by Newton's method, with parameter k fixed.
   *
   * @return whether it got there, to rounding error; if not, the point is left anywhere
   */
  public boolean solve(double[] point, int k) {
    PatchSheet held = sheets[k / 2];
    PatchSheet free = sheets[1 - k / 2];
    int moving = Track.PARAMETERS + (k ^ 1);
    int first = Track.PARAMETERS + 2 - (k & 2);
    double previous = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      moveTo(point);
      // Solves free.u·du + free.v·dv − t·dw = r by Cramer's rule; t is the held side's free
      // tangent.
      double rx = held.x - free.x;
      double ry = held.y - free.y;
      double rz = held.z - free.z;
      double tx = k % 2 == 0 ? held.xv : held.xu;
      double ty = k % 2 == 0 ? held.yv : held.yu;
      double tz = k % 2 == 0 ? held.zv : held.zu;
      double nx = free.yu * free.zv - free.zu * free.yv;
      double ny = free.zu * free.xv - free.xu * free.zv;
      double nz = free.xu * free.yv - free.yu * free.xv;
      double scale = 1 / (nx * tx + ny * ty + nz * tz);
      double dw = -(nx * rx + ny * ry + nz * rz) * scale;
      double cx = ty * rz - tz * ry;
      double cy = tz * rx - tx * rz;
      double cz = tx * ry - ty * rx;
      double du = (cx * free.xv + cy * free.yv + cz * free.zv) * scale;
      double dv = -(cx * free.xu + cy * free.yu + cz * free.zu) * scale;
      double residual = Math.sqrt(rx * rx + ry * ry + rz * rz);
      if (!Double.isFinite(du + dv + dw)) {
        return false;
      }
      point[moving] += dw;
      point[first] += du;
      point[first + 1] += dv;
      point[0] = held.x + dw * tx;
      point[1] = held.y + dw * ty;
      point[2] = held.z + dw * tz;
      // Convergence is quadratic, so the last two residuals foretell what this step has left.
      double rate = residual / previous;
      if (residual <= noise || (rate < QUADRATIC && residual * rate * rate <= 0.1 * noise)) {
        return true;
      }
      previous = residual;
    }
    return false;
  }

  /** Returns a point of the surfaces with the unit parameters of the tiles. */
  public double[] toTiles(double[] point) {
    double[] own = point.clone();
    for (int k = 0; k < 4; k++) {
      double start = tile(k / 2).toSurface(k % 2, 0);
      int c = Track.PARAMETERS + k;
      own[c] = (point[c] - start) / (tile(k / 2).toSurface(k % 2, 1) - start);
    }
    return own;
  }

  /** Turns points that follow each other into absolute coordinates and surface parameters. */
  public double[] toSurfaces(double[] points) {
    Point frame = frame();
    double[] placed = new double[points.length];
    for (int at = 0; at < points.length; at += Track.WIDTH) {
      placed[at] = points[at] + frame.x();
      placed[at + 1] = points[at + 1] + frame.y();
      placed[at + 2] = points[at + 2] + frame.z();
      for (int k = 0; k < 4; k++) {
        int c = at + Track.PARAMETERS + k;
        placed[c] = tile(k / 2).toSurface(k % 2, points[c]);
      }
    }
    return placed;
  }
}
