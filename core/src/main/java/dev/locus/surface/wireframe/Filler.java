package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Takes one wire out of each cycle that the bricks fill, so that those left are the zone's own. A
 * sum of filled cycles is filled too, so this is elimination in the space of cycles, as in
 * Edelsbrunner, Letscher and Zomorodian, Topological Persistence and Simplification. The wire that
 * goes is the worst of its cycle, and so the spine stays.
 */
final class Filler {
  /** Wires across the zone stay, so that of two that run side by side the worse goes. */
  private static final Comparator<Wire> BEST_FIRST =
      Comparator.<Wire, Boolean>comparing(wire -> wire.kind != Piece.Kind.RIM)
          .thenComparing(wire -> !wire.isAcross() || wire.kind == Piece.Kind.SHALLOW)
          .thenComparing(wire -> wire.kind)
          .thenComparingInt(Filler::owner)
          .thenComparing(wire -> wire.copies.stream().anyMatch(copy -> copy.spare))
          .thenComparing(wire -> wire.order <= 0)
          .thenComparingDouble(wire -> wire.gap);

  private final List<Wire> sorted;
  private final Map<Wire, Integer> ranks = new HashMap<>();

  /** The cycles so far, each under its worst wire. */
  private final Map<Integer, NavigableSet<Integer>> cycles = new HashMap<>();

  private Filler(List<Wire> wires) {
    sorted = new ArrayList<>(wires);
    sorted.sort(BEST_FIRST);
    sorted.forEach(wire -> ranks.put(wire, ranks.size()));
  }

  /**
   * Of two sides that run together, one surface's stays all along, so that no edge hops between.
   */
  private static int owner(Wire wire) {
    return wire.kind == Piece.Kind.SIDE
        ? wire.borders.stream().mapToInt(Border::k).min().orElse(0)
        : 0;
  }

  /** Removes wires from a list of originals, and returns them. */
  static List<Wire> fill(List<Wire> wires, List<Brick> bricks, Job job) {
    if (bricks.isEmpty()) {
      return List.of();
    }
    Filler filler = new Filler(wires);
    for (Brick brick : bricks) {
      job.checkpoint();
      filler.add(brick);
    }
    List<Wire> gone = new ArrayList<>();
    for (Wire wire : wires) {
      if (filler.cycles.containsKey(filler.ranks.get(wire)) && wire.kind != Piece.Kind.RIM) {
        gone.add(wire);
      }
    }
    wires.removeAll(new HashSet<>(gone));
    return gone;
  }

  /** Each wire that closes a cycle with the better wires of its brick gives one. */
  private void add(Brick brick) {
    TreeSet<Integer> members = new TreeSet<>();
    for (Wire whole : brick.wires) {
      for (Wire part : whole.pieces()) {
        Integer rank = ranks.get(part.original());
        if (rank != null) {
          members.add(rank);
        }
      }
    }
    // A forest, in which each pin but a root has the wire that leads towards its root.
    Map<Pin, Integer> up = new HashMap<>();
    for (int rank : members) {
      Wire wire = sorted.get(rank);
      reroot(up, wire.pin(0));
      TreeSet<Integer> cycle = new TreeSet<>(List.of(rank));
      Pin at = wire.pin(1);
      for (Integer step = up.get(at); step != null; step = up.get(at)) {
        cycle.add(step);
        at = sorted.get(step).other(at);
      }
      if (at == wire.pin(0)) {
        reduce(cycle);
      } else {
        up.put(wire.pin(0), rank);
      }
    }
  }

  private void reroot(Map<Pin, Integer> up, Pin root) {
    Pin at = root;
    for (Integer step = up.remove(at); step != null; step = up.put(at, step)) {
      at = sorted.get(step).other(at);
    }
  }

  private void reduce(NavigableSet<Integer> cycle) {
    boolean hole = false;
    while (!cycle.isEmpty()) {
      hole |= sorted.get(cycle.last()).kind == Piece.Kind.SHALLOW;
      NavigableSet<Integer> known = cycles.putIfAbsent(cycle.last(), cycle);
      if (known == null) {
        if (hole && sorted.get(cycle.last()).kind == Piece.Kind.REGULAR) {
          cycle.forEach(rank -> sorted.get(rank).doubled = true);
        }
        return;
      }
      for (int rank : known) {
        if (!cycle.remove(rank)) {
          cycle.add(rank);
        }
      }
    }
  }
}
