package dev.locus.assemble;

import dev.locus.cull.Block;
import dev.locus.geometry.Point;
import dev.locus.index.Clusters;
import dev.locus.job.Job;
import dev.locus.spine.Piece;
import dev.locus.spine.Spot;
import dev.locus.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps one piece for each stretch of the zone. A piece gives way to any of an earlier kind, and to
 * earlier ones of its own. Two rims that run against each other lie inside an overlap: both go.
 */
final class Cover {
  /** A zone that leaves a boundary at a shallow angle runs along it for many times its width. */
  private static final double GRAZING = 30;

  private final Zone zone;
  private final List<Piece> pieces;
  private final PieceTree tree;
  private final Map<Block.Pair, Integer> shared = new LinkedHashMap<>();
  private final List<Piece> firstRims = new ArrayList<>();
  private final Clusters overlaps;

  /** For each piece, where its remains begin among the kept ones. */
  private final int[] firstKept;

  /** Whether pieces gave way only to their own continuation, and never to another sheet. */
  boolean trimmedOnly = true;

  /** What is left of the pieces. */
  final List<Piece> kept = new ArrayList<>();

  Cover(Zone zone, List<Piece> found, Job job) {
    this.zone = zone;
    pieces = new ArrayList<>(found);
    pieces.sort(Comparator.comparing(piece -> piece.form().kind()));
    tree = new PieceTree(pieces, zone.tolerance);
    for (Piece piece : pieces) {
      if (isRim(piece) && shared.putIfAbsent(piece.tiles(), shared.size()) == null) {
        firstRims.add(piece);
      }
    }
    overlaps = new Clusters(shared.size());
    firstKept = new int[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      if (i % 64 == 0) {
        job.checkpoint();
      }
      keepUncovered(i);
      firstKept[i + 1] = kept.size();
    }
  }

  static boolean isRim(Piece piece) {
    return piece.form().kind() == Piece.Kind.RIM;
  }

  /** Returns the number of the overlap that a rim bounds. */
  int overlapOf(Piece rim) {
    return overlaps.find(shared.getOrDefault(rim.tiles(), 0));
  }

  /** Returns one rim, kept or not, of each overlap. */
  List<Piece> overlapSamples() {
    return firstRims.stream().filter(rim -> firstRims.get(overlapOf(rim)).equals(rim)).toList();
  }

  /**
   * Returns what a piece covers others with. Two valleys in one zone need not lie close together,
   * so one that has given way covers nothing; all other pieces give way only to their like.
   */
  private List<Piece> standing(int index) {
    return pieces.get(index).form().kind() == Piece.Kind.VALLEY
        ? kept.subList(firstKept[index], firstKept[index + 1])
        : List.of(pieces.get(index));
  }

  private void keepUncovered(int index) {
    Piece piece = pieces.get(index);
    List<double[]> covered = new ArrayList<>();
    double crumb = Shade.SAME * zone.tolerance;
    for (int other : tree.near(index)) {
      boolean rims = isRim(piece) && isRim(pieces.get(other));
      if (other == index || (other > index && !rims)) {
        continue;
      }
      for (Piece over : standing(other)) {
        for (double[] range : Shade.cast(zone, piece, over)) {
          boolean against = rims && runsAgainst(piece.track(), range, over.track());
          if (against
              && (range[1] - range[0]) * piece.track().length() > 2 * over.form().radius()) {
            overlaps.join(overlapOf(piece), overlapOf(over));
          }
          if (against || other < index) {
            covered.add(range);
            double[] point = piece.track().at(0.5 * (range[0] + range[1]));
            trimmedOnly &=
                zone.sharesChart(point, over.track().at(over.track().foot(Track.position(point))));
            boolean yields = isRim(over) || over.form().kind() != piece.form().kind();
            crumb = yields ? Math.max(crumb, 0.5 * over.form().radius()) : crumb;
          }
        }
      }
    }
    if (covered.isEmpty()) {
      kept.add(piece);
      return;
    }
    covered.sort(Comparator.comparingDouble(range -> range[0]));
    covered.add(new double[] {1, 1});
    double length = piece.track().length();
    double from = 0;
    for (double[] range : covered) {
      if ((range[0] - from) * length > (from > 0 && range[0] < 1 ? crumb : 0.1 * crumb)) {
        kept.add(piece.along(piece.track().part(from, range[0])));
      }
      from = Math.max(from, range[1]);
    }
  }

  private static boolean runsAgainst(Track track, double[] range, Track other) {
    double t = 0.5 * (range[0] + range[1]);
    return track.velocity(t).dot(other.velocity(other.foot(track.position(t)))) < 0;
  }

  /** Returns whether a spot lies in the zone of a piece, kept or not, and so adds nothing. */
  boolean absorbs(Spot spot) {
    Point point = spot.position();
    for (int index : tree.near(point, spot.isCritical() ? 0 : GRAZING * spot.reach())) {
      for (Piece piece : spot.isCritical() ? standing(index) : List.of(pieces.get(index))) {
        double reach = GRAZING * spot.reach() + piece.form().radius();
        if (spot.isCritical()) {
          reach = piece.form().isTangential() ? piece.form().radius() : -1;
        }
        double[] foot = piece.track().at(piece.track().foot(point));
        if (Track.position(foot).distance(point) <= reach && zone.connects(spot.point(), foot)) {
          return true;
        }
      }
    }
    return false;
  }
}
