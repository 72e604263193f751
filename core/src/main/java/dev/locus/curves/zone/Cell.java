package dev.locus.curves.zone;

import dev.locus.geometry.Point;
import dev.locus.tool.index.Boxes;
import org.jspecify.annotations.Nullable;

/**
 * A part of a span or a patch, with the bounds that its control points give. It lies in their
 * convex hull. A cell keeps its halves and what it has measured, so it belongs to one thread.
 */
final class Cell {
  /** Counts as this much bend when choosing what to split, so that straight cells shrink too. */
  private static final double LEAST_BEND = 1.0 / 32;

  final Net net;

  /** The cell's range in the unit parameters of its span or patch. */
  final double u0;

  final double u1;
  final double v0;
  final double v1;

  private final double[] points;
  private final double[] box;
  private double lengthU = -1;
  private double lengthV;
  private double bendU;
  private double bendV;
  private @Nullable Cone cone;
  private Cell @Nullable [] halves;

  Cell(Net net) {
    this(net, 0, 1, 0, net.isCurve() ? 0 : 1);
  }

  private Cell(Net net, double u0, double u1, double v0, double v1) {
    this.net = net;
    this.u0 = u0;
    this.u1 = u1;
    this.v0 = v0;
    this.v1 = v1;
    points = net.points();
    box = Boxes.around(points);
  }

  /** Returns the part between two fractions of one parameter. */
  Cell between(boolean inU, double from, double to) {
    Net part = net.between(inU, from, to);
    return inU
        ? new Cell(part, u(from), u(to), v0, v1)
        : new Cell(part, u0, u1, v0 + from * (v1 - v0), v0 + to * (v1 - v0));
  }

  /** Returns the first parameter at a fraction of the cell. */
  double u(double fraction) {
    return fraction == 1 ? u1 : u0 + fraction * (u1 - u0);
  }

  /** Returns the two halves, cut across the direction that is farther from straight. */
  Cell[] halves() {
    if (halves == null) {
      boolean inU = urge() == lengthU * (bendU + LEAST_BEND);
      halves = new Cell[] {between(inU, 0, 0.5), between(inU, 0.5, 1)};
    }
    return halves;
  }

  /** Returns how much halving would tighten the bounds, as a length. */
  double urge() {
    measure();
    return Math.max(lengthU * (bendU + LEAST_BEND), lengthV * (bendV + LEAST_BEND));
  }

  /** Returns about how far the cell is from flat, by bending and by twist. */
  double bulge() {
    measure();
    int side = 3 * net.degreeV;
    int last = points.length - 3;
    Point twist =
        Vectors.at(points, last)
            .minus(Vectors.at(points, last - side))
            .minus(Vectors.at(points, side).minus(Vectors.at(points, 0)));
    return lengthU * bendU + lengthV * bendV + twist.length() / 4;
  }

  /** Returns about a fifth of the angle through which the cell turns. */
  double bend() {
    measure();
    return Math.max(bendU, bendV);
  }

  /** Returns the length of the control polygon; for a patch, in its shorter direction. */
  double length() {
    measure();
    return net.isCurve() ? lengthU : Math.min(lengthU, lengthV);
  }

  /** The bend is √(κ − 1), for the pseudo-curvature κ = polygon / chord of Yu's equation 27. */
  private void measure() {
    if (lengthU >= 0) {
      return;
    }
    int row = 3 * (net.degreeV + 1);
    lengthU = 0;
    for (int start = 0; start < row; start += 3) {
      double polygon = polygon(start, row, net.degreeU);
      lengthU = Math.max(lengthU, polygon);
      bendU = Math.max(bendU, polygon - Vectors.distance(points, start, start + row * net.degreeU));
    }
    for (int start = 0; start < points.length && !net.isCurve(); start += row) {
      double polygon = polygon(start, 3, net.degreeV);
      lengthV = Math.max(lengthV, polygon);
      bendV = Math.max(bendV, polygon - Vectors.distance(points, start, start + row - 3));
    }
    bendU = bendU > 0 ? Math.sqrt(bendU / lengthU) : 0;
    bendV = bendV > 0 ? Math.sqrt(bendV / lengthV) : 0;
  }

  private double polygon(int start, int step, int sides) {
    double length = 0;
    for (int at = start; at < start + sides * step; at += step) {
      length += Vectors.distance(points, at, at + step);
    }
    return length;
  }

  /** Returns the mean of the chords along one parameter. */
  Point chord(boolean inU) {
    int last = points.length - 3;
    int side = 3 * net.degreeV;
    Point diagonal = Vectors.at(points, last).minus(Vectors.at(points, 0));
    Point other = Vectors.at(points, last - side).minus(Vectors.at(points, side));
    return (inU ? diagonal.plus(other) : diagonal.minus(other)).times(0.5);
  }

  Point centre() {
    return new Point((box[0] + box[3]) / 2, (box[1] + box[4]) / 2, (box[2] + box[5]) / 2);
  }

  double diameter() {
    return Boxes.diameter(box);
  }

  /** Returns the largest coordinate, which sets the rounding error. */
  double magnitude() {
    return Boxes.magnitude(box);
  }

  double[] box() {
    return box;
  }

  double[] points() {
    return points;
  }

  /** Returns the cone of chords; {@code noise} must be the same on every call. */
  Cone cone(double noise) {
    if (cone == null) {
      cone = Cone.of(this, noise);
    }
    return cone;
  }

  boolean boxIsApart(Cell other, double distance) {
    return !Boxes.near(box, other.box, distance);
  }

  /** Returns whether a slab wider than a distance, across a direction, lies between two cells. */
  boolean isApart(Cell other, Point direction, double distance) {
    double x = direction.x();
    double y = direction.y();
    double z = direction.z();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < points.length; at += 3) {
      double height = x * points[at] + y * points[at + 1] + z * points[at + 2];
      low = height < low ? height : low;
      high = height > high ? height : high;
    }
    double margin = distance * direction.length();
    double[] others = other.points;
    boolean above = margin > 0;
    boolean below = above;
    for (int at = 0; at < others.length && (above || below); at += 3) {
      double height = x * others[at] + y * others[at + 1] + z * others[at + 2];
      above &= height > high + margin;
      below &= height < low - margin;
    }
    return above || below;
  }
}
