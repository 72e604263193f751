package dev.locus.surface.gap;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.CellPair;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Series;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.cull.Cell;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that a cell at a pole lies on the other patch. No model of the gap can hold a pole of its
 * target, since the target is no graph there. But an upper bound on the gap needs only feet, and it
 * saves following an overlap down to the size of the tolerance.
 */
public final class Poles {
  /** Wider cells are halved first, so that their feet have a low degree. */
  private static final double MAX_WIDTH = 0.25;

  /** The cell is modelled this share beyond its sides, so that no node is the pole itself. */
  private static final double MARGIN = 0.013;

  private final Couple couple;
  private final Map<List<Double>, Boolean> known = new HashMap<>();

  /** Creates the test for one pair of tiles. */
  public Poles(Couple couple) {
    this.couple = couple;
  }

  /** Returns true only if a cell that is no graph lies on the other patch, or its extension. */
  public boolean liesOn(CellPair pair) {
    for (int side = 0; side < 2; side++) {
      int own = side;
      Cell cell = pair.cell(side);
      if (cell.tilt() == Double.POSITIVE_INFINITY
          && Math.max(cell.width(0), cell.width(1)) <= MAX_WIDTH
          && known.computeIfAbsent(
              List.of((double) side, cell.low(0), cell.high(0), cell.low(1), cell.high(1)),
              key -> liesOn(pair, own))) {
        return true;
      }
    }
    return false;
  }

  private boolean liesOn(CellPair pair, int side) {
    Cell cell = pair.cell(side);
    Sheet own = couple.sheet(side);
    Sheet other = couple.sheet(1 - side);
    couple.moveTo(pair.centre());
    if (other.project(own.point(), Couple.limits(0.5)) > couple.tolerance()) {
      return false;
    }
    Point direction = other.normal();
    double far = 1 + 2 * MARGIN;
    double[] box = {cell.at(0, -far), cell.at(0, far), cell.at(1, -far), cell.at(1, far)};
    Footprint print = Footprint.fit(couple, side, box, direction);
    if (print == null) {
      return false;
    }
    Series height = print.height();
    double highest = Math.abs(height.mean()) + height.spread(0, 1);
    return highest <= couple.contact()
        && highest + Residual.bound(couple, side, box, print, direction) <= couple.contact();
  }
}
