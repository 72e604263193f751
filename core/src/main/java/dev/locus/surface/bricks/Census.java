package dev.locus.surface.bricks;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Breaks;
import dev.locus.surface.spine.Doubt;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Groups the bricks into the parts and faces of the zone, and holds a graph against them. */
public final class Census {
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

  /** Enters a vertex of the graph, with its degree and the number of its component. */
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
      wall.find(vertex.point(), vertex.point(), null).stream()
          .filter(Brick::isInZone)
          .forEach(brick -> visits.add(new Visit(brick, vertex.component())));
    }
    boolean several = vertices.stream().mapToInt(Vertex::component).distinct().count() > 1;
    wall.glue(brick -> brick.isInZone() && (several || !brick.crossed));
    job.checkpoint();
    checkParts();
    doubts.addAll(new Breaches(wall, vertices, job).find());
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

  /** Each part that must be contact holds one component of the graph. */
  private void checkParts() {
    Clusters parts = wall.group((one, other) -> one.isInZone() && other.isInZone());
    Map<Integer, Integer> held = new HashMap<>();
    Set<Integer> done = new HashSet<>();
    for (Visit visit : visits) {
      int part = parts.find(visit.brick.number);
      if (held.computeIfAbsent(part, key -> visit.component) != visit.component && done.add(part)) {
        doubts.add(wall.doubt(visit.brick, parts, "one part of the zone came out as two"));
      }
    }
    done.addAll(held.keySet());
    wall.bricks.stream().filter(brick -> brick.leaks).forEach(b -> done.add(parts.find(b.number)));
    for (Brick brick : wall.bricks) {
      if (brick.isInZone() && !done.contains(parts.find(brick.number)) && isContact(brick)) {
        done.add(parts.find(brick.number));
        doubts.add(wall.doubt(brick, parts, "a part of the zone was lost"));
      }
    }
  }

  private boolean isContact(Brick brick) {
    return brick.extremes()[0] + brick.sweep.chart.error() <= job.tolerance() && brick.isOnTiles();
  }
}
