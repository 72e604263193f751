package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Zone;
import dev.locus.tool.cull.Tile;

/** A side of a tile: parameter k of the four, at end 0 or 1. */
record Border(Tile tile, int k, int end) {
  /** Returns the index of the knot. */
  int knot() {
    return tile.span(k % 2) + end;
  }

  /** Returns a number for the whole knot line that the side is a part of. */
  int line() {
    return 4 * knot() + k;
  }

  /** Returns whether the surface ends, closes or has a crease here. */
  boolean isSharp() {
    return !tile.isSmoothAt(k % 2, end);
  }

  /** Returns whether the surface ends or changes its polynomial here. */
  boolean isBreak(Zone zone) {
    return zone.breaks(k / 2).isAt(tile, k % 2, end);
  }

  /** Returns whether the surface ends here. */
  boolean isBoundary(Zone zone) {
    return knot() % tile.atlas().axis(k % 2).count() == 0 && !zone.isSeam(k);
  }
}
