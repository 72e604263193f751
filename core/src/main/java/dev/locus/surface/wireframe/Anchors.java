package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Zone;
import dev.locus.tool.index.Clusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The stretches of the zone on sides of tiles. Inside one pair of polynomials true contact cannot
 * stop, so only a stretch on a break can hold the end of an edge, and it holds one however long it
 * is.
 */
final class Anchors {
  /** A connected stretch of the zone on one knot line. */
  static final class Stretch {
    private final List<Border> borders = new ArrayList<>(1);

    /** How many pins of the graph lie on it. */
    private int pins;

    /** Stretches that are joined along the boundaries, round corners, have the same number. */
    private int shore;
  }

  private record Spot(Pin pin, int line) {}

  private final Zone zone;
  private final Map<Pin, List<Stretch>> stretches = new HashMap<>();

  /** Finds the stretches. A shallow wire between two of them makes them one. */
  Anchors(Zone zone, List<Wire> wires, Set<Pin> pins) {
    this.zone = zone;
    Map<Spot, Integer> numbers = new LinkedHashMap<>();
    for (Pin pin : pins) {
      pin.borders.forEach(
          border -> numbers.putIfAbsent(new Spot(pin, border.line()), numbers.size()));
    }
    Clusters lines = new Clusters(numbers.size());
    Clusters shores = new Clusters(numbers.size());
    for (Wire wire : wires) {
      for (Border border : wire.allBorders().toList()) {
        Integer from = numbers.get(new Spot(wire.pin(0), border.line()));
        Integer to = numbers.get(new Spot(wire.pin(1), border.line()));
        if (from != null && to != null) {
          lines.join(from, to);
          shores.join(from, to);
        }
      }
    }
    numbers.forEach(
        (spot, number) -> {
          for (Border border : spot.pin.borders) {
            if (border.line() != spot.line && border.isBoundary(zone)) {
              shores.join(number, numbers.getOrDefault(new Spot(spot.pin, border.line()), number));
            }
          }
        });
    Map<Integer, Stretch> found = new HashMap<>();
    numbers.forEach(
        (spot, number) -> {
          Stretch stretch = found.computeIfAbsent(lines.find(number), key -> new Stretch());
          stretch.pins++;
          stretch.shore = shores.find(number);
          spot.pin.borders.stream()
              .filter(border -> border.line() == spot.line && !stretch.borders.contains(border))
              .forEach(stretch.borders::add);
          stretches.computeIfAbsent(spot.pin, key -> new ArrayList<>(1)).add(stretch);
        });
  }

  private List<Stretch> of(Pin pin) {
    return stretches.getOrDefault(pin, List.of());
  }

  private boolean isBreak(Stretch stretch) {
    return stretch.borders.stream().anyMatch(border -> border.isBreak(zone));
  }

  private boolean isBoundary(Stretch stretch) {
    return stretch.borders.get(0).isBoundary(zone);
  }

  /** Returns whether a pin lies on a break. */
  boolean reach(Pin pin) {
    return of(pin).stream().anyMatch(this::isBreak);
  }

  /** Returns whether a pin lies on a boundary. */
  boolean isOnBoundary(Pin pin) {
    return of(pin).stream().anyMatch(this::isBoundary);
  }

  /** Returns whether a pin is the last of the graph on some stretch of a break. */
  boolean isLast(Pin pin) {
    return of(pin).stream().anyMatch(stretch -> stretch.pins == 1 && isBreak(stretch));
  }

  /** Returns whether a pin lies on a stretch of a break that does not reach another pin. */
  boolean holds(Pin pin, Pin other) {
    return of(pin).stream().anyMatch(stretch -> !of(other).contains(stretch) && isBreak(stretch));
  }

  /** Returns whether two pins are ends on the boundaries that the zone does not join along them. */
  boolean areSeparateEnds(Pin one, Pin other) {
    return isOnBoundary(one)
        && isOnBoundary(other)
        && of(one).stream()
            .filter(this::isBoundary)
            .noneMatch(own -> of(other).stream().anyMatch(next -> next.shore == own.shore));
  }

  /** Notes that a pin has left the graph. */
  void drop(Pin pin) {
    of(pin).forEach(stretch -> stretch.pins--);
    stretches.remove(pin);
  }

  /** Notes that one pin stands for another too. */
  void merge(Pin kept, Pin gone) {
    for (Stretch stretch : of(gone)) {
      if (!of(kept).contains(stretch)) {
        stretches.computeIfAbsent(kept, key -> new ArrayList<>(1)).add(stretch);
        stretch.pins++;
      }
    }
    drop(gone);
  }
}
