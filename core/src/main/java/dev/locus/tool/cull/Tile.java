package dev.locus.tool.cull;

import dev.locus.tool.bezier.Patch;
import dev.locus.tool.bezier.PatchSheet;
import java.lang.ref.WeakReference;

/** One Bézier patch of a surface, with its place in the grid of spans. */
public final class Tile {
  /** Derivatives that differ by less than this share of the tile differ by rounding. */
  private static final double KINK = 1e-9;

  /** Whether the tile continues the one before: 1 yes, −1 no, 0 not known. Races write the same. */
  private final int[] smoothness = new int[2];

  private final Atlas atlas;
  private final int spanU;
  private final int spanV;
  private final Patch patch;

  /**
   * Weak, since a cell keeps its halves: they serve the next few pairs, and then cost no memory.
   */
  private volatile WeakReference<Cell> cell = new WeakReference<>(null);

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
    Axis along = atlas.axis(axis);
    int knot = span(axis) + side;
    if (knot == 0 || knot == along.count()) {
      return false;
    }
    return along.isSmoothAt(knot) || (side == 0 ? continues(axis) : next(axis, 1).continues(axis));
  }

  private Tile next(int axis, int step) {
    return axis == 0 ? atlas.tile(spanU + step, spanV) : atlas.tile(spanU, spanV + step);
  }

  /** A knot of full multiplicity need not be a crease: those of a circle are not. */
  private boolean continues(int axis) {
    if (smoothness[axis] == 0) {
      PatchSheet own = new PatchSheet(patch, patch.origin());
      PatchSheet before = new PatchSheet(next(axis, -1).patch, patch.origin());
      double ratio = atlas.axis(axis).width(span(axis)) / atlas.axis(axis).width(span(axis) - 1);
      int steps = 2 * atlas.axis(1 - axis).degree();
      boolean smooth = true;
      for (int i = 0; i <= steps && smooth; i++) {
        double t = (double) i / steps;
        own.evaluate(axis == 0 ? 0 : t, axis == 0 ? t : 0);
        before.evaluate(axis == 0 ? 1 : t, axis == 0 ? t : 1);
        smooth =
            own.point().distance(before.point()) <= patch.rounding() + before.patch().rounding()
                && own.tangent(axis).distance(before.tangent(axis).times(ratio))
                    <= KINK * patch.radius();
      }
      smoothness[axis] = smooth ? 1 : -1;
    }
    return smoothness[axis] > 0;
  }

  /** Returns the cell that covers the whole patch. */
  public Cell cell() {
    Cell whole = cell.get();
    if (whole == null) {
      whole = Cell.of(patch, 0, 1, 0, 1);
      cell = new WeakReference<>(whole);
    }
    return whole;
  }

  Box enclose() {
    double[] net = patch.net(0, 1, 0, 1);
    return Cell.enclose(patch, net);
  }
}
