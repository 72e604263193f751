package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Couple;
import dev.locus.surface.spine.Doubt;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Looks for a way from one face to another that leads through the zone and crosses no edge. Bricks
 * that no edge runs through are <em>free</em> if they are in the zone, and <em>clear</em> if not. A
 * group of free bricks that touches two faces is a cycle, or an end, that the graph has lost.
 */
final class Breaches {
  /** A port's width is measured from its middle, and a vertex may be twice that width from it. */
  private static final double OFF_CENTRE = 4;

  private final Wall wall;
  private final List<Vertex> vertices;
  private final Job job;
  private final List<Doubt> doubts = new ArrayList<>();

  /** Takes a wall whose free bricks have been glued. */
  Breaches(Wall wall, List<Vertex> vertices, Job job) {
    this.wall = wall;
    this.vertices = vertices;
    this.job = job;
  }

  /** Returns the places at which the graph leaves two faces unparted. */
  List<Doubt> find() {
    Clusters free = wall.group((one, other) -> isFree(one) && isFree(other));
    // Faces are followed into other charts only while a group of bricks seems to touch two.
    for (boolean grown = true; grown; ) {
      job.checkpoint();
      Clusters faces = wall.group((one, other) -> isOpen(one) && isOpen(other));
      List<List<Wall.Joint>> shores = shoresOfTwoFaces(free, faces);
      Set<Integer> suspect = new HashSet<>();
      shores.forEach(shore -> shore.forEach(j -> suspect.add(faces.find(j.other().number))));
      grown =
          !shores.isEmpty()
              && wall.glue(b -> !b.isInZone() && suspect.contains(faces.find(b.number)));
      if (!grown && !shores.isEmpty()) {
        reportBreaches(shores, free, faces);
      }
    }
    return doubts;
  }

  /** Returns where free groups meet faces, for those that meet several; the free brick first. */
  private List<List<Wall.Joint>> shoresOfTwoFaces(Clusters free, Clusters faces) {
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
    return shores.values().stream().filter(shore -> !isOneFace(shore, faces)).toList();
  }

  /** A face counts only if a witness can be reached in it without crossing an edge. */
  private void reportBreaches(List<List<Wall.Joint>> shores, Clusters free, Clusters faces) {
    Clusters clear = wall.group((one, other) -> isClear(one) && isClear(other));
    Set<Integer> shallow = new HashSet<>();
    shores.forEach(shore -> shore.forEach(j -> shallow.add(clear.find(j.other().number))));
    for (Brick brick : wall.bricks) {
      if (shallow.contains(clear.find(brick.number)) && isApart(brick)) {
        shallow.remove(clear.find(brick.number));
      }
    }
    // Two faces may be one beyond the charts. An edge that was lost there leaves an odd vertex.
    Set<Integer> leaking = new HashSet<>();
    wall.bricks.stream()
        .filter(brick -> brick.leaks)
        .forEach(b -> leaking.add(free.find(b.number)));
    for (List<Wall.Joint> shore : shores) {
      Brick member = shore.get(0).one();
      shore.removeIf(joint -> shallow.contains(clear.find(joint.other().number)));
      int group = free.find(member.number);
      if (!isOneFace(shore, faces) && !leaking.contains(group) && !isLedToVertex(group, free)) {
        doubts.add(wall.doubt(member, free, "no edge parts two faces of the zone"));
      }
    }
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
    for (Brick brick : wall.bricks) {
      if (free.find(brick.number) == group && !brick.outlets.isEmpty()) {
        Point first = brick.outlets.get(0);
        width += brick.outlets.stream().mapToDouble(first::distance).max().orElse(0);
        outlets.addAll(brick.outlets);
      }
    }
    double reach = OFF_CENTRE * width;
    if (outlets.isEmpty() || vertices.isEmpty()) {
      return false;
    }
    Point outlet = outlets.get(0);
    Vertex nearest = Collections.min(vertices, Comparator.comparingDouble(v -> v.distance(outlet)));
    return outlets.stream().allMatch(at -> at.distance(outlet) <= reach)
        && (nearest.degree() % 2 == 0 || nearest.distance(outlet) <= reach);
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

  private boolean isApart(Brick brick) {
    return brick.extremes()[1] > Couple.APART * job.tolerance();
  }
}
