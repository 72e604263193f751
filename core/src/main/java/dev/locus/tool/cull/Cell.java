package dev.locus.tool.cull;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.spline.Knots;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of a patch, as an affine map with bounds on how far the patch and its derivatives
 * stray from it. With these, tests on a pair of cells take constant time, whatever the degree.
 *
 * <p>In the cell's own coordinates (p, q) it is [−1, 1]², and the patch is centre + p·length(0)·
 * axis(0) + q·length(1)·axis(1) + a deviation. The bounds hold for the patch's polynomial extension
 * out to ±{@link #REACH}, so that a branch on a side of the cell is interior to what is proved.
 */
public final class Cell {
  /** How far the bounds hold, in the cell's own coordinates. */
  public static final double REACH = 1.5;

  /** Narrower cells keep no net: their halves start from the patch, so errors do not add up. */
  private static final double NET_WIDTH = 0x1p-6;

  /** By degree, the matrices that take the net of a cell to that of each half, margins included. */
  private static final double[][] HALVINGS = new double[2 * (Knots.MAX_DEGREE + 1)][];

  static {
    for (int i = 2; i < HALVINGS.length; i++) {
      double start = 0.25 + (i % 2 - 0.5) / (2 * REACH);
      HALVINGS[i] = Bernstein.restriction(i / 2, start, start + 0.5);
    }
  }

  private final Patch patch;

  /** The control points over the whole reach. */
  private final double @Nullable [] kept;

  private final double[] range;
  private final Box box;
  private final double[] lengths = new double[2];

  /** Per axis of the box: deviation, its slopes by p and q, and the part of those due to twist. */
  private final double[] bounds = new double[12];

  private final boolean regular;
  private final double tilt;
  private volatile Cell @Nullable [] halvesU;
  private volatile Cell @Nullable [] halvesV;

  private Cell(Patch patch, double[] range, double reach, double[] net) {
    this.patch = patch;
    this.range = range;
    kept = reach == REACH && Math.min(width(0), width(1)) > NET_WIDTH ? net : null;
    int row = Patch.WIDTH * (patch.degreeV() + 1);
    Point p00 = corner(net, 0);
    Point p01 = corner(net, row - Patch.WIDTH);
    Point p10 = corner(net, net.length - row);
    Point p11 = corner(net, net.length - Patch.WIDTH);
    Point alongU = p10.minus(p00).plus(p11.minus(p01)).times(0.25);
    Point alongV = p01.minus(p00).plus(p11.minus(p10)).times(0.25);
    Box frame = new Box(alongU, alongV);
    regular = frame.sine > 0 && (!patch.isRational() || Deviation.hasPositiveWeights(net));
    if (!regular) {
      box = enclose(patch, patch.net(range[0], range[1], range[2], range[3]));
      tilt = Double.POSITIVE_INFINITY;
      return;
    }
    box = frame;
    lengths[0] = alongU.length() / reach;
    lengths[1] = alongV.length() / reach;
    Point middle = p00.plus(p01).plus(p10).plus(p11).times(0.25);
    Point twist = p11.minus(p10).minus(p01).plus(p00).times(0.25 / reach);
    box.moveTo(middle.plus(patch.origin()));
    double rounding = box.magnified(patch.rounding());
    double[] strays =
        Deviation.of(patch, net, box, middle, 2 * reach * lengths[0], 2 * reach * lengths[1]);
    for (int axis = 0; axis < 3; axis++) {
      box.shift(axis, strays[axis]);
      bounds[axis] = strays[3 + axis] + rounding;
      box.halves[axis] = (axis < 2 ? lengths[axis] : 0) + bounds[axis];
      bounds[3 + axis] = (strays[6 + axis] + 2 * patch.degreeU() * rounding) / (2 * reach);
      bounds[6 + axis] = (strays[9 + axis] + 2 * patch.degreeV() * rounding) / (2 * reach);
      bounds[9 + axis] = Math.abs(box.coordinate(axis, twist.x(), twist.y(), twist.z()));
    }
    tilt = boundTilt();
  }

  /** Returns the cell over a rectangle of the patch's unit parameters. */
  public static Cell of(Patch patch, double u0, double u1, double v0, double v1) {
    double marginU = 0.5 * (REACH - 1) * (u1 - u0);
    double marginV = 0.5 * (REACH - 1) * (v1 - v0);
    double[] net = patch.net(u0 - marginU, u1 + marginU, v0 - marginV, v1 + marginV);
    return new Cell(patch, new double[] {u0, u1, v0, v1}, REACH, net);
  }

  /** Returns a cell whose bounds hold over the rectangle alone, and are tighter for that. */
  public static Cell tight(Patch patch, double u0, double u1, double v0, double v1) {
    return new Cell(patch, new double[] {u0, u1, v0, v1}, 1, patch.net(u0, u1, v0, v1));
  }

  private static Point corner(double[] net, int at) {
    double scale = 1 / net[at + 3];
    return new Point(net[at] * scale, net[at + 1] * scale, net[at + 2] * scale);
  }

  static Box enclose(Patch patch, double[] net) {
    double[] grid = new double[net.length / Patch.WIDTH * 3];
    for (int i = 0; i < grid.length; i++) {
      int at = i / 3 * Patch.WIDTH;
      grid[i] = net[at + i % 3] / net[at + 3];
    }
    return Box.around(grid, patch.degreeV() + 1, patch.origin(), patch.rounding());
  }

  /** Returns the patch. */
  public Patch patch() {
    return patch;
  }

  /** Returns a box that holds the cell itself, without its extension. */
  public Box box() {
    return box;
  }

  /** Returns where the cell starts along an axis, in the patch's unit parameters. */
  public double low(int axis) {
    return range[2 * axis];
  }

  /** Returns where the cell ends along an axis. */
  public double high(int axis) {
    return range[2 * axis + 1];
  }

  /** Returns the width along an axis. */
  public double width(int axis) {
    return range[2 * axis + 1] - range[2 * axis];
  }

  /** Maps one of the cell's own coordinates to the patch's unit parameter. */
  public double at(int axis, double own) {
    return range[2 * axis] + 0.5 * (own + 1) * width(axis);
  }

  /** Returns whether the affine map is one-to-one. If not, the box is the only bound. */
  public boolean isRegular() {
    return regular;
  }

  /** Returns the length of the affine map's derivative by p for axis 0, by q for axis 1. */
  public double length(int axis) {
    return lengths[axis];
  }

  /** Returns a bound on the deviation along an axis of the box. */
  public double deviation(int boxAxis) {
    return bounds[boxAxis];
  }

  /** Returns a bound, along an axis of the box, on the deviation's derivative by p or q. */
  public double slope(int axis, int boxAxis) {
    return bounds[3 + 3 * axis + boxAxis];
  }

  /** Returns the part of both slopes that halving either axis reduces. It guides splitting only. */
  public double twist(int boxAxis) {
    return bounds[9 + boxAxis];
  }

  /**
   * Returns a bound on the tangent of the angle between any normal and the third axis of the box.
   * If it is finite, the cell is the graph of a function over the plane of the first two.
   */
  public double tilt() {
    return tilt;
  }

  private double boundTilt() {
    // The in-plane Jacobian, in coordinates along the axes, is the identity plus these.
    double uu = slope(0, 0) / lengths[0];
    double uv = slope(1, 0) / lengths[1];
    double vu = slope(0, 1) / lengths[0];
    double vv = slope(1, 1) / lengths[1];
    double determinant = (1 - uu) * (1 - vv) - uv * vu;
    if (!(uu < 1 && determinant > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double riseU = slope(0, 2) / lengths[0];
    double riseV = slope(1, 2) / lengths[1];
    double first = (riseU * (1 - vv) + riseV * vu) / determinant;
    double second = (riseV * (1 - uu) + riseU * uv) / determinant;
    double cosine = Math.sqrt(Math.max(0, 1 - box.sine * box.sine));
    return Math.sqrt(first * first + second * second + 2 * first * second * cosine) / box.sine;
  }

  /** Returns how much a unit parameter of the affine map can change over a unit of distance. */
  public double stiffness(int axis) {
    return box.magnified(0.5 * width(axis) / lengths[axis]);
  }

  /**
   * Returns the axis along which the cell is longer in space. It may move a cursor on the patch.
   */
  public int longerAxis(Sheet sheet) {
    if (tilt < Double.POSITIVE_INFINITY) {
      return lengths[0] >= lengths[1] ? 0 : 1;
    }
    double excess = 0;
    for (int sample = 0; sample < 4; sample++) {
      sheet.evaluate(at(0, sample < 2 ? -0.6 : 0.6), at(1, sample % 2 == 0 ? -0.6 : 0.6));
      excess += sheet.speed(0) * width(0) - sheet.speed(1) * width(1);
    }
    return excess >= 0 ? 0 : 1;
  }

  /** Returns half 0 or 1 of the cell along an axis. */
  public Cell half(int axis, int which) {
    Cell[] halves = axis == 0 ? halvesU : halvesV;
    if (halves == null) {
      halves = new Cell[] {cut(axis, 0), cut(axis, 1)};
      if (axis == 0) {
        halvesU = halves;
      } else {
        halvesV = halves;
      }
    }
    return halves[which];
  }

  private Cell cut(int axis, int which) {
    double[] part = range.clone();
    part[2 * axis + 1 - which] = at(axis, 0);
    if (kept == null) {
      return of(patch, part[0], part[1], part[2], part[3]);
    }
    double[] net =
        axis == 0
            ? patch.mapU(kept, HALVINGS[2 * patch.degreeU() + which])
            : patch.mapV(kept, HALVINGS[2 * patch.degreeV() + which]);
    return new Cell(patch, part, REACH, net);
  }
}
