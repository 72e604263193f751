package dev.locus.faces;

import dev.locus.geometry.Interval;
import dev.locus.result.Region;
import dev.locus.result.Unresolved;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Cell;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.fit.Carrier;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proves that two neighbouring faces meet only where they share an edge, in a region where their
 * surfaces could not be intersected. Surfaces that run on past a smooth edge stay within a loose
 * tolerance of each other over areas, but those areas are trimmed away.
 */
final class Clearance {
  /** Bounds the time spent on one pair of faces. */
  private static final int MAX_VISITS = 200_000;

  private final FacePart[] faces;
  private final Carrier[] carriers;
  private final Neighbours neighbours;
  private final Job job;
  private final List<Block.Pair> tiles;

  /** Whether a cell is known to be off its face, or to lie along a shared edge. */
  private final Map<Cell, Boolean> harmless = new HashMap<>();

  private int visits;

  Clearance(FacePart a, FacePart b, Neighbours neighbours, Job job) {
    faces = new FacePart[] {a, b};
    carriers = new Carrier[] {Carrier.of(a.atlas), Carrier.of(b.atlas)};
    this.neighbours = neighbours;
    this.job = job;
    tiles = a.atlas.root().pairs(b.atlas.root(), job);
  }

  /** Returns true only if the faces have nothing in a region that they do not share. */
  boolean clears(Unresolved doubt) {
    return tiles.stream().allMatch(pair -> clears(doubt, pair, pair.a().cell(), pair.b().cell()));
  }

  private boolean clears(Unresolved doubt, Block.Pair pair, Cell a, Cell b) {
    if (a.box().isApart(b.box(), job.tolerance())
        || isOutside(0, pair.a(), a, doubt.a())
        || isOutside(1, pair.b(), b, doubt.b())) {
      return true;
    }
    if (++visits > MAX_VISITS || Math.max(a.box().radius(), b.box().radius()) < job.tolerance()) {
      return false;
    }
    job.checkpoint();
    boolean first = a.box().radius() >= b.box().radius();
    Cell larger = first ? a : b;
    int axis = larger.length(0) >= larger.length(1) ? 0 : 1;
    axis = larger.isRegular() ? axis : larger.width(0) >= larger.width(1) ? 0 : 1;
    for (int which = 0; which < 2; which++) {
      Cell half = larger.half(axis, which);
      if (!clears(doubt, pair, first ? half : a, first ? b : half)) {
        return false;
      }
    }
    return true;
  }

  private boolean isOutside(int side, Tile tile, Cell cell, Region region) {
    List<Interval> ranges = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      double low = carriers[side].own(axis, tile.toSurface(axis, cell.low(axis)));
      double high = carriers[side].own(axis, tile.toSurface(axis, cell.high(axis)));
      if (axis < region.ranges().size()
          && (high < region.ranges().get(axis).low() || low > region.ranges().get(axis).high())) {
        return true;
      }
      ranges.add(new Interval(Math.min(low, high), Math.max(low, high)));
    }
    return harmless.computeIfAbsent(
        cell,
        key ->
            !faces[side].mayMeet(new Region(0, ranges))
                || neighbours.isAlongSharedEdge(cell.box().centre(), cell.box().radius()));
  }
}
