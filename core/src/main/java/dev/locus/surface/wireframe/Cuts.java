package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The places at which wires of one track are to be cut, each with its pin. */
final class Cuts {
  private record Cut(double t, Pin pin) {}

  private final Map<Wire, List<Cut>> cuts = new HashMap<>();
  private final double near;

  /** Places within a distance of each other become one. */
  Cuts(double near) {
    this.near = near;
  }

  /** Puts a pin on a wire. */
  void add(Wire wire, double t, Pin pin) {
    cuts.computeIfAbsent(wire, key -> new ArrayList<>()).add(new Cut(t, pin));
  }

  /** Cuts some wires, and returns their parts and those that stay whole. */
  List<Wire> apply(List<Wire> wires) {
    List<Wire> all = new ArrayList<>();
    for (Wire wire : wires) {
      List<Cut> places = cuts.get(wire);
      if (places != null) {
        wire.parts = cut(wire, places);
      }
      all.addAll(wire.pieces());
    }
    return all;
  }

  private List<Wire> cut(Wire wire, List<Cut> places) {
    places.sort(Comparator.comparingDouble(Cut::t));
    Track track = wire.track();
    List<Wire> parts = new ArrayList<>();
    Cut last = new Cut(0, wire.pin(0));
    for (Cut next : places) {
      Point at = track.position(next.t);
      double back = at.distance(track.position(last.t));
      double ahead = at.distance(track.end(1));
      if (Math.min(back, ahead) <= near) {
        (back <= ahead ? last.pin.leader() : wire.pin(1)).absorb(next.pin.leader());
      } else {
        parts.add(wire.along(last.pin, next.pin, track.part(last.t, next.t)));
        last = next;
        if (wire.kind != Piece.Kind.SHALLOW) {
          wire.borders.forEach(next.pin.leader()::mark);
        }
      }
    }
    if (!parts.isEmpty()) {
      parts.add(wire.along(last.pin, wire.pin(1), track.part(last.t, 1)));
    }
    return parts;
  }
}
