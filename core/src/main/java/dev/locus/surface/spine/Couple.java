package dev.locus.surface.spine;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.trace.Metric;
import dev.locus.tool.trace.Track;

/**
 * Cursors on a tile of each surface. Its points have the tiles' unit parameters, and coordinates
 * relative to the first tile, so that placement far from the origin costs no digits. Side 0 is the
 * first surface and side 1 the second; parameter k, from 0 to 3, is axis k % 2 of side k / 2.
 */
public final class Couple implements Metric {
  /**
   * Gaps up to this multiple of the tolerance may be read as contact, and gaps up to 1 must be. The
   * room between lets bounds decide, and the midpoint stays within the tolerance of both inputs.
   */
  public static final double CONTACT = 1.7;

  /**
   * Gaps and features over this multiple of the tolerance must not be read as contact or points.
   */
  public static final double APART = 10;

  private static final int MAX_STEPS = 16;

  /** A witness is looked for on a grid of this many lines on each tile. */
  private static final int GRID = 4;

  /** Residuals that fall to this share in one step are converging quadratically. */
  private static final double QUADRATIC = 1e-2;

  private final Tile[] tiles;
  private final PatchSheet[] sheets;
  private final double tolerance;
  private final double noise;

  /** Creates the cursors. */
  public Couple(Tile a, Tile b, double tolerance) {
    Point frame = a.patch().origin();
    tiles = new Tile[] {a, b};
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
    return tiles[side];
  }

  /** Returns the cursor of a side. */
  public PatchSheet sheet(int side) {
    return sheets[side];
  }

  /** Returns the point that coordinates are relative to. */
  public Point frame() {
    return tiles[0].patch().origin();
  }

  /** Returns the tolerance. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the largest gap that is read as contact. */
  public double contact() {
    return CONTACT * tolerance;
  }

  /** Returns the size of the rounding noise in a point. */
  public double noise() {
    return noise;
  }

  /** Returns whether the surface goes on smoothly past end 0 or 1 of parameter k. */
  public boolean isSmoothAt(int k, int end) {
    return tiles[k / 2].isSmoothAt(k % 2, end);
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

  /** Returns how far across a transversal branch at the cursors the surfaces stay in contact. */
  public double zoneRadius() {
    double size = Math.min(sheets[0].size(), sheets[1].size());
    return Math.min(contact() / sine(), Math.max(size, contact()));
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

  /** Returns true only if the tiles face each other somewhere across a gap that is no contact. */
  public boolean hasWitness() {
    for (int i = 0; i < 2 * GRID * GRID; i++) {
      PatchSheet own = sheets[i % 2];
      PatchSheet other = sheets[1 - i % 2];
      int row = i / 2 / GRID;
      int column = i / 2 % GRID;
      own.evaluate(row / (GRID - 1.0), column / (GRID - 1.0));
      other.evaluate(0.5, 0.5);
      other.project(own.point(), limits(0));
      Point gap = own.point().minus(other.point());
      double height = Math.abs(gap.dot(other.normal()));
      double aside = gap.cross(other.normal()).length();
      if (height > contact() && aside < 0.5 * height && sine() < 0.5) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the given parameters of a point lie within both tiles. */
  public static boolean isInside(double[] point) {
    for (int c = Track.PARAMETERS; c < Track.WIDTH; c++) {
      if (!(point[c] >= 0 && point[c] <= 1)) {
        return false;
      }
    }
    return true;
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
        placed[c] = tiles[k / 2].toSurface(k % 2, points[c]);
      }
    }
    return placed;
  }
}
