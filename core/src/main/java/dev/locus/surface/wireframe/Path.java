package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Wires that follow each other, from one pin to another. */
record Path(List<Pin> pins, List<Wire> wires) {
  /**
   * Towards its ends, the zone of a path merges with others; this share may be all that is left.
   */
  private static final double FAIR = 0.2;

  /** Returns the path from a pin along a wire, as far as the next vertex. */
  static Path from(Pin start, Wire first) {
    List<Pin> pins = new ArrayList<>(List.of(start, first.other(start)));
    List<Wire> wires = new ArrayList<>(List.of(first));
    for (Pin at = pins.get(1); at != start && !at.isVertex(); at = pins.get(wires.size())) {
      Wire next = at.wires.get(at.wires.get(0) == wires.get(wires.size() - 1) ? 1 : 0);
      wires.add(next);
      pins.add(next.other(at));
    }
    return new Path(pins, wires);
  }

  Pin start() {
    return pins.get(0);
  }

  Pin end() {
    return pins.get(wires.size());
  }

  double length() {
    return wires.stream().mapToDouble(Wire::length).sum();
  }

  boolean isRim() {
    return wires.stream().anyMatch(wire -> wire.kind == Piece.Kind.RIM);
  }

  /** Returns the lowest order of contact along a fair share of the path, or 0 if none is known. */
  int order() {
    Map<Integer, Double> lengths = new TreeMap<>();
    for (Wire wire : wires) {
      int order =
          wire.doubled && wire.order == 1 && wire.kind == Piece.Kind.REGULAR ? 2 : wire.order;
      if (order > 0 || wire.kind.compareTo(Piece.Kind.SIDE) <= 0) {
        lengths.merge(order > 0 ? order : Integer.MAX_VALUE, wire.length(), Double::sum);
      }
    }
    double known = lengths.values().stream().mapToDouble(Double::doubleValue).sum();
    double lower = 0;
    for (Map.Entry<Integer, Double> entry : lengths.entrySet()) {
      lower += entry.getValue();
      if (lower >= FAIR * known) {
        return entry.getKey() % Integer.MAX_VALUE;
      }
    }
    return 0;
  }

  Path reversed() {
    Path back = new Path(new ArrayList<>(pins), new ArrayList<>(wires));
    Collections.reverse(back.pins);
    Collections.reverse(back.wires);
    return back;
  }

  /** Returns the part from one pin to another, by their places. */
  Path part(int from, int to) {
    return new Path(pins.subList(from, to + 1), wires.subList(from, to));
  }

  /** Returns the pieces of wire i, in the direction of the path. */
  List<Piece> pieces(int i) {
    Wire wire = wires.get(i);
    return wire.toPieces(wire.pin(0) == pins.get(i).leader() ? 0 : 1);
  }

  /** Returns all pieces. A tie has none: it is a step across the zone. */
  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < wires.size(); i++) {
      pieces.addAll(wires.get(i).order == Wire.TIE ? List.of() : pieces(i));
    }
    return pieces;
  }

  /** Returns where the path is at pin i. */
  double[] at(int i) {
    return wires.get(Math.min(i, wires.size() - 1)).endAt(pins.get(i));
  }

  /** Returns the unit vector from the start to where the path is some way along. */
  Point direction(double way) {
    Point start = Track.position(at(0));
    Point offset = new Point(0, 0, 0);
    for (Piece piece : pieces()) {
      for (double t = 0.25; t <= 1 && offset.length() < way; t += 0.25) {
        offset = piece.track().position(t).minus(start);
      }
    }
    return offset.times(1 / offset.length());
  }
}
