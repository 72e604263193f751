package dev.locus.surface.spine;

import dev.locus.geometry.Point;
import dev.locus.tool.bezier.Patch;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.trace.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell at a pole that is a cone, to a small share of the tolerance. A plane or another cone
 * through the pole meets it in straight rays, so nothing is lost if branches stop at the cell and
 * are led to the pole.
 */
public final class Tip {
  /** How far a cone or a plane may be from exact, as a share of the tolerance. */
  private static final double STRAIGHT = 0.05;

  /** A cell's bound on its slopes is about this many times its height. */
  private static final double BENDS = 4;

  /** A tip is at most this share of its tile long, so that the branches are traced outside it. */
  private static final double SHORT = 0x1p-10;

  private Tip() {}

  /** Returns whether a cell may be a tip: it is no graph, and it is short. */
  public static boolean isShort(Cell cell) {
    return cell.tilt() == Double.POSITIVE_INFINITY
        && Math.min(cell.width(0), cell.width(1)) <= SHORT;
  }

  /**
   * Returns the pole, if a tip is in contact there with a flat cell, or with another tip's pole.
   */
  public static double @Nullable [] of(Couple couple, CellPair pair) {
    double slack = STRAIGHT * couple.tolerance();
    double[] pole = pair.centre();
    boolean tipA = moveToPole(pair.a(), slack, pole, Track.PARAMETERS);
    boolean tipB = moveToPole(pair.b(), slack, pole, Track.PARAMETERS + 2);
    int side = tipA ? 0 : 1;
    if (!(tipA && tipB)
        && !((tipA || tipB) && isFlat(pair.cell(1 - side), pair.cell(side), slack))) {
      return null;
    }
    couple.moveTo(pole);
    if (tipA != tipB) {
      couple.sheet(1 - side).project(couple.sheet(side).point(), Couple.limits(0));
    }
    return couple.read(pole) <= couple.tolerance() ? pole : null;
  }

  /**
   * Returns whether a cell's surface is flat over the length of a tip, which may be the greater.
   */
  private static boolean isFlat(Cell cell, Cell tip, double slack) {
    if (cell.tilt() == Double.POSITIVE_INFINITY) {
      return false;
    }
    double bend = 0;
    for (int axis = 0; axis < 2; axis++) {
      double scale = Math.max(1, tip.box().radius() / cell.length(axis));
      bend += cell.slope(axis, 2) * scale * scale;
    }
    return bend <= BENDS * slack;
  }

  /** Returns whether a cell is a tip, and if so sets its parameter in a point to the pole's. */
  private static boolean moveToPole(Cell cell, double slack, double[] point, int first) {
    for (int axis = 0; axis < 2 && isShort(cell); axis++) {
      int end = cell.low(axis) == 0 ? 0 : 1;
      if (cell.width(axis) <= SHORT
          && (end == 0 || cell.high(axis) == 1)
          && isCone(cell, axis, end, slack)) {
        point[first + axis] = end;
        return true;
      }
    }
    return false;
  }

  /** Returns whether each line of control points runs straight out from one point at an end. */
  private static boolean isCone(Cell cell, int axis, int end, double slack) {
    Patch part =
        cell.patch().part(new double[] {cell.low(0), cell.high(0), cell.low(1), cell.high(1)});
    List<Point> net = part.controlPoints();
    int degree = axis == 0 ? part.degreeU() : part.degreeV();
    int stride = axis == 0 ? part.degreeV() + 1 : 1;
    Point pole = net.get(end * degree * stride);
    for (int line = 0; line < net.size() / (degree + 1); line++) {
      int first = axis == 0 ? line : line * (degree + 1);
      Point ray = net.get(first + (1 - end) * degree * stride).minus(pole);
      for (int i = 0; i <= degree; i++) {
        double share = (double) (end == 0 ? i : degree - i) / degree;
        if (net.get(first + i * stride).distance(pole.plus(ray.times(share))) > slack) {
          return false;
        }
      }
    }
    return true;
  }
}
