package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Piece;
import dev.locus.tool.bezier.Bernstein;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the boundaries and creases that lie on the other surface, and so are the spine. */
final class SharpSides {
  private SharpSides() {}

  /** Marks each run of wires along a sharp side that goes from one knot line to another. */
  static void mark(List<Wire> wires) {
    Map<Pin, List<Wire>> ending = new HashMap<>();
    List<Wire> along = new ArrayList<>();
    for (Wire wire : wires) {
      if (wire.kind != Piece.Kind.SHALLOW && wire.allBorders().anyMatch(Border::isSharp)) {
        along.add(wire);
        ending.computeIfAbsent(wire.pin(0), key -> new ArrayList<>()).add(wire);
        ending.computeIfAbsent(wire.pin(1), key -> new ArrayList<>()).add(wire);
      }
    }
    Set<Wire> firm = new HashSet<>();
    Set<Wire> seen = new HashSet<>();
    for (Wire wire : along) {
      if (wire.kind != Piece.Kind.RIM && seen.add(wire)) {
        Set<Integer> lines = wire.allBorders().map(Border::line).collect(Collectors.toSet());
        List<Wire> run = new ArrayList<>(List.of(wire));
        boolean held = reachesCorner(wire.pin(0), lines, ending, seen, run);
        if (reachesCorner(wire.pin(1), lines, ending, seen, run) && held && !onlyCutsOff(run)) {
          firm.addAll(run);
        }
      }
    }
    wires.replaceAll(wire -> firm.contains(wire) ? onSide(wire) : wire);
  }

  /** Returns whether a run lies across a wide zone, whose own spine ends on it. */
  private static boolean onlyCutsOff(List<Wire> run) {
    double across = 0;
    for (Wire wire : run) {
      boolean along = wire.copies.stream().anyMatch(copy -> copy.order > 0);
      across += along ? -wire.length() : wire.slants() ? wire.length() : 0;
    }
    return across > 0;
  }

  private static boolean reachesCorner(
      Pin start, Set<Integer> lines, Map<Pin, List<Wire>> ending, Set<Wire> seen, List<Wire> run) {
    Pin at = start;
    while (at.borders.stream().allMatch(border -> lines.contains(border.line()))) {
      Wire next =
          ending.getOrDefault(at, List.of()).stream()
              .filter(wire -> wire.kind != Piece.Kind.RIM && !seen.contains(wire))
              .findFirst()
              .orElse(null);
      if (next == null) {
        return false;
      }
      seen.add(next);
      run.add(next);
      at = next.other(at);
    }
    return true;
  }

  /** Puts the copies that lie on the side itself first, and alike all along a seam. */
  private static int lines(Wire copy) {
    int rank = 0;
    for (Border border : copy.borders) {
      double[] values = copy.track().channel(Track.PARAMETERS + border.k());
      boolean exact = Bernstein.min(values) == Bernstein.max(values);
      rank += border.isSharp() ? (exact ? -4 : 0) + border.end() : 0;
    }
    return rank;
  }

  private static Wire onSide(Wire wire) {
    Wire side =
        wire.copies.stream()
            .filter(copy -> copy.kind != Piece.Kind.SHALLOW)
            .filter(copy -> copy.borders.stream().anyMatch(Border::isSharp))
            .min(Comparator.comparingInt(SharpSides::lines))
            .orElse(wire);
    side.order = side.order > 0 ? side.order : Math.max(0, wire.order);
    side.kind = Piece.Kind.SIDE;
    if (side != wire) {
      side.standForCopies();
    }
    return side;
  }
}
