package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.surface.spine.Spot;
import dev.locus.tool.cull.Block;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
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

  private static final Comparator<double[]> BY_START = (a, b) -> Double.compare(a[0], b[0]);

  /** A regular piece that is longer than this many of its own radii is never a crumb. */
  private static final double STUBBY = 8;

  /** At the end of a piece nothing else stands in, so a crumb there is this much shorter. */
  private static final double END_CRUMB = 0.1;

  private final Zone zone;
  private final List<Piece> pieces;
  private final PieceTree tree;
  private final Map<Block.Pair, Integer> shared = new LinkedHashMap<>();
  private final List<Piece> firstRims = new ArrayList<>();
  private final Clusters overlaps;

  /**
   * For each piece so far, what it covers others with. Two valleys in one zone need not lie close
   * together, so the part of one that has given way to another covers nothing.
   */
  private final List<List<Piece>> standing = new ArrayList<>();

  /** What is left of the pieces. */
  final List<Piece> kept = new ArrayList<>();

  Cover(Zone zone, List<Piece> found, Job job) {
    this.zone = zone;
    pieces = new ArrayList<>(found);
    pieces.sort(Comparator.comparing(piece -> piece.form().kind()));
    tree = new PieceTree(pieces, zone.tolerance);
    for (Piece piece : pieces) {
      if (piece.isRim() && shared.putIfAbsent(piece.tiles(), shared.size()) == null) {
        firstRims.add(piece);
      }
    }
    overlaps = new Clusters(shared.size());

    for (int i = 0; i < pieces.size(); i++) {
      if (i % 64 == 0) {
        job.checkpoint();
      }
      keepUncovered(i);
    }
  }

  /** Returns the number of the overlap that a rim bounds. */
  int overlapOf(Piece rim) {
    return overlaps.find(shared.getOrDefault(rim.tiles(), 0));
  }

  /** Notes that the rims of a chain bound one overlap, even if it is too thin for any to cancel. */
  void unite(Chain chain) {
    for (Piece piece : chain.pieces) {
      if (piece.isRim() && chain.endPiece(0).isRim()) {
        overlaps.join(overlapOf(piece), overlapOf(chain.endPiece(0)));
      }
    }
  }

  /** Returns one rim, kept or not, of each overlap. */
  List<Piece> overlapSamples() {
    return firstRims.stream().filter(rim -> firstRims.get(overlapOf(rim)).equals(rim)).toList();
  }

  private void keepUncovered(int index) {
    Piece piece = pieces.get(index);
    List<double[]> covered = new ArrayList<>();
    List<double[]> byValleys = new ArrayList<>();
    double crumb = Shade.SAME * zone.tolerance;
    for (int other : tree.near(index)) {
      boolean rims = piece.isRim() && pieces.get(other).isRim();
      if (!piece.isRim() && (other >= index || coversAll(isValley(piece) ? byValleys : covered))) {
        break;
      }
      if (other == index || (other > index && !rims)) {
        continue;
      }
      for (Piece over : rims ? List.of(pieces.get(other)) : standing.get(other)) {
        for (double[] range : Shade.cast(zone, piece, over)) {
          boolean against = rims && runsAgainst(piece.track(), range, over.track());
          if (against && piece.tiles().equals(over.tiles())) {
            continue; // The two sides of a thin overlap.
          }
          if (against
              && (range[1] - range[0]) * piece.track().length() > 2 * over.form().radius()) {
            overlaps.join(overlapOf(piece), overlapOf(over));
          }
          if (against || other < index) {
            covered.add(range);
            if (isValley(piece) && isValley(over)) {
              byValleys.add(range);
            }

            boolean yields = over.isRim() || over.form().kind() != piece.form().kind();
            crumb = yields ? Math.max(crumb, crumbBeside(piece, over)) : crumb;
          }
        }
      }
    }
    kept.addAll(without(piece, covered, crumb));
    standing.add(without(piece, byValleys, crumb));
  }

  /** Where a branch crosses a valley, the valley's radius is that of the branch's whole zone. */
  private static double crumbBeside(Piece piece, Piece over) {
    double crumb = 0.5 * over.form().radius();
    boolean crosses = piece.form().kind() == Piece.Kind.REGULAR && isValley(over);
    return crosses ? Math.min(crumb, STUBBY * piece.form().radius()) : crumb;
  }

  private static boolean isValley(Piece piece) {
    return piece.form().kind() == Piece.Kind.VALLEY;
  }

  private static boolean coversAll(List<double[]> ranges) {
    ranges.sort(BY_START);
    double reached = 0;
    for (double[] range : ranges) {
      reached = range[0] <= reached ? Math.max(reached, range[1]) : reached;
    }
    return reached == 1;
  }

  /** Returns the parts of a piece outside some ranges, except for crumbs between two of them. */
  private static List<Piece> without(Piece piece, List<double[]> ranges, double crumb) {
    if (ranges.isEmpty()) {
      return List.of(piece);
    }
    ranges.sort(BY_START);
    ranges.add(new double[] {1, 1});
    List<Piece> parts = new ArrayList<>();
    double length = piece.track().length();
    double from = 0;
    for (double[] range : ranges) {
      if ((range[0] - from) * length > (from > 0 && range[0] < 1 ? crumb : END_CRUMB * crumb)) {
        parts.add(piece.along(piece.track().part(from, range[0])));
      }
      from = Math.max(from, range[1]);
    }
    return parts;
  }

  private static boolean runsAgainst(Track track, double[] range, Track other) {
    double t = 0.5 * (range[0] + range[1]);
    return track.velocity(t).dot(other.velocity(other.foot(track.position(t)))) < 0;
  }

  /** Returns the nearest point of each piece within reach of a point, kept or not. */
  List<Point> feet(Point point, double reach) {
    return tree.near(point, reach).stream()
        .map(index -> pieces.get(index).track())
        .map(track -> track.position(track.foot(point)))
        .toList();
  }

  /** Returns whether a spot lies in the zone of a piece, kept or not, and so adds nothing. */
  boolean absorbs(Spot spot) {
    Point point = spot.position();
    double reach = spot.isCritical() ? 0 : spot.reach() + zone.grazingReach();
    for (int index : tree.near(point, reach)) {
      for (Piece piece : spot.isCritical() ? standing.get(index) : List.of(pieces.get(index))) {
        double[] foot = piece.track().at(piece.track().foot(point));
        double beyond = Track.position(foot).distance(point) - piece.form().radius();
        if (spot.isCritical()
            ? piece.form().isTangential() && beyond <= 0 && zone.connects(spot.point(), foot)
            : beyond <= reach && zone.connectsNearby(spot.point(), foot)) {
          return true;
        }
      }
    }
    return false;
  }
}
