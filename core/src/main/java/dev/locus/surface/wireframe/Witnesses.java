package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.bezier.Chebyshev;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Drops each part of the zone whose gap is over the tolerance everywhere. Cells that disagree on
 * the level at which the zone ends leave such parts, and the contract lets them go.
 */
final class Witnesses {
  /** The gap stays in the zone along a wire, and is smooth, so this degree follows its square. */
  private static final int DEGREE = 8;

  private Witnesses() {}

  static void dropPartsWithout(Zone zone, Graph graph) {
    Set<Pin> seen = new HashSet<>();
    Set<Pin> dropped = new HashSet<>();
    for (Pin start : graph.pins()) {
      if (seen.add(start)) {
        List<Pin> part = new ArrayList<>(List.of(start));
        List<Wire> wires = new ArrayList<>();
        for (int i = 0; i < part.size(); i++) {
          for (Wire wire : part.get(i).wires) {
            wires.add(wire);
            if (seen.add(wire.other(part.get(i)))) {
              part.add(wire.other(part.get(i)));
            }
          }
          wires.addAll(part.get(i).swallowed);
        }
        if (wires.stream().noneMatch(wire -> wire.kind == Piece.Kind.REGULAR)
            && wires.stream()
                .sorted(Comparator.comparingDouble(wire -> wire.gap))
                .flatMap(wire -> wire.course.tracks().stream())
                .noneMatch(track -> hasWitness(zone, track))) {
          dropped.addAll(part);
        }
      }
    }
    graph.pins().removeIf(dropped::contains);
  }

  /** The least gap of a cell lies on its wires: at an end, or where the gap along one turns. */
  private static boolean hasWitness(Zone zone, Track track) {
    Chebyshev nodes = Chebyshev.of(DEGREE);
    double[] squares = new double[DEGREE + 1];
    for (int i = 0; i <= DEGREE; i++) {
      double gap = zone.gap(track.at(nodes.node(i)));
      if (gap <= zone.tolerance()) {
        return true;
      }
      squares[i] = gap * gap;
    }
    double[] slope = Bernstein.derivative(nodes.bernstein(nodes.series(squares, 1), 1));
    return Arrays.stream(Bernstein.crossings(slope, 0))
        .anyMatch(t -> zone.gap(track.at(t)) <= zone.tolerance());
  }
}
