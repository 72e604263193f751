package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Doubt;
import dev.locus.tool.cull.Tile;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All bricks, and which of them touch. In one chart, two do if their ports overlap: the intervals
 * in which they meet the sides of their plots. A port with no such partner is looked up in the
 * other charts, at both ends and in the middle, since of two intervals that overlap one holds an
 * end of the other.
 */
final class Wall {
  /** Where a port is looked up. Its very ends may be on the outline, and so on either side. */
  private static final double[] PROBES = {0.5, 0.001, 0.999};

  /** A point this many tolerances past a chart is out of its reach. */
  private static final double PAST = 2 * Couple.CONTACT;

  /** Two bricks that touch. */
  record Joint(Brick one, Brick other) {}

  /** The line of a chart on which one coordinate has a value. */
  private record Line(int axis, double value) {}

  private static final class Port {
    final Panel panel;
    final Line line;
    final int end;
    final Brick brick;
    final double from;
    final double to;

    /** How far from its start the port has partners, without a gap. */
    double covered;

    Port(Panel panel, Line line, int end, Brick brick, double from, double to) {
      this.end = end;
      this.panel = panel;
      this.line = line;
      this.brick = brick;
      this.from = from;
      this.to = to;
      covered = from;
    }
  }

  final List<Brick> bricks = new ArrayList<>();
  final List<Joint> joints = new ArrayList<>();
  private final List<Port> open = new ArrayList<>();
  private final List<Panel> panels;
  private final BoxTree tree;
  private final Breaks[] breaks;
  private final boolean self;

  Wall(List<Panel> panels, BoxTree tree, Breaks[] breaks, boolean self) {
    this.panels = panels;
    this.tree = tree;
    this.breaks = breaks;
    this.self = self;
  }

  /** Lays the bricks of a panel, and joins them to each other. */
  void add(Panel panel) {
    Map<Line, List<List<Port>>> lines = new LinkedHashMap<>();
    for (Sweep sweep : panel.sweeps) {
      sweep.lay();
      List<Brick> before = List.of();
      for (List<Brick> slab : sweep.slabs) {
        for (int i = 0; i < slab.size(); i++) {
          Brick brick = slab.get(i);
          brick.number = bricks.size();
          bricks.add(brick);
          if (i > 0 && slab.get(i - 1).high == brick.low) {
            joints.add(new Joint(slab.get(i - 1), brick));
          }
          addPorts(panel, brick, lines);
        }
        follow(before, slab);
        before = slab;
      }
    }
    lines.values().forEach(sides -> match(sides.get(0), sides.get(1)));
  }

  /** Joins the bricks of a slab to those of the next. */
  private void follow(List<Brick> before, List<Brick> after) {
    for (Brick one : before) {
      for (Brick other : after) {
        if (one.key == other.key
            && (other.equals(Sweep.nearest(after, one.key, 0.5 * (one.low + one.high)))
                || one.equals(Sweep.nearest(before, one.key, 0.5 * (other.low + other.high))))) {
          joints.add(new Joint(one, other));
        }
      }
    }
  }

  private static void addPorts(Panel panel, Brick brick, Map<Line, List<List<Port>>> lines) {
    Plot plot = brick.sweep.plot;
    int across = brick.x0 == brick.x1 ? 0 : 1;
    for (int end = 0; end < 2; end++) {
      if ((across == 0 ? brick.x0 : end == 0 ? brick.low : brick.high) == end) {
        Line line = new Line(plot.axis(across), plot.limit(across, end));
        double from = plot.at(1 - across, across == 0 ? brick.low : brick.x0);
        double to = plot.at(1 - across, across == 0 ? brick.high : brick.x1);
        lines
            .computeIfAbsent(line, key -> List.of(new ArrayList<>(), new ArrayList<>()))
            .get(end)
            .add(new Port(panel, line, end, brick, from, to));
      }
    }
  }

  private void match(List<Port> some, List<Port> others) {
    some.sort(Comparator.comparingDouble(port -> port.from));
    others.sort(Comparator.comparingDouble(port -> port.from));
    for (int i = 0, j = 0; i < some.size() && j < others.size(); ) {
      Port one = some.get(i);
      Port other = others.get(j);
      if (Math.max(one.from, other.from) < Math.min(one.to, other.to)) {
        joints.add(new Joint(one.brick, other.brick));
        one.covered = other.from <= one.covered ? other.to : one.covered;
        other.covered = one.from <= other.covered ? one.to : other.covered;
      }
      i += one.to <= other.to ? 1 : 0;
      j += one.to <= other.to ? 0 : 1;
    }
    for (List<Port> side : List.of(some, others)) {
      side.stream().filter(port -> port.covered < port.to).forEach(open::add);
    }
  }

  /** Joins some bricks to those that they touch in other charts, and returns whether any is new. */
  boolean glue(Predicate<Brick> chosen) {
    Predicate<Brick> wanted = brick -> !brick.glued && chosen.test(brick);
    List<Brick> fresh = bricks.stream().filter(wanted).toList();
    for (Port port : open) {
      if (wanted.test(port.brick)) {
        glue(port);
      }
    }
    Set<Sweep> touched = fresh.stream().map(brick -> brick.sweep).collect(Collectors.toSet());
    for (Panel panel : panels) {
      for (Sweep sweep : panel.sweeps) {
        if (touched.contains(sweep)) {
          sweep.posts.forEach(post -> glue(panel, sweep, post, wanted));
        }
      }
    }
    fresh.forEach(brick -> brick.glued = true);
    return !fresh.isEmpty();
  }

  private void glue(Port port) {
    for (double share : PROBES) {
      double along = port.covered + share * (port.to - port.covered);
      probe(
          port.panel,
          port.brick,
          beyond ->
              port.panel.lift(port.line.axis, port.line.value, along, (2 * port.end - 1) * beyond));
    }
  }

  private void glue(Panel panel, Sweep sweep, Sweep.Post post, Predicate<Brick> wanted) {
    Cuts places = new Cuts();
    for (double t : post.places) {
      places.add(t);
    }
    for (List<Brick> slab : sweep.slabs) {
      if (!slab.isEmpty() && !sweep.passages.isEmpty()) {
        places.addCrossings(post.course.channel(0), slab.get(0).x0);
      }
    }
    double[] ts = places.sorted();
    for (int i = 0; i + 1 < ts.length; i++) {
      for (double share : PROBES) {
        double t = ts[i] + share * (ts[i + 1] - ts[i]);
        double x = post.course.at(0, t);
        double y = post.course.at(1, t);
        Brick brick = sweep.beside(x, y);
        if (brick != null && wanted.test(brick)) {
          probe(panel, brick, beyond -> panel.lift(sweep.plot.point(x, y), post.rail, beyond));
        }
      }
    }
  }

  /**
   * Looks up a point of a brick's side in the other charts.
   *
   * @param lift moves the panel's cursors some tolerances past the point, and returns them
   */
  private void probe(Panel panel, Brick brick, DoubleFunction<Point[]> lift) {
    Couple couple = panel.chart.couple();
    Point[] points = lift.apply(0);
    double height = Math.abs(points[0].minus(points[1]).dot(couple.sheet(1).normal()));
    boolean free = brick.isInZone() && !brick.crossed;
    boolean ends = free && isOnBoundary(couple);
    for (Brick other : find(points[0], points[1], panel)) {
      if (other.isInZone() == brick.isInZone()) {
        joints.add(new Joint(brick, other));
      }
    }
    // Another chart may end on the same line, so only a point past it shows that the charts go on.
    if (free && (ends || isUncharted(lift.apply(PAST), panel))) {
      brick.outlets.add(points[0]);
      brick.leaks |= !ends && height <= couple.tolerance();
      brick.fades |= !ends && height > couple.tolerance();
    }
  }

  private boolean isUncharted(Point[] points, Panel from) {
    return find(points[0], points[1], from).isEmpty();
  }

  private boolean isOnBoundary(Couple couple) {
    double[] point = new double[Track.WIDTH];
    couple.read(point);
    for (int k = 0; k < 4; k++) {
      Tile tile = couple.tile(k / 2);
      double value = point[Track.PARAMETERS + k];
      int end = value < 0.5 ? 0 : 1;
      double inside = (end == 0 ? value : 1 - value) * couple.sheet(k / 2).speed(k % 2);
      if (inside <= couple.tolerance()
          && (tile.span(k % 2) + end) % tile.atlas().axis(k % 2).count() == 0
          && breaks[k / 2].isAt(tile, k % 2, end)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the groups of bricks that some of the joints hold together. */
  Clusters group(BiPredicate<Brick, Brick> joins) {
    Clusters groups = new Clusters(bricks.size());
    for (Joint joint : joints) {
      if (joins.test(joint.one(), joint.other())) {
        groups.join(joint.one().number, joint.other().number);
      }
    }
    return groups;
  }

  /** Returns a doubt about all of the group that a brick is in. */
  Doubt doubt(Brick member, Clusters groups, String reason) {
    List<double[]> corners =
        bricks.stream()
            .filter(brick -> groups.find(brick.number) == groups.find(member.number))
            .flatMap(brick -> IntStream.range(0, 4).mapToObj(brick::corner))
            .toList();
    return new Doubt(corners, reason);
  }

  /** Returns the bricks between a point of each surface, other than those of one panel. */
  List<Brick> find(Point onFirst, Point onSecond, @Nullable Panel except) {
    List<Brick> found = new ArrayList<>();
    for (int index :
        tree.meeting(Boxes.union(Boxes.around(onFirst, 0), Boxes.around(onSecond, 0)))) {
      Panel panel = panels.get(index);
      if (panel != except) {
        panel.locate(onFirst, onSecond, found);
        if (self) {
          panel.locate(onSecond, onFirst, found);
        }
      }
    }
    return found;
  }
}
