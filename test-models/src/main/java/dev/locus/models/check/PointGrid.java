package dev.locus.models.check;

import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points hashed by cell, to ask whether any lies within a fixed radius. */
final class PointGrid {
  private final double radius;
  private final Map<Long, List<Point>> cells = new HashMap<>();

  PointGrid(double radius) {
    this.radius = radius;
  }

  void add(Point point) {
    cells.computeIfAbsent(key(point, 0), key -> new ArrayList<>(4)).add(point);
  }

  boolean hasNear(Point point) {
    for (int neighbour = 0; neighbour < 27; neighbour++) {
      for (Point other : cells.getOrDefault(key(point, neighbour), List.of())) {
        if (point.distance(other) <= radius) {
          return true;
        }
      }
    }
    return false;
  }

  /** Neighbour 0 is the point's own cell. Cells that share a key only cost time. */
  private long key(Point point, int neighbour) {
    long x = index(point.x(), neighbour);
    long y = index(point.y(), neighbour / 3);
    long z = index(point.z(), neighbour / 9);
    return (x * 1_000_003 + y) * 1_000_033 + z;
  }

  private long index(double coordinate, int digit) {
    return (long) Math.floor(coordinate / radius) + (digit + 1) % 3 - 1;
  }
}
