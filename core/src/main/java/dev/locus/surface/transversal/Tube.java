package dev.locus.surface.transversal;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Levels;
import dev.locus.tool.cull.Box;
import dev.locus.tool.cull.Cell;
import java.util.Arrays;

/**
 * The parametric Krawczyk test on a pair of regular cells. One object is reused for many pairs.
 *
 * <p>In the cells' own coordinates z, the difference of the patches is c + J·z + a deviation. With
 * the coordinate {@link #driver} as the parameter, and the inverse of the other three columns of J,
 * every solution has z[j] = offset[j] + rate[j]·z[driver] ± width[j]: it lies in a straight tube.
 * If the tube misses the cells, they do not meet. If it stays within the reach of the bounds, and
 * the deviation is a contraction there, each value of the driver has exactly one solution.
 */
final class Tube {
  /** What the test has proved. */
  enum Verdict {
    /** The cells are more than the tolerance apart. */
    EMPTY,
    /** One arc, and the zone of contact about it lies within the reach of the bounds. */
    ARC,
    /** One arc, but the zone is wider than the cells. */
    WIDE_ARC,
    /** Nothing. */
    UNSURE
  }

  /** Below 1 by far more than rounding error, which the test does not otherwise track. */
  private static final double CONTRACTION = 0.9;

  /** Arcs run this far past their cells, so that those of neighbours overlap. */
  private static final double OVERLAP = 0.04;

  /** Planes nearer to parallel than this sine leave too few digits in the inverse. */
  static final double MIN_SINE = 1e-9;

  final double[] offset = new double[4];
  final double[] rate = new double[4];

  /** How much a deviation along each axis of each cell's box widens the tube. */
  final double[] leverage = new double[6];

  int driver;

  /** The range of the driver over which the arc is proved. */
  double from;

  double to;

  /** The sine of the angle between the planes of the cells. */
  double sine;

  /** Whether the driver rises in the direction of n₁ × n₂. */
  boolean rising;

  private final double tolerance;

  /** The four columns of J, one after the other. */
  private final double[] columns = new double[12];

  private final double[] minors = new double[4];
  private final double[] width = new double[4];
  private final double[] zone = new double[4];

  Tube(double tolerance) {
    this.tolerance = tolerance;
  }

  Verdict test(CellPair pair) {
    Cell a = pair.a();
    Cell b = pair.b();
    sine = a.box().axis(2).cross(b.box().axis(2)).length();
    if (!(sine > MIN_SINE)) {
      return Verdict.UNSURE;
    }
    double contraction = invert(a, b);
    from = -1 - zone[driver];
    to = 1 + zone[driver];
    boolean fits = true;
    boolean narrow = zone[driver] <= 0.5 * (Cell.REACH - 1);
    for (int j = 0; j < 4; j++) {
      if (j != driver) {
        // A point of near contact differs from a solution by at most the zone, in each coordinate.
        restrict(j, 1 + width[j] + zone[j]);
        fits &= 1 + 2 * width[j] + OVERLAP <= Cell.REACH;
        narrow &= 1 + 2 * width[j] + zone[j] <= Cell.REACH;
      }
    }
    if (from > to) {
      return Verdict.EMPTY;
    }
    if (!(fits && contraction <= CONTRACTION)) {
      return Verdict.UNSURE;
    }
    to = Math.min(Cell.REACH - OVERLAP, 1 + OVERLAP + zone[driver]);
    from = -to;
    for (int j = 0; j < 4; j++) {
      if (j != driver) {
        restrict(j, Math.min(Cell.REACH - width[j], 1 + width[j] + zone[j] + OVERLAP));
      }
    }
    return narrow ? Verdict.ARC : Verdict.WIDE_ARC;
  }

  /** Fills in the tube, and returns the Lipschitz constant of the deviation. */
  private double invert(Cell a, Cell b) {
    for (int axis = 0; axis < 2; axis++) {
      setColumn(axis, a.box().axis(axis).times(a.length(axis)));
      setColumn(2 + axis, b.box().axis(axis).times(-b.length(axis)));
    }
    Point normalA = column(0).cross(column(1));
    Point normalB = column(2).cross(column(3));
    // The kernel of J, with the sign that moves the point along n₁ × n₂.
    minors[0] = -column(1).dot(normalB);
    minors[1] = column(0).dot(normalB);
    minors[2] = -column(3).dot(normalA);
    minors[3] = column(2).dot(normalA);
    driver = 0;
    for (int j = 1; j < 4; j++) {
      driver = Math.abs(minors[j]) > Math.abs(minors[driver]) ? j : driver;
    }
    rising = minors[driver] > 0;
    Point apart = a.box().centre().minus(b.box().centre());
    double contact = Levels.CONTACT * tolerance;
    zone[driver] = contact / column(driver).length();
    offset[driver] = 0;
    rate[driver] = 1;
    Arrays.fill(leverage, 0);
    double contraction = 0;
    for (int i = 1; i < 4; i++) {
      int j = (driver + i) & 3;
      Point across = column((driver + i % 3 + 1) & 3).cross(column((driver + (i + 1) % 3 + 1) & 3));
      Point row = across.times(1 / across.dot(column(j)));
      offset[j] = -row.dot(apart);
      rate[j] = minors[j] / minors[driver];
      zone[j] = contact * row.length();
      width[j] = 0;
      contraction =
          Math.max(
              contraction,
              measure(a, 0, j, row.x(), row.y(), row.z())
                  + measure(b, 1, j, row.x(), row.y(), row.z()));
    }
    return contraction;
  }

  private void setColumn(int j, Point column) {
    columns[3 * j] = column.x();
    columns[3 * j + 1] = column.y();
    columns[3 * j + 2] = column.z();
  }

  private Point column(int j) {
    return new Point(columns[3 * j], columns[3 * j + 1], columns[3 * j + 2]);
  }

  /** Adds a cell's deviation to the width of a row, and returns its part of the contraction. */
  private double measure(Cell cell, int side, int j, double x, double y, double z) {
    Box box = cell.box();
    double contraction = 0;
    for (int axis = 0; axis < 3; axis++) {
      double lever = Math.abs(box.along(axis, x, y, z));
      leverage[3 * side + axis] += lever;
      width[j] += lever * cell.deviation(axis);
      contraction += driver == 2 * side ? 0 : lever * cell.slope(0, axis);
      contraction += driver == 2 * side + 1 ? 0 : lever * cell.slope(1, axis);
    }
    return contraction;
  }

  /** Keeps the part of the driver's range where the axis of the tube has |z[j]| ≤ limit. */
  private void restrict(int j, double limit) {
    double first = (-limit - offset[j]) / rate[j];
    double second = (limit - offset[j]) / rate[j];
    double low = first < second ? first : second;
    double high = first < second ? second : first;
    from = low > from ? low : from;
    to = high < to ? high : to;
  }
}
