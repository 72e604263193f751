package dev.locus.cull;

import dev.locus.bezier.Patch;
import org.jspecify.annotations.Nullable;

/** One Bézier patch of a surface, with its place in the grid of spans. */
public final class Tile {
  private final Atlas atlas;
  private final int spanU;
  private final int spanV;
  private final Patch patch;
  private volatile @Nullable Cell cell;

  Tile(Atlas atlas, int spanU, int spanV, Patch patch) {
    this.atlas = atlas;
    this.spanU = spanU;
    this.spanV = spanV;
    this.patch = patch;
  }

  /** Returns the surface that the tile is a part of. */
  public Atlas atlas() {
    return atlas;
  }

  /** Returns the index of the span along an axis. */
  public int span(int axis) {
    return axis == 0 ? spanU : spanV;
  }

  /** Returns the patch, over the unit square. */
  public Patch patch() {
    return patch;
  }

  /** Maps a unit parameter of the patch to a parameter of the NURBS surface. */
  public double toSurface(int axis, double share) {
    return atlas.axis(axis).at(span(axis), share);
  }

  /** Returns whether the surface goes on with C¹ continuity past side 0 or 1 of an axis. */
  public boolean isSmoothAt(int axis, int side) {
    return atlas.axis(axis).isSmoothAt(span(axis) + side);
  }

  /** Returns the cell that covers the whole patch. */
  public Cell cell() {
    Cell whole = cell;
    if (whole == null) {
      whole = Cell.of(patch, 0, 1, 0, 1);
      cell = whole;
    }
    return whole;
  }

  Box enclose() {
    double[] net = patch.net(0, 1, 0, 1);
    return Cell.enclose(patch, net);
  }
}
