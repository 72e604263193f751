package dev.locus.surface;

import dev.locus.surface.spine.Breaks;
import dev.locus.tool.cull.Atlas;
import dev.locus.tool.cull.Block;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.index.Clusters;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells overlaps from the middles of flat tangencies. In both, the zone fills all that two tiles
 * have in common. Pairs of tiles with no break between them are one pair of polynomials, and that
 * is an overlap if the zone fills every one of them, whatever the gap.
 */
final class Overlaps {
  private final List<TilePair> pairs;
  private final Breaks[] breaks;
  private final Map<Block.Pair, Integer> numbers = new HashMap<>();

  private Overlaps(List<TilePair> pairs, Breaks[] breaks) {
    this.pairs = pairs;
    this.breaks = breaks;
    pairs.forEach(pair -> numbers.put(pair.findings.tiles(), numbers.size()));
  }

  /** Marks the pairs that belong to an overlap. */
  static void mark(List<TilePair> pairs, Breaks[] breaks) {
    if (pairs.stream().anyMatch(TilePair::isWaiting)) {
      new Overlaps(pairs, breaks).mark();
    }
  }

  private void mark() {
    Clusters polynomials = new Clusters(pairs.size());
    List<Integer> leaking = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).isFilled()) {
        for (int next : neighbours(pairs.get(i).findings.tiles(), false)) {
          if (pairs.get(next).isFilled()) {
            polynomials.join(i, next);
          } else if (pairs.get(next).isOpen()) {
            leaking.add(i);
          }
        }
      }
    }
    Set<Integer> open = new HashSet<>();
    leaking.forEach(i -> open.add(polynomials.find(i)));
    Set<Integer> broad = new HashSet<>();
    for (int i = 0; i < pairs.size(); i++) {
      int group = polynomials.find(i);
      if (!open.contains(group) && !broad.contains(group) && pairs.get(i).isBroad()) {
        broad.add(group);
      }
    }
    List<TilePair> filled = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i).isWaiting() && !open.contains(polynomials.find(i))) {
        pairs.get(i).coincides = broad.contains(polynomials.find(i));
        filled.add(pairs.get(i));
      } else {
        pairs.get(i).leaks = true;
      }
    }
    spread(filled);
  }

  /** A filled pair that is too thin to tell belongs to an overlap that it lies beside. */
  private void spread(List<TilePair> filled) {
    Set<TilePair> undecided = new HashSet<>(filled);
    undecided.removeIf(pair -> pair.coincides || !pair.closed);
    Deque<TilePair> pending = new ArrayDeque<>(filled);
    pending.removeIf(pair -> !pair.coincides);
    while (!pending.isEmpty() && !undecided.isEmpty()) {
      for (int next : neighbours(pending.pop().findings.tiles(), true)) {
        if (undecided.remove(pairs.get(next))) {
          pairs.get(next).coincides = true;
          pending.add(pairs.get(next));
        }
      }
    }
  }

  /** Returns the pairs that are a step away on one surface or both. */
  private List<Integer> neighbours(Block.Pair tiles, boolean acrossBreaks) {
    List<Integer> neighbours = new ArrayList<>();
    List<Tile> seconds = continuations(tiles.b(), breaks[1], acrossBreaks);
    for (Tile a : continuations(tiles.a(), breaks[0], acrossBreaks)) {
      for (Tile b : seconds) {
        Integer number = numbers.get(new Block.Pair(a, b));
        if (number != null) {
          neighbours.add(number);
        }
      }
    }
    return neighbours;
  }

  /** Returns a tile and those beside it. */
  private static List<Tile> continuations(Tile tile, Breaks breaks, boolean acrossBreaks) {
    List<Tile> tiles = new ArrayList<>(List.of(tile));
    Atlas atlas = tile.atlas();
    for (int side = 0; side < 4; side++) {
      int axis = side / 2;
      if (acrossBreaks || !breaks.isAt(tile, axis, side % 2)) {
        int span = Math.floorMod(tile.span(axis) + 2 * (side % 2) - 1, atlas.axis(axis).count());
        tiles.add(axis == 0 ? atlas.tile(span, tile.span(1)) : atlas.tile(tile.span(0), span));
      }
    }
    return tiles;
  }
}
