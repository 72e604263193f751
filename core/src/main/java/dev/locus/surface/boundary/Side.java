package dev.locus.surface.boundary;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.tool.bezier.Sheet;
import dev.locus.tool.trace.Track;

/** One of the eight sides of a pair of tiles: parameter k at end 0 or 1. */
record Side(int k, int end) {
  static final int COUNT = 8;

  static Side of(int index) {
    return new Side(index / 2, index % 2);
  }

  /** Returns the surface that has this side. */
  int owner() {
    return k / 2;
  }

  /** Returns the place, among the seven numbers, of the parameter that is fixed on the side. */
  int fixed() {
    return Track.PARAMETERS + k;
  }

  /** Returns the place of the parameter that runs along the side. */
  int running() {
    return Track.PARAMETERS + (k ^ 1);
  }

  /** Returns how far inside the side a value of the fixed parameter is. */
  double depth(double value) {
    return end == 0 ? value : 1 - value;
  }

  /** Returns limits that keep a projection on the side. */
  double[] limits() {
    double[] limits = Couple.limits(0);
    limits[2 * (k % 2)] = end;
    limits[2 * (k % 2) + 1] = end;
    return limits;
  }

  /** Moves the owner's cursor to a place on the side. */
  void moveTo(Sheet sheet, double along) {
    sheet.evaluate(k % 2 == 0 ? end : along, k % 2 == 0 ? along : end);
  }

  /** Returns the tangent of the side at the owner's cursor. */
  Point tangent(Sheet sheet) {
    return sheet.tangent(1 - k % 2);
  }

  /**
   * Returns the unit vector that points into the tile, square to the side, at the owner's cursor.
   */
  Point inward(Sheet sheet) {
    Point across = tangent(sheet).cross(sheet.normal());
    return across.times(((k % 2 == 0) == (end == 0) ? 1 : -1) / across.length());
  }
}
