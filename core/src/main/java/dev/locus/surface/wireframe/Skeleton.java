package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The graph that the wireframes of all pairs of tiles reduce to. Its vertices have no place yet.
 */
public final class Skeleton {
  private static final Logger LOG = LoggerFactory.getLogger(Skeleton.class);

  /**
   * A part of the zone that becomes one vertex.
   *
   * @param points points all over it
   * @param wires the two ends of each wire within it, in turn
   * @param spine the valleys and branches within it
   * @param anchors none, or the place at which a break holds it
   * @param loose whether it has an odd degree with no break to account for that
   */
  public record Hub(
      List<double[]> points,
      List<double[]> wires,
      List<Piece> spine,
      List<double[]> anchors,
      boolean loose) {}

  /**
   * Pieces from one hub to another, with at most small jumps between them.
   *
   * @param overlap the number of the overlap that lies to its left, or −1
   */
  public record Branch(int from, int to, List<Piece> pieces, int overlap) {}

  private final List<Hub> hubs = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();
  private final List<Boolean> senses = new ArrayList<>();
  private final List<double[]> lost;

  /** Reduces some wireframes: those of two surfaces, or of two sheets of one. */
  public Skeleton(Zone zone, List<Wireframe> frames, boolean self, Job job) {
    Graph graph = graphOf(zone, frames, job);
    lost = graph.prune(self);
    Witnesses.dropPartsWithout(zone, graph);
    Crossings.join(zone, graph, job);
    Contraction contraction = new Contraction(zone, graph, job);
    contraction.findJunctions();
    graph.paths().forEach(path -> Detours.contract(zone, graph, path));
    contraction.joinCorners();
    collect(graph, contraction);
    LOG.debug("The graph has {} hubs and {} branches", hubs.size(), branches.size());
  }

  /** Returns a graph with the components and the cycles of the zone, and the rims of overlaps. */
  private Graph graphOf(Zone zone, List<Wireframe> frames, Job job) {
    List<Wire> found = new ArrayList<>();
    List<Brick> bricks = new ArrayList<>();
    Map<Wire, Double> tips = new LinkedHashMap<>();
    for (Wireframe frame : frames) {
      found.addAll(frame.wires);
      bricks.addAll(frame.bricks);
      tips.putAll(frame.tips);
    }
    LOG.debug("The search finds {} wires and {} bricks", found.size(), bricks.size());
    List<Wire> wires = new ArrayList<>();
    List<Wire> spent = new ArrayList<>();
    for (Wire wire : Welder.weld(zone, found, bricks, job)) {
      if (wire.isLoop() && wire.length() < Levels.APART * zone.tolerance()) {
        // Copies count here too: of all that shrink to one point, any may hold the least gap.
        spent.add(wire);
      } else if (wire.original() == wire) {
        wires.add(wire);
      }
    }
    senses.addAll(new Overlaps(zone, wires, bricks).senses);
    tips.keySet().removeIf(pole -> pole.pin(0).covered);
    SharpSides.mark(wires);
    Tips.add(tips, wires, bricks);
    Set<Pin> pins = new LinkedHashSet<>();
    for (List<Wire> some : List.of(wires, spent)) {
      for (Wire wire : some) {
        if (wire.kind != Piece.Kind.SHALLOW) {
          pins.add(wire.pin(0));
          pins.add(wire.pin(1));
        }
      }
    }
    Anchors anchors = new Anchors(zone, wires, pins);
    spent.addAll(Filler.fill(wires, bricks, job));
    wires.removeIf(wire -> wire.kind == Piece.Kind.SHALLOW);
    spent.removeIf(wire -> wire.kind == Piece.Kind.SHALLOW);
    spent.forEach(wire -> wire.pin(0).swallow(wire));
    return new Graph(zone, pins, wires, anchors);
  }

  private void collect(Graph graph, Contraction contraction) {
    graph.pins().removeIf(pin -> pin.covered && pin.wires.isEmpty());
    List<Path> paths = graph.paths();
    paths.forEach(path -> path.start().corner = true);
    Map<Pin, Integer> numbers = new HashMap<>();
    for (Pin pin : graph.pins()) {
      if (pin.isVertex()) {
        numbers.put(pin, hubs.size());
        hubs.add(hub(pin, contraction.isOdd(pin)));
      }
    }
    for (Path found : paths) {
      Wire first = found.wires().get(0);
      Path path = found.isRim() && first.pin(0) != found.start() ? found.reversed() : found;
      int from = numbers.getOrDefault(path.start(), 0);
      int to = numbers.getOrDefault(path.end(), 0);
      branches.add(new Branch(from, to, path.pieces(), first.overlap));
    }
  }

  private static Hub hub(Pin pin, boolean loose) {
    List<double[]> points = new ArrayList<>();
    List<double[]> wires = new ArrayList<>();
    List<Piece> spine = new ArrayList<>();
    pin.wires.forEach(wire -> points.add(wire.endAt(pin)));
    for (Wire wire : pin.swallowed) {
      wires.addAll(List.of(wire.course.end(0), wire.course.end(1)));
      spine.addAll(wire.kind == Piece.Kind.FRAME && wire.order <= 0 ? List.of() : wire.toPieces(0));
    }
    points.addAll(wires);
    return new Hub(
        points, wires, spine, pin.anchor == null ? List.of() : List.of(pin.anchor), loose);
  }

  /** Returns the parts of the zone that become vertices. */
  public List<Hub> hubs() {
    return hubs;
  }

  /** Returns what becomes edges. */
  public List<Branch> branches() {
    return branches;
  }

  /** Returns, for each overlap, whether the normals agree. */
  public List<Boolean> senses() {
    return senses;
  }

  /** Returns the places at which a valley leaves its cell, and no other cell takes it up. */
  public List<double[]> lost() {
    return lost;
  }
}
