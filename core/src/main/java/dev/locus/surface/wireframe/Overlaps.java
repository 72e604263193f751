package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the overlaps. Filled bricks with no break between them lie on one pair of polynomials. If
 * only breaks bound them, the zone fills all that the pair has in common.
 */
final class Overlaps {
  private final Zone zone;
  private final List<Brick> filled;

  /** For each original wire of an outline, the filled bricks that it bounds, and as which copy. */
  private final Map<Wire, List<Use>> uses = new LinkedHashMap<>();

  private final Clusters regions;

  /** Whether the normals agree, for each overlap. */
  final List<Boolean> senses = new ArrayList<>();

  private record Use(int brick, Wire copy) {}

  /** Replaces the bricks of each overlap, and all their wires, by its rims. */
  Overlaps(Zone zone, List<Wire> wires, List<Brick> bricks) {
    this.zone = zone;
    filled = bricks.stream().filter(brick -> brick.filled).toList();
    regions = new Clusters(filled.size());
    for (int i = 0; i < filled.size(); i++) {
      for (Wire whole : filled.get(i).outline) {
        for (Wire part : whole.pieces()) {
          if (!part.isLoop()) {
            uses.computeIfAbsent(part.original(), key -> new ArrayList<>()).add(new Use(i, part));
          }
        }
      }
    }
    Set<Integer> closed = closedRegions();
    if (!closed.isEmpty()) {
      replace(overlapping(closed), wires, bricks);
    }
  }

  /** Returns the regions that nothing but breaks in the zone bound. */
  private Set<Integer> closedRegions() {
    List<Use> outer = new ArrayList<>();
    uses.forEach(
        (wire, users) -> {
          if (users.size() % 2 == 1) {
            outer.add(odd(users));
          }
          if (users.size() > 1 && !isBreak(wire)) {
            users.forEach(use -> regions.join(use.brick, users.get(0).brick));
          }
        });
    Set<Integer> closed = new TreeSet<>();
    uses.values().forEach(users -> users.forEach(use -> closed.add(regions.find(use.brick))));
    outer.sort(Comparator.comparing(use -> use.copy.allBorders().findAny().isPresent()));
    for (Use use : outer) {
      Wire wire = use.copy.original();
      if (closed.contains(regions.find(use.brick))
          && (wire.kind == Piece.Kind.SHALLOW || !isBreak(wire))) {
        closed.remove(regions.find(use.brick));
      }
    }
    return closed;
  }

  /** A brick that is thinner than a weld has one wire on both its sides, which bounds nothing. */
  private boolean bounds(Wire wire, int brick) {
    List<Use> users = uses.getOrDefault(wire.original(), List.of());
    return users.stream().filter(use -> use.brick == brick).count() % 2 == 1;
  }

  private Use odd(List<Use> users) {
    return users.stream()
        .filter(use -> bounds(use.copy, use.brick))
        .findFirst()
        .orElse(users.get(0));
  }

  private boolean isBreak(Wire wire) {
    return wire.allBorders().anyMatch(border -> border.isBreak(zone));
  }

  /** Returns the bricks of the closed regions that are broad, and of the slivers beside them. */
  private boolean[] overlapping(Set<Integer> closed) {
    Set<Integer> thick = new HashSet<>();
    Set<Integer> parting = new HashSet<>();
    for (int i = 0; i < filled.size(); i++) {
      int region = regions.find(i);
      List<Wire> outline = closed.contains(region) ? filled.get(i).outline : List.of();
      for (Wire wire : outline.stream().flatMap(whole -> whole.pieces().stream()).toList()) {
        if (wire.exposed && !thick.contains(region) && bounds(wire, i) && isThick(wire)) {
          thick.add(region);
        }
        if (wire.exposed && !parting.contains(region) && isBreak(wire) && parts(wire)) {
          parting.add(region);
        }
      }
    }
    thick.removeAll(parting);
    List<Integer> region = IntStream.range(0, filled.size()).mapToObj(regions::find).toList();
    for (List<Use> users : uses.values()) {
      List<Use> within = users.stream().filter(u -> closed.contains(region.get(u.brick))).toList();
      within.forEach(use -> regions.join(use.brick, within.get(0).brick));
    }
    Set<Integer> chosen = thick.stream().map(regions::find).collect(Collectors.toSet());
    boolean[] overlapping = new boolean[filled.size()];
    for (int i = 0; i < overlapping.length; i++) {
      overlapping[i] = closed.contains(region.get(i)) && chosen.contains(regions.find(i));
    }
    return overlapping;
  }

  /** Returns whether both tiles go on for more than the size of a point beside a wire. */
  private boolean isThick(Wire wire) {
    return wire.length() > Levels.APART * zone.tolerance()
        && new Bank(zone, wire).miss <= zone.contact();
  }

  private boolean parts(Wire wire) {
    return wire.length() > Levels.APART * zone.tolerance() && new Bank(zone, wire).parts();
  }

  private void replace(boolean[] overlapping, List<Wire> wires, List<Brick> bricks) {
    Map<Integer, Integer> numbers = new HashMap<>();
    Set<Wire> inner = new HashSet<>();
    Set<Brick> gone = new HashSet<>();
    for (int i = 0; i < overlapping.length; i++) {
      if (overlapping[i]) {
        gone.add(filled.get(i));
        for (Wire whole : filled.get(i).wires) {
          whole.pieces().forEach(part -> inner.addAll(part.copies));
        }
        if (!filled.get(i).outline.isEmpty()
            && numbers.putIfAbsent(regions.find(i), numbers.size()) == null) {
          senses.add(hasSameSense(filled.get(i)));
        }
      }
    }
    for (Wire wire : inner) {
      wire.pin(0).covered = true;
      wire.pin(1).covered = true;
    }
    bricks.removeIf(gone::contains);
    wires.removeIf(inner::contains);
    for (List<Use> users : uses.values()) {
      List<Use> within = users.stream().filter(use -> overlapping[use.brick]).toList();
      if (within.size() % 2 == 1) {
        Use use = odd(within);
        Wire rim = withTilesOnLeft(use.copy);
        rim.kind = Piece.Kind.RIM;
        rim.order = 0;
        rim.overlap = numbers.getOrDefault(regions.find(use.brick), 0);
        wires.add(rim);
      }
    }
  }

  private boolean hasSameSense(Brick brick) {
    double agreement = 0;
    for (Wire wire : brick.outline) {
      zone.moveTo(wire.course.end(0));
      agreement += zone.probe(0).normal().dot(zone.probe(1).normal());
    }
    return agreement > 0;
  }

  /** Returns a copy that stands for a wire from now on. */
  private Wire withTilesOnLeft(Wire wire) {
    Wire rim = wire;
    if (!new Bank(zone, wire).isLeft) {
      rim = wire.along(wire.pin(1), wire.pin(0), wire.track().reversed());
      wire.copies = wire.copies.size() == 1 ? new ArrayList<>(wire.copies) : wire.copies;
      wire.copies.add(rim);
      rim.copies = wire.copies;
    }
    if (rim.copies.size() > 1) {
      rim.standForCopies();
    }
    return rim;
  }
}
