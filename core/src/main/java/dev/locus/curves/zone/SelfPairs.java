package dev.locus.curves.zone;

import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a curve into pieces that are provably one-to-one, and says which pairs of them may meet.
 * Neighbours are not assumed to be harmless: a pair is spared only if the curve between them
 * advances along one direction all the way.
 */
final class SelfPairs implements Marker.Filter {
  /** The sine of the widest cone of a piece, about 15°: most corners then leave a way forward. */
  private static final double WIDEST = 0.25;

  /** Advancing at this cosine, two near points are joined by an arc of under 8 ε. */
  private static final double ADVANCE = 0.25;

  /** Halvings after which a span's parameter has no digits left. */
  private static final int DEEPEST = 48;

  final Spans pieces;
  private final Limits limits;
  private final List<Cell> cells = new ArrayList<>();

  /** The length of the control polygons before each piece, and then of all. */
  private final double[] lengths;

  SelfPairs(Spans curve, Limits limits) {
    this.limits = limits;
    List<Double> breaks = new ArrayList<>();
    for (int span = 0; span < curve.size(); span++) {
      cut(new Cell(curve.net(span)), curve.range(span, true), 0, breaks);
    }
    breaks.add(curve.range(curve.size() - 1, true).high());
    pieces =
        new Spans(
            cells.stream().map(cell -> cell.net).toArray(Net[]::new),
            breaks.stream().mapToDouble(Double::doubleValue).toArray());
    lengths = new double[cells.size() + 1];
    for (int i = 0; i < cells.size(); i++) {
      lengths[i + 1] = lengths[i] + cells.get(i).length();
    }
  }

  /** Also fills each cell's cone, after which threads only read it. */
  private void cut(Cell cell, Interval range, int depth, List<Double> breaks) {
    double middle = range.at(cell.u(0.5));
    if (cell.cone(limits.noise()).sine() <= WIDEST
        || isDot(cell)
        || depth == DEEPEST
        || middle <= range.at(cell.u0)
        || middle >= range.at(cell.u1)) {
      cells.add(cell);
      breaks.add(range.at(cell.u0));
    } else {
      for (Cell half : cell.halves()) {
        cut(half, range, depth + 1, breaks);
      }
    }
  }

  private boolean isDot(Cell cell) {
    return cell.diameter() <= limits.far() / 4;
  }

  @Override
  public boolean wants(int piece, int other) {
    return piece < other && !advances(piece, other) && !advances(other, piece + cells.size());
  }

  /** Returns whether the pieces from one to another, counted past the seam, keep one direction. */
  private boolean advances(int first, int last) {
    Point direction = Vectors.unit(axis(first).plus(axis(last)));
    for (int k = first; k <= last; k++) {
      Cone cone = cells.get(k % cells.size()).cone(limits.noise());
      double along = cone.axis().dot(direction);
      double least = along * cone.cosine() - cone.axis().cross(direction).length() * cone.sine();
      boolean still = cells.get(k % cells.size()).diameter() <= limits.noise();
      if (!(still || least >= ADVANCE)
          || (k < last && !pieces.continuesAfter(k % cells.size(), limits.far()))) {
        return false;
      }
    }
    return true;
  }

  private Point axis(int piece) {
    return cells.get(piece % cells.size()).cone(limits.noise()).axis();
  }

  /**
   * Returns whether a mark only pairs the two sides of a cusp or a sharp corner: the curve from one
   * to the other is no longer than the way to the far end of the mark's zone and back.
   */
  boolean isJoined(Mark mark, double zoneLength) {
    double t = mark.isCrossing() ? mark.crossing() : (mark.from() + mark.to()) / 2;
    double u = Math.max(0, Math.min(1, mark.shadow().u(t)));
    double inner = lengths[mark.patch()] - lengths[mark.span() + 1];
    double between = length(mark.span(), t, 1) + inner + length(mark.patch(), 0, u);
    if (pieces.continuesAfter(cells.size() - 1, limits.far())) {
      double outer = lengths[mark.span()] + lengths[cells.size()] - lengths[mark.patch() + 1];
      between = Math.min(between, length(mark.span(), 0, t) + outer + length(mark.patch(), u, 1));
    }
    return between <= 2.5 * zoneLength + 4 * limits.near();
  }

  private double length(int piece, double from, double to) {
    return from < to ? new Cell(cells.get(piece).net.between(true, from, to)).length() : 0;
  }
}
