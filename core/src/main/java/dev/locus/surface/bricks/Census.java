package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Doubt;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Groups the bricks into the parts and faces of the zone, and holds a graph against them. */
public final class Census {
  /** A port's first probe is its middle, and its far end may be twice its width from a vertex. */
  private static final double OFF_CENTRE = 4;

  private record Vertex(Point point, int degree, int component) {
    double distance(Point other) {
      return point.distance(other);
    }
  }

  private record Visit(Brick brick, int component) {}

  private final List<Panel> panels = new ArrayList<>();
  private final BoxTree tree;
  private final Wall wall;
  private final boolean self;
  private final Job job;
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Visit> visits = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  /** Starts with the charts of all pairs of tiles, of which there is at least one. */
  public Census(List<Chart> charts, Breaks[] breaks, boolean self, Job job) {
    this.self = self;
    this.job = job;
    for (Chart chart : charts) {
      job.checkpoint();
      panels.add(new Panel(chart));
    }
    tree = BoxTree.of(panels.stream().map(panel -> panel.box).toList());
    wall = new Wall(panels, tree, breaks, self);
  }

  /** Enters a vertex of the graph, with the number of its connected component. */
  public void addVertex(Point point, int degree, int component) {
    vertices.add(new Vertex(point, degree, component));
  }

  /** Enters a track of an edge, with the number of its connected component. */
  public void addTrack(Track track, int component) {
    double[] box = Boxes.around(track.end(0), 0);
    for (int i = 1; i <= track.degree(); i++) {
      Point point = new Point(track.control(i, 0), track.control(i, 1), track.control(i, 2));
      box = Boxes.union(box, Boxes.around(point, 0));
    }
    for (int index : tree.meeting(box)) {
      Panel panel = panels.get(index);
      for (int side = 0; side < 2; side++) {
        if (self || side == panel.chart.side()) {
          panel.pass(track, Track.PARAMETERS + 2 * side, component);
        }
      }
    }
  }

  /** Returns the places at which the graph disagrees with the zone. */
  public List<Doubt> check() {
    for (Panel panel : panels) {
      job.checkpoint();
      wall.add(panel);
    }
    wall.bricks.forEach(this::visit);
    for (Vertex vertex : vertices) {
      wall.find(vertex.point, vertex.point, null).stream()
          .filter(Brick::isInZone)
          .forEach(brick -> visits.add(new Visit(brick, vertex.component)));
    }
    boolean several = vertices.stream().mapToInt(Vertex::component).distinct().count() > 1;
    wall.glue(brick -> brick.isInZone() && (several || !brick.crossed));
    job.checkpoint();
    checkParts();
    checkFaces();
    return doubts;
  }

  private void visit(Brick brick) {
    for (Sweep.Passage passage : brick.sweep.passages) {
      if (passage.key() == brick.key && passage.from() <= brick.x0 && brick.x1 <= passage.to()) {
        brick.crossed = true;
        if (brick.isInZone()) {
          visits.add(new Visit(brick, passage.component()));
        }
      }
    }
  }

  private Clusters group(BiPredicate<Brick, Brick> joins) {
    Clusters groups = new Clusters(wall.bricks.size());
    for (Wall.Joint joint : wall.joints) {
      if (joins.test(joint.one(), joint.other())) {
        groups.join(joint.one().number, joint.other().number);
      }
    }
    return groups;
  }

  /** Each part that must be contact holds one component of the graph. */
  private void checkParts() {
    Clusters parts = group((one, other) -> one.isInZone() && other.isInZone());
    Map<Integer, Integer> held = new HashMap<>();
    Set<Integer> done = new HashSet<>();
    for (Visit visit : visits) {
      int part = parts.find(visit.brick.number);
      if (held.computeIfAbsent(part, key -> visit.component) != visit.component && done.add(part)) {
        doubt(visit.brick, parts, "one part of the zone came out as two");
      }
    }
    done.addAll(held.keySet());
    wall.bricks.stream().filter(brick -> brick.leaks).forEach(b -> done.add(parts.find(b.number)));
    for (Brick brick : wall.bricks) {
      if (brick.isInZone() && !done.contains(parts.find(brick.number)) && isContact(brick)) {
        done.add(parts.find(brick.number));
        doubt(brick, parts, "a part of the zone was lost");
      }
    }
  }

  /** No way from one face to another leads through the zone without crossing an edge. */
  private void checkFaces() {
    Clusters free = group((one, other) -> isFree(one) && isFree(other));
    if (findBreaches(free).isEmpty()) {
      return;
    }
    wall.glue(brick -> !brick.isInZone());
    job.checkpoint();
    findBreaches(free).forEach(brick -> doubt(brick, free, "no edge parts two faces of the zone"));
  }

  private List<Brick> findBreaches(Clusters free) {
    Clusters faces = group((one, other) -> isOpen(one) && isOpen(other));
    Map<Integer, List<Wall.Joint>> shores = new LinkedHashMap<>();
    for (Wall.Joint joint : wall.joints) {
      Brick inner = isFree(joint.one()) ? joint.one() : joint.other();
      Brick outer = isFree(joint.one()) ? joint.other() : joint.one();
      if (isFree(inner) && isClear(outer)) {
        shores
            .computeIfAbsent(free.find(inner.number), key -> new ArrayList<>())
            .add(new Wall.Joint(inner, outer));
      }
    }
    shores.values().removeIf(shore -> isOneFace(shore, faces));
    if (shores.isEmpty()) {
      return List.of();
    }
    Clusters clear = group((one, other) -> isClear(one) && isClear(other));
    Set<Integer> shallow = new HashSet<>();
    shores.values().forEach(shore -> shore.forEach(j -> shallow.add(clear.find(j.other().number))));
    for (Brick brick : wall.bricks) {
      if (shallow.contains(clear.find(brick.number)) && isApart(brick)) {
        shallow.remove(clear.find(brick.number));
      }
    }
    List<Brick> breaches = new ArrayList<>();
    shores.forEach(
        (group, shore) -> {
          shore.removeIf(joint -> shallow.contains(clear.find(joint.other().number)));
          if (!isOneFace(shore, faces) && !isLedToVertex(group, free)) {
            breaches.add(shore.get(0).one());
          }
        });
    return breaches;
  }

  private static boolean isOneFace(List<Wall.Joint> shore, Clusters faces) {
    return shore.stream().mapToInt(joint -> faces.find(joint.other().number)).distinct().count()
        < 2;
  }

  /**
   * Returns whether a vertex stands for the outlets of a group of bricks. Where in its zone a
   * vertex lies is a convention, so it may be as far from them as they are wide. One of even degree
   * may be farther: the zone between is its own, since an edge that was lost would have left it
   * odd.
   */
  private boolean isLedToVertex(int group, Clusters free) {
    List<Point> outlets = new ArrayList<>();
    double width = Couple.APART * job.tolerance();
    boolean leaks = false;
    for (Brick brick : wall.bricks) {
      if (free.find(brick.number) == group && !brick.outlets.isEmpty()) {
        Point first = brick.outlets.get(0);
        width += brick.outlets.stream().mapToDouble(first::distance).max().orElse(0);
        outlets.addAll(brick.outlets);
        leaks |= brick.leaks;
      }
    }
    double reach = OFF_CENTRE * width;
    if (leaks) {
      return vertices.stream()
          .anyMatch(v -> outlets.stream().anyMatch(at -> v.distance(at) <= reach));
    }
    if (outlets.isEmpty() || vertices.isEmpty()) {
      return false;
    }
    Point outlet = outlets.get(0);
    Vertex nearest = Collections.min(vertices, Comparator.comparingDouble(v -> v.distance(outlet)));
    return outlets.stream().allMatch(at -> at.distance(outlet) <= reach)
        && (nearest.degree % 2 == 0 || nearest.distance(outlet) <= reach);
  }

  private static boolean isClear(Brick brick) {
    return !brick.isInZone() && !brick.crossed;
  }

  private static boolean isFree(Brick brick) {
    return brick.isInZone() && !brick.crossed;
  }

  private static boolean isOpen(Brick brick) {
    return !brick.isInZone() || (brick.fades && !brick.leaks && !brick.crossed);
  }

  private boolean isContact(Brick brick) {
    return brick.extremes()[0] + brick.sweep.chart.error() <= job.tolerance() && brick.isOnTiles();
  }

  private boolean isApart(Brick brick) {
    return brick.extremes()[1] > Couple.APART * job.tolerance();
  }

  /** Names all of the group that a brick is in as unresolved. */
  private void doubt(Brick member, Clusters groups, String reason) {
    List<double[]> points = new ArrayList<>();
    for (Brick brick : wall.bricks) {
      for (int corner = 0;
          corner < 4 && groups.find(brick.number) == groups.find(member.number);
          corner++) {
        points.add(brick.corner(corner));
      }
    }
    doubts.add(new Doubt(points, reason));
  }
}
