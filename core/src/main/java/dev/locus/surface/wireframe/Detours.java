package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Contracts the stretches of a path that only follow the lines of the subdivision, where that has
 * no spine to offer: beside a junction, or between two cells that place a valley apart. An edge is
 * led smoothly across what is contracted.
 */
final class Detours {
  /** A piece takes up a jump by bending if it is this many times as long. */
  private static final double GENTLE = 8;

  /** A path whose direction keeps at least this cosine goes straight on. */
  private static final double STRAIGHT = 0.95;

  private Detours() {}

  static void contract(Zone zone, Graph graph, Path path) {
    int count = path.wires().size();
    int[] spine = spine(graph, path);
    if (spine.length == 0) {
      return;
    }
    for (int end = 0; end < 2; end++) {
      Pin pin = end == 0 ? path.start() : path.end();
      if (pin.wires.size() == 1 && pin.anchor == null && graph.anchors.reach(pin)) {
        Path tail =
            end == 0
                ? path.reversed().part(count - 1 - spine[0], count)
                : path.part(spine[spine.length - 1], count);
        pin.anchor = endOf(zone, tail);
      }
    }
    List<Runnable> steps = new ArrayList<>();
    boolean bare = !path.start().isVertex();
    for (int i = 0; i + 1 < spine.length || (bare && i < spine.length); i++) {
      int before = spine[i];
      int after = spine[(i + 1) % spine.length];
      List<Wire> between = new ArrayList<>();
      for (int j = (before + 1) % count; j != after; j = (j + 1) % count) {
        between.add(path.wires().get(j));
      }
      Pin pin = path.pins().get(before + 1);
      boolean corner =
          isCorner(zone, path, before, after, between.isEmpty() && pin.swallowed.isEmpty());
      steps.add(
          () -> {
            between.forEach(wire -> graph.contract(wire, pin.leader()));
            pin.leader().corner |= corner;
          });
    }
    steps.forEach(Runnable::run);
    for (int i = 0; i < spine[0] && !bare; i++) {
      graph.contract(path.wires().get(i), path.start().leader());
    }
    for (int i = count - 1; i > spine[spine.length - 1] && !bare; i--) {
      graph.contract(path.wires().get(i), path.end().leader());
    }
  }

  /**
   * Returns where a path ends, given its last wire of the spine and all after it. A wide zone may
   * reach a boundary along lines of the subdivision, but the edge ends where its valley does.
   */
  private static double[] endOf(Zone zone, Path tail) {
    double[] last = tail.at(tail.wires().size());
    if (tail.wires().size() == 1 || !zone.isOnBoundary(last)) {
      return last;
    }
    return Stream.concat(
            tail.wires().stream(), tail.pins().stream().skip(1).flatMap(p -> p.swallowed.stream()))
        .filter(wire -> wire.kind == Piece.Kind.VALLEY && wire.order > 0)
        .flatMap(wire -> wire.course.tracks().stream())
        .filter(track -> !zone.isOnBoundary(track.at(0.5)))
        .flatMap(track -> Stream.of(track.at(0), track.at(1)))
        .filter(zone::isOnBoundary)
        .min(Comparator.comparingDouble(zone::gap))
        .orElse(last);
  }

  /**
   * Returns the wires that follow the path's own branch or valley. Where its zone merges with those
   * of others the order is higher, and that is the path's own only from one break to another.
   */
  private static int[] spine(Graph graph, Path path) {
    List<Wire> wires = path.wires();
    int order = path.order();
    IntPredicate own = i -> wires.get(i).order > 0 && (order == 0 || wires.get(i).order <= order);
    IntStream.Builder spine = IntStream.builder();
    for (int first = 0, last = 0; last <= wires.size(); last++) {
      if (last == wires.size() || own.test(last)) {
        boolean inside =
            order > 1
                && (first > 0 || path.start().wires.size() < 3)
                && (last < wires.size() || path.end().wires.size() < 3);
        boolean lasting = first < last && spansBreaks(graph, path.pins().subList(first, last + 1));
        boolean roots = first > 0 && last < wires.size() && isRoot(wires.subList(first, last));
        for (int i = first; i < last; i++) {
          Wire wire = wires.get(i);
          if (wire.kind.compareTo(Piece.Kind.SIDE) <= 0
              || ((inside || lasting) && isFloor(wire))
              || (roots && wire.order > 0)) {
            wire.order = lasting ? wire.order : order;
            spine.add(i);
          }
        }
        if (last < wires.size()) {
          spine.add(last);
        }
        first = last + 1;
      }
    }
    return spine.build().toArray();
  }

  /** Returns whether wires follow one root curve, as round the tip of a thin loop. */
  private static boolean isRoot(List<Wire> wires) {
    double all = wires.stream().mapToDouble(Wire::length).sum();
    return wires.stream()
        .allMatch(w -> w.kind == Piece.Kind.REGULAR || GENTLE * GENTLE * w.length() < all);
  }

  private static boolean isFloor(Wire wire) {
    return wire.order > 0 && wire.kind != Piece.Kind.REGULAR;
  }

  private static boolean spansBreaks(Graph graph, List<Pin> pins) {
    List<Pin> held = pins.stream().filter(graph.anchors::reach).toList();
    return held.size() > 1 && graph.anchors.holds(held.get(0), held.get(held.size() - 1));
  }

  /** Returns whether the path turns between two wires, or leaps too far or over a seam. */
  private static boolean isCorner(Zone zone, Path path, int before, int after, boolean plain) {
    List<Piece> pieces = path.pieces(before);
    Track in = pieces.get(pieces.size() - 1).track();
    Track out = path.pieces(after).get(0).track();
    double leap = in.end(1).distance(out.end(0));
    if (leap > Levels.OVERLAP * zone.tolerance() && !zone.sharesChart(in.at(1), out.at(0))) {
      return true;
    }
    if (plain) {
      return false;
    }
    Point arriving = in.velocity(1);
    Point leaving = out.velocity(0);
    return arriving.dot(leaving) < STRAIGHT * arriving.length() * leaving.length()
        || GENTLE * leap > Math.max(in.length(), out.length());
  }
}
