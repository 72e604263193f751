package dev.locus.surface.wireframe;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Levels;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Transect;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Track;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measures paths against the width of their zone. It samples, and so serves conventions only. */
final class Gauge {
  /** Where the zone is measured along a path, as shares of its length. */
  private static final double[] STATIONS = {0.493, 0.257, 0.741};

  /**
   * A gap like x¹⁶ is all but zero along less than this share of its zone; true contact along more.
   */
  private static final double FLAT = 0.85;

  /** A path under this many half widths long is too short to tell a fork from a crossing. */
  private static final double SHORT = Levels.SLENDER * Levels.SLENDER;

  private final Zone zone;
  private final Map<List<Wire>, Double> known = new HashMap<>();

  Gauge(Zone zone) {
    this.zone = zone;
  }

  /** Returns whether a path is so short that the contract lets it be read as a point. */
  boolean isPoint(Path path) {
    return path.length() < Levels.APART * zone.tolerance();
  }

  /** Returns whether a loop is too short to hold a face: the gap grows no faster than distance. */
  boolean isSpeck(Path loop) {
    return loop.length() < 2 * Math.PI * (Levels.APART - Levels.CONTACT) * zone.tolerance();
  }

  /** Returns whether the zone of a path has no direction. */
  boolean isStubby(Path path) {
    return slenderness(path) < Levels.SLENDER;
  }

  /** Returns whether a path is too long, for the width of its zone, to lie inside a junction. */
  boolean isLong(Path path) {
    return slenderness(path) > Levels.LONG;
  }

  /** Returns whether a path never parts from the boundaries that it starts on, and ends on them. */
  boolean grazes(Path path) {
    for (Border border : path.start().borders) {
      if (!path.end().isOn(border.line())
          || (border.isBoundary(zone)
              && !path.pieces().stream()
                  .allMatch(piece -> zone.isAtLimit(piece.track().at(0.5), border.k())))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether the first wires of a path can be the common zone of the branches at its start.
   * Such a zone has a gap that rises to where they part, and they leave it at a small angle.
   */
  boolean forks(Path path, int count) {
    Path part = path.part(0, count);
    if (count == 0 || path.start().wires.size() == 1 || slenderness(part) < SHORT) {
      return true;
    }
    // Between two junctions a line of the grid may be one of the branches, and so have no gap.
    boolean framed = path.end().wires.size() == 1;
    double flat =
        part.wires().stream()
            .filter(w -> w.kind == Piece.Kind.VALLEY || (framed && w.kind == Piece.Kind.FRAME))
            .filter(w -> w.gap <= Levels.SAME * zone.tolerance())
            .mapToDouble(Wire::length)
            .sum();
    double way = SHORT * part.length() / slenderness(part);
    Point back = part.direction(way);
    return flat <= FLAT * part.length()
        && path.start().wires.stream()
            .filter(wire -> wire != path.wires().get(0))
            .anyMatch(wire -> Path.from(path.start(), wire).direction(way).dot(back) < -0.5);
  }

  /** Returns whether two regular branches face each other across the zone of a straight path. */
  boolean isCrossedAtBothEnds(Path path) {
    Point along = Track.position(path.at(path.wires().size())).minus(Track.position(path.at(0)));
    if (path.length() > 2 * along.length()) {
      return false;
    }
    for (double[] from : branchesAt(path.start())) {
      for (double[] to : branchesAt(path.end())) {
        Point way = Track.position(to).minus(Track.position(from));
        if (way.cross(along).length() > Math.abs(way.dot(along)) && zone.connects(from, to)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<double[]> branchesAt(Pin pin) {
    return pin.wires.stream()
        .filter(wire -> wire.kind == Piece.Kind.REGULAR && wire.order == 1 && !wire.isLoop())
        .map(wire -> wire.endAt(pin))
        .toList();
  }

  /** Returns how many times as long a path is as its zone reaches, where that is narrowest. */
  private double slenderness(Path path) {
    return known.computeIfAbsent(path.wires(), key -> measure(path.pieces()));
  }

  private double measure(List<Piece> pieces) {
    double length = 0;
    double extent = 0;
    for (Piece piece : pieces) {
      length += piece.track().length();
      extent = Math.max(extent, piece.track().end(1).distance(pieces.get(0).track().end(0)));
    }
    extent = Math.max(extent, length / 2);
    double most = 0;
    for (double station : STATIONS) {
      double left = station * length;
      for (Piece piece : pieces) {
        double own = piece.track().length();
        if (left >= 0 && left < own && most <= Levels.LONG) {
          most =
              Math.max(most, extent / new Transect(zone, piece, left / own, Levels.TUBE).radius());
        }
        left -= own;
      }
    }
    return most;
  }
}
