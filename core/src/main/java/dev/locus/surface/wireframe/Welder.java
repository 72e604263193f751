package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * Joins the exposed wires of all cells where they meet in space: across knot lines, seams, creases
 * and poles alike. Two cells need not agree on where the zone ends, or to the last digit on where
 * their common side lies. What is welded is within contact of each other, so any cycle that a weld
 * closes is too thin to hold a face.
 */
final class Welder {
  /** Where two wires with the same ends are compared: Chebyshev nodes, the middle first. */
  private static final double[] SHARES = {0.5, 0.1464, 0.8536, 0.3087, 0.6913};

  private record Ends(Pin one, Pin other) {}

  private final Zone zone;
  private final List<Wire> exposed = new ArrayList<>();
  private final Cuts cuts;

  /** Steps across the zone of a transversal branch, from a pin beside it to the branch. */
  private final List<Wire> ties = new ArrayList<>();

  private Welder(Zone zone) {
    this.zone = zone;
    cuts = new Cuts(zone.contact());
  }

  /** Returns what some wires become, with all copies. It may add to the bricks. */
  static List<Wire> weld(Zone zone, List<Wire> wires, List<Brick> bricks, Job job) {
    Welder welder = new Welder(zone);
    List<Wire> all = new ArrayList<>();
    wires.forEach(wire -> (wire.exposed ? welder.exposed : all).add(wire));
    welder.findPins(job);
    List<Wire> parts = welder.cuts.apply(welder.exposed);
    welder.identify(parts);
    welder.ties.removeIf(Wire::isLoop);
    welder.fillTubes(parts, all, bricks);
    all.addAll(parts);
    all.addAll(welder.ties);
    return all;
  }

  static BoxTree tree(List<Wire> wires, ToDoubleFunction<Wire> margin) {
    List<double[]> boxes = new ArrayList<>();
    wires.forEach(wire -> boxes.add(box(wire.track(), margin.applyAsDouble(wire))));
    return BoxTree.of(boxes);
  }

  static double[] box(Track track, double margin) {
    double[] points = new double[3 * (track.degree() + 1)];
    for (int i = 0; i < points.length; i++) {
      points[i] = track.control(i / 3, i % 3);
    }
    return Boxes.widened(Boxes.around(points), margin);
  }

  /** Makes points of the wires that are as short as rounding, and keeps one for each place. */
  private List<Wire> withoutCrumbs() {
    for (Wire wire : exposed) {
      if (wire.length() <= Levels.SAME * zone.tolerance()) {
        boolean open = wire.pin(0).open || wire.pin(1).open;
        wire.pin(0).absorb(wire.pin(1));
        wire.pin(0).open = open;
      }
    }
    Set<Pin> seen = new HashSet<>();
    exposed.stream()
        .filter(wire -> !wire.isLoop())
        .forEach(w -> seen.addAll(List.of(w.pin(0), w.pin(1))));
    return exposed.stream().filter(wire -> !wire.isLoop() || seen.add(wire.pin(0))).toList();
  }

  /** Puts the end of each exposed wire on every other that passes it. */
  private void findPins(Job job) {
    List<Wire> exposed = withoutCrumbs();
    BoxTree tree = tree(exposed, wire -> Math.max(wire.reach, zone.contact()));
    Set<Pin> seen = new HashSet<>();
    for (int i = 0; i < 2 * exposed.size(); i++) {
      if (i % 256 == 0) {
        job.checkpoint();
      }
      Wire wire = exposed.get(i / 2);
      Pin pin = wire.pin(i % 2);
      if (seen.add(pin)) {
        for (int near : tree.meeting(Boxes.around(wire.track().end(i % 2), 0))) {
          if (exposed.get(near).pin(0) != pin && exposed.get(near).pin(1) != pin) {
            meet(wire, i % 2, exposed.get(near));
          }
        }
      }
    }
  }

  private void meet(Wire wire, int end, Wire other) {
    Point point = wire.track().end(end);
    double t = other.track().foot(point);
    Point offset = point.minus(other.track().position(t));
    Pin pin = wire.pin(end);
    boolean foreign =
        other.chart != wire.chart || !other.course.tiles().equals(wire.course.tiles());
    pin.open &= !foreign || (wire.reach > 0 && offset.length() > zone.contact());
    if (offset.length() <= zone.contact()) {
      pin.open &= wire.reach == 0 || Math.abs(t - end) < 0.5;
      cuts.add(other, t, pin);
    } else if (offset.length() <= other.reach && wire.kind != Piece.Kind.SHALLOW) {
      Point ahead = other.track().velocity(t);
      double[] foot = other.track().at(t);
      if (Math.abs(offset.dot(ahead)) <= zone.contact() * ahead.length()
          && offset.length() * zone.sine(foot) <= Levels.TUBE * zone.tolerance()) {
        Pin landing = new Pin();
        pin.open = false;
        cuts.add(other, t, landing);
        ties.add(
            Wire.tie(
                pin,
                wire.track().at(end),
                landing,
                foot,
                other.course.tiles(),
                wire.order > 0 ? 0 : zone.contact()));
      }
    }
  }

  /** Makes copies of the wires that have the same ends, and stay together between them. */
  private void identify(List<Wire> parts) {
    Map<Ends, List<Wire>> between = new HashMap<>();
    for (Wire wire : parts) {
      List<Wire> known = between.get(new Ends(wire.pin(1), wire.pin(0)));
      if (known == null) {
        known = between.computeIfAbsent(new Ends(wire.pin(0), wire.pin(1)), k -> new ArrayList<>());
      }
      Wire twin =
          known.stream()
              .filter(k -> follows(wire.track(), k, 2 * zone.contact()))
              .findFirst()
              .orElse(null);
      if (twin == null) {
        known.add(wire);
      } else {
        twin.copies = twin.copies.size() == 1 ? new ArrayList<>(twin.copies) : twin.copies;
        twin.copies.add(wire);
        wire.copies = twin.copies;
        Wire first = wire.original();
        if (wire.kind.compareTo(first.kind) < 0
            || (wire.kind == first.kind && first.order <= 0 && wire.order > first.order)) {
          wire.standForCopies();
        }
      }
    }
  }

  private static boolean follows(Track follower, Wire leader, double distance) {
    for (double share : SHARES) {
      Point point = follower.position(share);
      if (leader.track().position(leader.track().foot(point)).distance(point) > distance) {
        return false;
      }
    }
    return true;
  }

  /**
   * The zone about a transversal branch shrinks onto it, so a wire in that zone closes no cycle.
   *
   * @param inner the wires that took no part in welding, of which the branch may partly consist
   */
  private void fillTubes(List<Wire> parts, List<Wire> inner, List<Brick> bricks) {
    Map<Pin, List<Wire>> tied = byPin(ties);
    Predicate<Wire> isBeside =
        wire ->
            tied.containsKey(wire.pin(0))
                || tied.containsKey(wire.pin(1))
                || (wire.reach == 0 && wire.kind != Piece.Kind.SHALLOW && !wire.isLoop());
    if (parts.stream().noneMatch(isBeside) || parts.stream().allMatch(wire -> wire.reach == 0)) {
      return;
    }
    BoxTree tree = tree(parts, wire -> wire.reach);
    Map<Pin, List<Wire>> innerAt = byPin(inner);
    for (Wire wire : parts) {
      double reach = 0;
      if (isBeside.test(wire)) {
        List<Integer> near = tree.meeting(box(wire.track(), wire.reach));
        reach = near.stream().mapToDouble(i -> parts.get(i).reach).max().orElse(0);
      }
      if (reach > 0) {
        Brick brick = new Brick(false);
        for (int i : tree.meeting(box(wire.track(), reach))) {
          Wire other = parts.get(i);
          if (other.kind != Piece.Kind.SHALLOW && follows(other.track(), wire, 2 * reach)) {
            brick.add(other);
            tied.getOrDefault(other.pin(0), List.of()).forEach(brick::add);
            tied.getOrDefault(other.pin(1), List.of()).forEach(brick::add);
          }
        }
        addLinks(brick, innerAt, wire, 2 * reach);
        bricks.add(brick);
      }
    }
  }

  /** Adds the wires that link two pins of a brick, and stay beside a leader on their way. */
  private static void addLinks(Brick brick, Map<Pin, List<Wire>> at, Wire leader, double distance) {
    Set<Pin> pins = byPin(brick.wires).keySet();
    for (Pin pin : pins) {
      for (Wire link : at.getOrDefault(pin, List.of())) {
        if (link.pin(0) == pin
            && pins.contains(link.pin(1))
            && link.course.tracks().stream().allMatch(track -> follows(track, leader, distance))) {
          brick.add(link);
        }
      }
    }
  }

  private static Map<Pin, List<Wire>> byPin(List<Wire> wires) {
    Map<Pin, List<Wire>> at = new LinkedHashMap<>();
    for (Wire wire : wires) {
      for (int end = 0; end < 2; end++) {
        at.computeIfAbsent(wire.pin(end), key -> new ArrayList<>()).add(wire);
      }
    }
    return at;
  }
}
