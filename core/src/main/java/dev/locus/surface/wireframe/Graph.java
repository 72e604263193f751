package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Supplier;

/** The wires that are left, at their pins. It changes only by contracting a wire. */
final class Graph {
  private final List<Pin> pins = new ArrayList<>();
  final Anchors anchors;
  private final Zone zone;

  /** Joins wires at their pins. */
  Graph(Zone zone, Set<Pin> all, List<Wire> wires, Anchors anchors) {
    this.zone = zone;
    this.anchors = anchors;
    pins.addAll(all);
    wires.forEach(this::attach);
  }

  private void attach(Wire wire) {
    wire.pin(0).wires.add(wire);
    wire.pin(1).wires.add(wire);
  }

  /** Traces all wires, cuts them into their tracks, and returns those. */
  List<Wire> wiresOfOneTrack(Job job) {
    List<Wire> wires = paths().stream().flatMap(path -> path.wires().stream()).toList();
    job.map(wires.stream().filter(wire -> !wire.exposed).toList(), Wire::length);
    List<Wire> parts = new ArrayList<>();
    for (Wire wire : wires) {
      List<Track> tracks = wire.course.tracks();
      Pin from = wire.pin(0);
      for (int i = 0; i < tracks.size(); i++) {
        Pin to = i + 1 < tracks.size() ? new Pin() : wire.pin(1);
        parts.add(tracks.size() == 1 ? wire : wire.along(from, to, tracks.get(i)));
        from = to;
      }
    }
    if (parts.size() > wires.size()) {
      rewire(() -> parts);
    }
    return parts;
  }

  /** Replaces all wires by their parts. */
  void rewire(Supplier<List<Wire>> cutting) {
    pins.forEach(pin -> pin.wires.clear());
    Set<Pin> all = new LinkedHashSet<>(pins);
    for (Wire wire : cutting.get()) {
      attach(wire);
      all.addAll(List.of(wire.pin(0), wire.pin(1)));
    }
    pins.clear();
    pins.addAll(all);
    pins.stream()
        .filter(pin -> pin.leader() != pin)
        .forEach(pin -> anchors.merge(pin.leader(), pin));
  }

  /** Returns the pins. A part that is taken out of the list has left the graph. */
  List<Pin> pins() {
    pins.removeIf(pin -> pin.leader() != pin);
    return pins;
  }

  /** Returns each path between two vertices, once. A bare cycle gets a vertex. */
  List<Path> paths() {
    List<Pin> all = pins();
    List<Path> paths = new ArrayList<>();
    Set<Wire> seen = new HashSet<>();
    for (boolean cycles : new boolean[] {false, true}) {
      for (Pin pin : all) {
        for (Wire wire : pin.wires) {
          if ((cycles || pin.isVertex()) && !seen.contains(wire)) {
            paths.add(Path.from(pin, wire));
            seen.addAll(paths.get(paths.size() - 1).wires());
          }
        }
      }
    }
    return paths;
  }

  /** Returns the paths, the shortest first. */
  List<Path> pathsByLength() {
    List<Path> paths = paths();
    IdentityHashMap<Path, Double> lengths = new IdentityHashMap<>();
    paths.forEach(path -> lengths.put(path, path.length()));
    paths.sort(Comparator.comparingDouble(path -> lengths.getOrDefault(path, 0.0)));
    return paths;
  }

  /** Contracts a wire into one of its pins. */
  void contract(Wire wire, Pin into) {
    Pin gone = wire.other(into);
    if (gone != into) {
      anchors.merge(into, gone);
    }
    into.anchor = into.anchor == null ? gone.anchor : into.anchor;
    absorb(wire, into, gone);
  }

  private static void absorb(Wire wire, Pin into, Pin gone) {
    into.wires.remove(wire);
    gone.wires.remove(wire);
    into.swallow(wire);
    boolean open = into.open;
    into.absorb(gone);
    into.open = open;
  }

  /**
   * Draws back each loose end, the widest gap first, until it is the last on a break. A branch that
   * leaves its cell, and that no other cell takes up, does not fade: it keeps its end.
   *
   * @param pinched whether branches may end inside, as they do where two sheets become one
   * @return the places at which a valley has been drawn back from such an end
   */
  List<double[]> prune(boolean pinched) {
    Map<Pin, double[]> lost = new LinkedHashMap<>();
    PriorityQueue<Leaf> leaves = new PriorityQueue<>();
    int count = 0;
    for (Pin pin : pins) {
      if (pin.wires.size() == 1) {
        leaves.add(new Leaf(pin, pin.wires.get(0).gap, count++));
      }
    }
    while (!leaves.isEmpty()) {
      Pin leaf = leaves.remove().pin;
      if (leaf.wires.size() != 1) {
        continue;
      }
      Wire wire = leaf.wires.get(0);
      double[] end = lost.remove(leaf);
      if (leaf.open && (pinched || wire.kind != Piece.Kind.FRAME) && !anchors.isOnBoundary(leaf)) {
        double[] here = wire.endAt(leaf);
        end = pinched || zone.gap(here) < 0.5 * zone.tolerance() ? here : end;
      }
      boolean branch = wire.kind == Piece.Kind.REGULAR && wire.order == 1;
      if ((branch && end != null)
          || (wire.reach > 0 && anchors.reach(leaf))
          || (anchors.isLast(leaf) && !onlyFollowsBoundary(wire))) {
        continue;
      }
      Pin next = wire.other(leaf);
      anchors.drop(leaf);
      absorb(wire, next, leaf);
      if (end != null && (pinched || next.wires.size() <= 1)) {
        lost.put(next, end);
      }
      if (next.wires.size() == 1) {
        leaves.add(new Leaf(next, next.wires.get(0).gap, count++));
      }
    }
    return pinched ? List.of() : List.copyOf(lost.values());
  }

  /** The zone about an end on a boundary may reach along it to a corner, and is still that end. */
  private boolean onlyFollowsBoundary(Wire wire) {
    return wire.kind == Piece.Kind.FRAME
        && wire.slants()
        && wire.allBorders().anyMatch(border -> border.isBoundary(zone));
  }

  private record Leaf(Pin pin, double gap, int number) implements Comparable<Leaf> {
    @Override
    public int compareTo(Leaf other) {
      int wider = Double.compare(other.gap, gap);
      return wider != 0 ? wider : Integer.compare(number, other.number);
    }
  }
}
