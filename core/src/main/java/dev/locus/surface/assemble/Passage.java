package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds a way through a node along the wires that it has swallowed, which all lie in the zone. */
final class Passage {
  private Passage() {}

  /**
   * Returns the points of a node along the shortest way from one point to another, and that last.
   */
  static List<Point> through(Node node, Point from, Point to, double near) {
    List<Point> points = node.wires.stream().map(Track::position).toList();
    double[] distances = new double[points.size()];
    int[] before = new int[points.size()];
    boolean[] done = new boolean[points.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(before, -1);
    List<Point> way = new ArrayList<>(List.of(to));
    if (points.isEmpty()) {
      return way;
    }
    int last = nearest(points, to);
    int at = nearest(points, from);
    distances[at] = 0;
    while (at >= 0 && at != last) {
      done[at] = true;
      int next = -1;
      for (int i = 0; i < points.size(); i++) {
        double step = points.get(i).distance(points.get(at));
        if ((i == (at ^ 1) || step <= near) && distances[at] + step < distances[i]) {
          distances[i] = distances[at] + step;
          before[i] = at;
        }
        if (!done[i] && distances[i] < (next < 0 ? Double.POSITIVE_INFINITY : distances[next])) {
          next = i;
        }
      }
      at = next;
    }
    for (; at >= 0; at = before[at]) {
      way.add(0, points.get(at));
    }
    return way;
  }

  private static int nearest(List<Point> points, Point target) {
    return points.indexOf(Collections.min(points, Comparator.comparingDouble(target::distance)));
  }
}
