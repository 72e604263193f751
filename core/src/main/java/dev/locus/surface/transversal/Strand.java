package dev.locus.surface.transversal;

import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.trace.Track;

/**
 * The one arc that a {@link Tube} has proved. Any solution within its box is on it, so strands are
 * joined by that identity and not by distance.
 */
final class Strand {
  /** The parameter, from 0 to 3, that is monotone along the strand. */
  final int driver;

  /** The ends, in the direction of n₁ × n₂. */
  final double[] start = new double[Track.WIDTH];

  final double[] end = new double[Track.WIDTH];

  /** Low and high of each parameter: where the solution is proved to be unique. */
  final double[] box = new double[8];

  final CellPair cells;

  Strand(CellPair cells, Tube tube) {
    this.cells = cells;
    driver = tube.driver;
    for (int k = 0; k < 4; k++) {
      Cell cell = cells.cell(k / 2);
      double first = cell.at(k % 2, tube.offset[k] + tube.rate[k] * tube.from);
      double last = cell.at(k % 2, tube.offset[k] + tube.rate[k] * tube.to);
      start[Track.PARAMETERS + k] = tube.rising ? first : last;
      end[Track.PARAMETERS + k] = tube.rising ? last : first;
      box[2 * k] = cell.at(k % 2, -Cell.REACH);
      box[2 * k + 1] = cell.at(k % 2, Cell.REACH);
    }
  }

  /** Moves the ends from the axis of the tube onto the arc. */
  boolean solveEnds(Couple couple) {
    return couple.solve(start, driver)
        && couple.solve(end, driver)
        && encloses(start)
        && encloses(end);
  }

  /** Returns whether a point lies where the solution is unique. */
  boolean encloses(double[] point) {
    for (int k = 0; k < 4; k++) {
      double value = point[Track.PARAMETERS + k];
      if (!(value >= box[2 * k] && value <= box[2 * k + 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns how far along the strand, from 0 to 1, a solution lies; NaN if it is outside the box.
   */
  double share(double[] solution) {
    int c = Track.PARAMETERS + driver;
    return encloses(solution) ? (solution[c] - start[c]) / (end[c] - start[c]) : Double.NaN;
  }
}
