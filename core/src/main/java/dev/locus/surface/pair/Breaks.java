package dev.locus.surface.pair;

import dev.locus.geometry.AnalyticSurface;
import dev.locus.geometry.Point;
import dev.locus.tool.bezier.PatchSheet;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The sides of tiles at which a surface ends or changes its polynomial. True contact can stop only
 * there. A knot that was merely inserted is no break, even if the control points were rounded
 * afterwards. It is for one thread, and works a side out when it is first asked about.
 */
public final class Breaks {
  /** Tiles within this share of the tolerance of one polynomial are that one, rounded. */
  private static final double ROUNDED = 0.25;

  /** Where one patch is tried against the extension of another, as shares of it. */
  private static final double[] TRIED = {0.1, 0.4, 0.7};

  /** Knot i of a row of tiles that runs along an axis; it precedes tile i. */
  private record Knot(int axis, int row, int index) {}

  private final Atlas atlas;
  private final double tolerance;
  private final Map<Knot, Boolean> known = new HashMap<>();

  /** Starts with nothing worked out. */
  public Breaks(Atlas atlas, double tolerance) {
    this.atlas = atlas;
    this.tolerance = tolerance;
  }

  /** Returns the surface. */
  public Atlas atlas() {
    return atlas;
  }

  /** Returns whether side 0 or 1 of a tile, along an axis, is a break. */
  public boolean isAt(Tile tile, int axis, int end) {
    return isAt(axis, tile.span(1 - axis), tile.span(axis) + end);
  }

  /**
   * Returns whether the start of a span along an axis is a break, in one row of tiles. A row may be
   * too narrow to show that two polynomials differ, where the next row has the same two and does.
   */
  public boolean isAt(int axis, int row, int span) {
    if (shows(axis, row, span)) {
      return true;
    }
    boolean inner = span > 0 && span < atlas.axis(axis).count();
    for (int next = row - 1; inner && next <= row + 1; next += 2) {
      int between = Math.max(row, next);
      if (next >= 0
          && next < atlas.axis(1 - axis).count()
          && shows(axis, next, span)
          && !shows(1 - axis, span - 1, between)
          && !shows(1 - axis, span, between)) {
        return true;
      }
    }
    return false;
  }

  private boolean shows(int axis, int row, int span) {
    int count = atlas.axis(axis).count();
    Knot knot = new Knot(axis, row, span % count);
    if (!known.containsKey(knot)) {
      if (knot.index == 0) {
        known.put(knot, count == 1 || !isOneSurface(knot));
      } else if (atlas.surface() instanceof AnalyticSurface) {
        known.put(knot, false);
      } else if (misfit(knot, span - 1, span + 1) > ROUNDED * tolerance) {
        known.put(knot, !isOneSurface(knot));
      } else {
        mergeAbout(knot);
      }
    }
    return known.getOrDefault(knot, true);
  }

  /**
   * Settles a run of knots each of which could go by itself. Beside a narrow tile any knot could,
   * so the cheapest go first, for as long as one polynomial still fits all that they have joined.
   */
  private void mergeAbout(Knot knot) {
    double limit = ROUNDED * tolerance;
    int from = knot.index - 1;
    int to = knot.index + 1;
    while (from > 0 && misfit(knot, from - 1, from + 1) <= limit) {
      from--;
    }
    while (to < atlas.axis(knot.axis).count() && misfit(knot, to - 1, to + 1) <= limit) {
      to++;
    }
    List<Integer> left = new ArrayList<>();
    List<Double> costs = new ArrayList<>();
    boolean whole = misfit(knot, from, to) <= limit;
    for (int i = from; i <= to && !whole; i++) {
      left.add(i);
      costs.add(i == from || i == to ? Double.POSITIVE_INFINITY : misfit(knot, i - 1, i + 1));
    }
    while (!whole) {
      int cheapest = costs.indexOf(Collections.min(costs));
      if (!(costs.get(cheapest) <= limit)) {
        break;
      }
      left.remove(cheapest);
      costs.remove(cheapest);
      for (int i = Math.max(1, cheapest - 1); i <= cheapest && i + 1 < left.size(); i++) {
        costs.set(i, misfit(knot, left.get(i - 1), left.get(i + 1)));
      }
    }
    for (int i = from + 1; i < to; i++) {
      known.put(new Knot(knot.axis, knot.row, i), left.contains(i));
    }
  }

  private double misfit(Knot knot, int from, int to) {
    List<Tile> tiles = new ArrayList<>();
    for (int span = from; span < to; span++) {
      tiles.add(tile(knot, span));
    }
    return Misfit.of(tiles, knot.axis);
  }

  private Tile tile(Knot knot, int span) {
    int wrapped = Math.floorMod(span, atlas.axis(knot.axis).count());
    return knot.axis == 0 ? atlas.tile(wrapped, knot.row) : atlas.tile(knot.row, wrapped);
  }

  /** The arcs of a circle are different polynomials, but each lies on the other's extension. */
  private boolean isOneSurface(Knot knot) {
    Tile before = tile(knot, knot.index - 1);
    Tile after = tile(knot, knot.index);
    return extendsOver(before, after, knot.axis, 1) && extendsOver(after, before, knot.axis, 0);
  }

  private boolean extendsOver(Tile tile, Tile next, int axis, int end) {
    Point frame = tile.patch().origin();
    PatchSheet own = new PatchSheet(tile.patch(), frame);
    PatchSheet other = new PatchSheet(next.patch(), frame);
    for (double across : TRIED) {
      evaluate(own, axis, end, across);
      evaluate(other, axis, 1 - end, across);
      if (own.point().distance(other.point()) > tolerance) {
        return false;
      }
      for (int i = 0; i < TRIED.length && !(atlas.surface() instanceof AnalyticSurface); i++) {
        evaluate(other, axis, end == 1 ? TRIED[i] : 1 - TRIED[i], across);
        if (!(own.project(other.point(), Couple.limits(Double.MAX_VALUE)) <= ROUNDED * tolerance)) {
          return false;
        }
      }
    }
    return true;
  }

  private static void evaluate(PatchSheet sheet, int axis, double along, double across) {
    sheet.evaluate(axis == 0 ? along : across, axis == 0 ? across : along);
  }
}
