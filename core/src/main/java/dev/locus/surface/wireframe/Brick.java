package dev.locus.surface.wireframe;

import java.util.ArrayList;
import java.util.List;

/** The wires of a cell in which the zone has no hole. Every cycle among them shrinks to a point. */
public final class Brick {
  final List<Wire> wires = new ArrayList<>();

  /** Those of the wires that bound the cell. */
  final List<Wire> outline = new ArrayList<>();

  /** Whether the cell lies in the zone, or so near it that it may be read so. */
  boolean filled;

  Brick(boolean filled) {
    this.filled = filled;
  }

  /** Adds a wire inside the cell. */
  public void add(Wire wire) {
    wires.add(wire);
  }

  /** Adds a wire on the outline of the cell. */
  public void addOutline(Wire wire) {
    wires.add(wire);
    outline.add(wire);
  }
}
