package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.pair.Piece;
import dev.locus.surface.pair.Transect;
import dev.locus.surface.pair.Zone;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches the valleys that a node has swallowed for the place of its vertex. */
final class FlatPlaces {
  /**
   * A zone this many times as long as it is wide is searched along its floor, at so many points.
   */
  private static final double LONG = 8;

  private static final int SAMPLES = 256;

  /** The flattest part has slopes in this lowest share of their range. */
  private static final double FLATTEST = 0.02;

  /** Where the floor crosses at less than this share of its steepest slope, there may be a cusp. */
  private static final double REGULAR = 0.3;

  /** These find a point of a track to nine digits. */
  private static final int HALVINGS = 30;

  private FlatPlaces() {}

  /**
   * Returns where the surfaces cross at an angle on the floor, if they do: one branch turns sharply
   * there, as at the tip of a thin loop.
   */
  static double @Nullable [] crossing(Zone zone, Node node) {
    double[] root = null;
    double steepest = 0;
    for (Piece piece : node.spine) {
      if (piece.kind() == Piece.Kind.VALLEY) {
        Track track = piece.track();
        steepest = Math.max(steepest, Math.max(zone.sine(track.at(0)), zone.sine(track.at(1))));
        boolean below = zone.height(track.at(0)) < 0;
        root = below == (zone.height(track.at(1)) < 0) ? root : root(zone, track, below);
      }
    }
    return root != null && zone.sine(root) > REGULAR * steepest ? root : null;
  }

  private static double[] root(Zone zone, Track track, boolean startsBelow) {
    double t = 0.5;
    for (int halving = 2; halving <= HALVINGS; halving++) {
      t += Math.scalb((zone.height(track.at(t)) < 0) == startsBelow ? 1.0 : -1.0, -halving);
    }
    return track.at(t);
  }

  /**
   * Returns the middle of the flattest part of a long zone that fades out, if the node is one. The
   * gap is too flat there for Newton's method, but its slope rises alike on both sides.
   *
   * @param points gets the points of the floor that are nearest to the middle
   */
  static @Nullable Point flattest(Zone zone, Node node, List<double[]> points) {
    List<Track> floor = new ArrayList<>();
    double length = 0;
    for (Piece piece : node.spine) {
      if (piece.isTangential()) {
        floor.add(piece.track());
        length += piece.track().length();
      }
    }
    if (floor.isEmpty()
        || node.ends.stream().anyMatch(end -> end.chain().isTangential())
        || !(length > LONG * new Transect(zone, node.spine.get(0), 0.5, 1).radius())) {
      return null;
    }
    List<double[]> samples = new ArrayList<>();
    for (Track track : floor) {
      int count = (int) Math.round(SAMPLES * track.length() / length);
      for (int i = 0; i < count; i++) {
        samples.add(track.at((i + 0.5) / count));
      }
    }
    DoubleSummaryStatistics sines = samples.stream().mapToDouble(zone::sine).summaryStatistics();
    double low = sines.getMin() + FLATTEST * (sines.getMax() - sines.getMin());
    Point origin = floor.get(0).end(0);
    Point sum = new Point(0, 0, 0);
    double total = 0;
    for (double[] sample : samples) {
      double weight = Math.max(0, low - zone.sine(sample));
      sum = sum.plus(Track.position(sample).minus(origin).times(weight));
      total += weight;
    }
    if (!(total > 0)) {
      return null;
    }
    Point middle = origin.plus(sum.times(1 / total));
    floor.forEach(track -> points.add(track.at(track.foot(middle))));
    return middle;
  }
}
