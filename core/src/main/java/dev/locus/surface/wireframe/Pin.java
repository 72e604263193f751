package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point of the wireframe. Pins that become one are led by one of them, which holds the lists. */
public final class Pin {
  /** The sides of tiles that the pin lies on. */
  final List<Border> borders = new ArrayList<>(0);

  /** The wires of the graph that end here; a loop is listed twice. */
  final List<Wire> wires = new ArrayList<>(2);

  /** The wires that have been contracted into the pin. */
  List<Wire> swallowed = List.of();

  /** The place at which a break holds the pin, if one does. */
  double @Nullable [] anchor;

  /** Whether the pin is a vertex even if just two wires end here. */
  boolean corner;

  /** Whether the zone goes on from here in a cell that has not been found. */
  boolean open;

  /** Whether the pin lies in an overlap, and so is no point of its own. */
  boolean covered;

  private Pin leader = this;

  /** Creates a pin that has no wires yet. */
  public Pin() {}

  Pin leader() {
    while (leader.leader != leader) {
      leader = leader.leader;
    }
    return leader;
  }

  /** Makes another leader a part of this one. */
  void absorb(Pin other) {
    if (other == this) {
      return;
    }
    other.leader = this;
    open &= other.open;
    corner |= other.corner;
    covered |= other.covered;
    other.borders.forEach(this::mark);
    wires.addAll(other.wires);
    other.wires.clear();
    if (other.swallowed.size() > swallowed.size()) {
      List<Wire> fewer = swallowed;
      swallowed = other.swallowed;
      other.swallowed = fewer;
    }
    other.swallowed.forEach(this::swallow);
    other.swallowed = List.of();
  }

  void swallow(Wire wire) {
    swallowed = swallowed.isEmpty() ? new ArrayList<>() : swallowed;
    swallowed.add(wire);
  }

  void mark(Border border) {
    if (!borders.contains(border)) {
      borders.add(border);
    }
  }

  boolean isVertex() {
    return wires.size() != 2 || corner;
  }

  boolean isOnRim() {
    return wires.stream().anyMatch(wire -> wire.kind == Piece.Kind.RIM);
  }

  boolean isOn(int line) {
    return borders.stream().anyMatch(border -> border.line() == line);
  }
}
