package dev.locus.surface.transversal;

import dev.locus.surface.pair.CellPair;
import dev.locus.surface.pair.Couple;
import dev.locus.tool.cull.Cell;

/** Chooses the parameter to halve. The choice bears on speed alone. */
final class Halving {
  /** Returned when both cells are as flat or as small as the tolerance can tell. */
  static final int NONE = -1;

  /** Where no tube says better, bending out of the plane counts most. */
  static final double[] BY_FLATNESS = {0.1, 0.1, 1, 0.1, 0.1, 1};

  /** A cell within this share of the tolerance of its centre is a point. */
  private static final double POINT = 0.5;

  /** A cell within this share of the tolerance of its affine map is flat. */
  private static final double FLAT = 0.02;

  /** A cell at a pole is made no wider than this share of its tile before it gets much shorter. */
  private static final double WIDE = 0.25;

  private static final double DWARFS = 2;

  private final Couple couple;

  Halving(Couple couple) {
    this.couple = couple;
  }

  /** Returns whether a cell is still no graph, although it is a small part of its tile. */
  static boolean isSingular(Cell cell) {
    return cell.tilt() == Double.POSITIVE_INFINITY
        && Math.max(cell.width(0), cell.width(1)) <= WIDE
        && Math.min(cell.width(0), cell.width(1)) < WIDE / 2;
  }

  boolean isPoint(Cell cell) {
    return cell.box().radius() <= POINT * couple.tolerance();
  }

  /** Returns the parameter, from 0 to 3, whose halving removes most of the weighted deviation. */
  int choose(CellPair pair, double[] leverage) {
    boolean hasPoint = isPoint(pair.a()) || isPoint(pair.b());
    int best = NONE;
    double most = 0;
    for (int side = 0; side < 2; side++) {
      Cell cell = pair.cell(side);
      if (isPoint(cell) || (hasPoint && cell.box().half(2) <= FLAT * couple.tolerance())) {
        continue;
      }
      Cell other = pair.cell(1 - side);
      if (isSingular(cell)
          && other.tilt() > CellSearch.MAX_TILT
          && !isSingular(other)
          && !isPoint(other)) {
        // A singular cell can be modelled only against a graph, so that one catches up first.
        boolean wedge =
            Math.max(other.width(0), other.width(1)) > WIDE
                && Math.min(other.width(0), other.width(1)) < WIDE / 2;
        int wider = other.width(0) > other.width(1) ? 0 : 1;
        return 2 - 2 * side + (wedge ? wider : other.longerAxis(couple.sheet(1 - side)));
      }
      if (cell.tilt() == Double.POSITIVE_INFINITY
          && Math.max(cell.width(0), cell.width(1)) > WIDE) {
        // A wedge at a pole is always longer than it is wide, yet its angle must shrink too.
        int wider = cell.width(0) > cell.width(1) ? 0 : 1;
        if (cell.width(1 - wider) < WIDE / 2) {
          return 2 * side + wider;
        }
      }
      int longer = cell.longerAxis(couple.sheet(side));
      for (int axis = 0; axis < 2; axis++) {
        double gain = cell.isRegular() || axis != longer ? 0 : cell.box().radius();
        for (int along = 0; along < 3 && cell.isRegular(); along++) {
          double slope = cell.slope(axis, along) - (axis == longer ? 0 : cell.twist(along));
          gain += leverage[3 * side + along] * slope;
        }
        best = gain > most ? 2 * side + axis : best;
        most = Math.max(most, gain);
      }
    }
    return best;
  }

  /**
   * Returns the parameter to halve if a cell is not known to be a graph, and is far larger than one
   * that is. It may only be unevenly parametrized, which no halving of the other would show.
   */
  int ofDwarfingCell(CellPair pair) {
    for (int side = 0; side < 2; side++) {
      Cell cell = pair.cell(side);
      Cell other = pair.cell(1 - side);
      if (cell.tilt() == Double.POSITIVE_INFINITY
          && other.tilt() < Double.POSITIVE_INFINITY
          && !isPoint(cell)
          && cell.box().radius() > DWARFS * other.box().radius()) {
        return 2 * side + cell.longerAxis(couple.sheet(side));
      }
    }
    return NONE;
  }

  /** Returns whether halving can no longer make either cell flatter. */
  boolean isFlat(CellPair pair) {
    return pair.a().box().half(2) + pair.b().box().half(2) <= FLAT * couple.tolerance();
  }
}
