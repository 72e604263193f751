package dev.locus.surface.wireframe;

import dev.locus.surface.pair.Zone;
import dev.locus.tool.job.Job;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses the paths that lie inside one vertex. Each rule contracts a path between two pins, so the
 * components and the cycles stay. What it decides is a convention: how many junctions a zone has.
 */
final class Contraction {
  private final Graph graph;
  private final Anchors anchors;
  private final Gauge gauge;
  private final Job job;

  Contraction(Zone zone, Graph graph, Job job) {
    this.graph = graph;
    this.job = job;
    anchors = graph.anchors;
    gauge = new Gauge(zone);
  }

  /** Finds the junctions. Spurs go first, since a degree says nothing before that. */
  void findJunctions() {
    run(
        List.of(
            this::removeSpur,
            this::removeStub,
            path -> drawBack(path) || (isOdd(path.end()) && pairOddEnd(path)),
            this::removeTouch,
            this::pairOddEnd));
  }

  /** Joins the vertices that only the lines of the subdivision have kept apart. */
  void joinCorners() {
    run(List.of(this::joinCorner, this::joinHalves));
  }

  /** Applies the first rule that changes anything, to the shortest paths first, until none does. */
  private void run(List<Predicate<Path>> rules) {
    List<Path> paths = graph.pathsByLength();
    for (int rule = 0; rule < rules.size(); ) {
      Set<Pin> touched = new HashSet<>();
      boolean changed = false;
      for (Path path : paths) {
        job.checkpoint();
        // A path beside one that has changed waits for the next round, and so do those beside it.
        boolean fresh = !touched.contains(path.start()) && !touched.contains(path.end());
        if (!fresh || apply(rules.get(rule), path)) {
          changed |= fresh;
          touched.addAll(List.of(path.start(), path.end()));
        }
      }
      rule = changed ? 0 : rule + 1;
      paths = changed ? graph.pathsByLength() : paths;
    }
  }

  private boolean apply(Predicate<Path> rule, Path path) {
    boolean loop = path.start() == path.end();
    if ((loop && gauge.isSpeck(path)) || path.wires().stream().allMatch(w -> w.order == Wire.TIE)) {
      return contract(path);
    }
    return !loop && (rule.test(path) || rule.test(path.reversed()));
  }

  /** A path with a free end goes if no break holds that end, or its zone has no direction. */
  private boolean removeSpur(Path path) {
    Pin end = path.start();
    if (end.wires.size() > 1 || path.isRim()) {
      return false;
    }
    if (gauge.isPoint(path)) {
      return contract(path.reversed());
    }
    if (anchors.reach(end) && !anchors.holds(end, path.end())) {
      return drawTo(path, firstHold(path, 1));
    }
    boolean goes;
    if (path.end().wires.size() == 1 && anchors.isOnBoundary(end)) {
      goes =
          gauge.grazes(path)
              || (anchors.isOnBoundary(path.end())
                  && path.order() != 1
                  && !anchors.areSeparateEnds(end, path.end())
                  && gauge.isStubby(path));
    } else {
      boolean exit = anchors.isOnBoundary(end) && anchors.isLast(end) && path.order() > 0;
      goes = !exit && gauge.isStubby(path);
    }
    return goes && contract(path.reversed());
  }

  /** A path between two junctions goes if its zone has no direction. */
  private boolean removeStub(Path path) {
    return path.start().wires.size() > 1
        && path.end().wires.size() > 1
        && (gauge.isPoint(path)
            || (!(path.start().isOnRim() && path.end().isOnRim())
                && !anchors.areSeparateEnds(path.start(), path.end())
                && gauge.isStubby(path)))
        && contract(path);
  }

  /**
   * A curve of contact keeps its order through a junction, unless the polynomials change there. So
   * a path of a higher order than all others at its start is only their common zone, up to a break.
   */
  private boolean drawBack(Path path) {
    if (path.start().isOnRim() || path.wires().stream().allMatch(wire -> wire.order == 1)) {
      return false;
    }
    int hold = firstHold(path, 0);
    int order = path.part(0, hold).order();
    for (Wire wire : path.start().wires) {
      if (wire != path.wires().get(0)) {
        Path next = Path.from(path.start(), wire);
        int other = next.part(0, firstHold(next, 1)).order();
        if (other != 1 && (order == 0 || other == 0 || other >= order)) {
          return false;
        }
      }
    }
    return order != 1 && gauge.forks(path, hold) && drawTo(path, hold);
  }

  /** An end on a boundary that leaves a junction odd is only where the zone touches it. */
  private boolean removeTouch(Path path) {
    int degree = path.end().wires.size();
    return path.start().wires.size() == 1
        && degree > 1
        && degree % 2 == 1
        && gauge.isStubby(path)
        && contract(path.reversed());
  }

  /**
   * An algebraic curve has an even degree at every point, so an odd pin is a part of a junction.
   */
  private boolean pairOddEnd(Path path) {
    if (!isOdd(path.start()) || (path.order() == 1 && gauge.isLong(path))) {
      return false;
    }
    int hold = 0;
    while (hold < path.wires().size() && !anchors.reach(path.pins().get(hold))) {
      hold++;
    }
    return gauge.forks(path, hold) && drawTo(path, hold);
  }

  /** Returns whether a pin has an odd degree, with no break to account for that. */
  boolean isOdd(Pin pin) {
    return pin.wires.size() % 2 == 1 && !pin.isOnRim() && !anchors.reach(pin);
  }

  private boolean joinCorner(Path path) {
    if (path.end().wires.size() != 2) {
      return false;
    }
    return path.start().wires.size() > 1
        ? removeStub(path)
        : (gauge.isPoint(path) || gauge.isStubby(path)) && contract(path);
  }

  /** Two branches that enter a wide zone face to face meet there, however far the grid led them. */
  private boolean joinHalves(Path path) {
    return path.start().wires.size() > 2
        && path.end().wires.size() > 2
        && path.order() != 1
        && !path.isRim()
        && gauge.isCrossedAtBothEnds(path)
        && contract(path);
  }

  /** Returns the first pin, from one on, that lies on a break which the rest of the path leaves. */
  private int firstHold(Path path, int from) {
    List<Pin> pins = path.pins();
    int hold = from;
    while (hold < path.wires().size()
        && !anchors.holds(pins.get(hold), path.end())
        && !anchors.holds(pins.get(hold), pins.get((hold + pins.size()) / 2))) {
      hold++;
    }
    return hold;
  }

  /** Contracts the first wires of a path, up to a pin that may be held, and returns whether any. */
  private boolean drawTo(Path path, int hold) {
    if (hold == 0) {
      return false;
    }
    Pin pin = path.pins().get(hold);
    boolean held = hold < path.wires().size() || (pin.wires.size() == 1 && anchors.reach(pin));
    double[] anchor = pin.anchor == null && held ? path.at(hold) : pin.anchor;
    contract(path.part(0, hold));
    path.start().leader().anchor = anchor == null ? path.start().leader().anchor : anchor;
    return true;
  }

  /** Contracts a path into its start, and returns true. */
  private boolean contract(Path path) {
    path.wires().forEach(wire -> graph.contract(wire, path.start().leader()));
    return true;
  }
}
