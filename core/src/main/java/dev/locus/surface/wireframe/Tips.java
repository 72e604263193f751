package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Tip;
import dev.locus.tool.trace.Track;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Draws all that lies in a {@link Tip} onto its pole. */
final class Tips {
  private Tips() {}

  /** Ties each pin in a tip to the pole, and makes one brick of the ties and the wires there. */
  static void add(Map<Wire, Double> radii, List<Wire> wires, List<Brick> bricks) {
    Map<Pin, Wire> poles = new LinkedHashMap<>();
    radii.forEach(
        (pole, radius) ->
            poles.merge(
                pole.pin(0),
                pole,
                (one, other) -> radii.getOrDefault(one, 0.0) < radius ? other : one));
    for (Wire pole : poles.values()) {
      double radius = radii.getOrDefault(pole, 0.0);
      Brick brick = new Brick(false);
      Set<Pin> tied = new HashSet<>(List.of(pole.pin(0)));
      Set<Pin> inside = new HashSet<>(tied);
      for (Wire wire : List.copyOf(wires)) {
        for (int end = 0; end < 2 && wire.kind != Piece.Kind.SHALLOW; end++) {
          double[] point = wire.course.end(end);
          double distance = Track.position(point).distance(pole.track().end(0));
          if (distance <= radius) {
            inside.add(wire.pin(end));
          }
          if (distance <= Tip.INNER * radius && tied.add(wire.pin(end))) {
            wires.add(
                Wire.tie(
                    wire.pin(end), point, pole.pin(0), pole.course.end(0), pole.course.tiles(), 0));
          }
        }
      }
      for (Wire wire : wires) {
        if (inside.contains(wire.pin(0))
            && inside.contains(wire.pin(1))
            && wire.length() <= Math.PI * radius) {
          brick.add(wire);
        }
      }
      bricks.add(brick);
    }
  }
}
