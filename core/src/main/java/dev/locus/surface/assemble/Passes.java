package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.tool.job.Job;
import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds where chains pass a site, or each other. */
final class Passes {
  /** Curves of contact that meet at a smaller sine are one curve. */
  static final double CROSSES = 0.15;

  private final Zone zone;
  private final List<Chain> chains;
  private final List<Piece> pieces = new ArrayList<>();

  /** For each piece, its chain and its index there. */
  private final List<int[]> owners = new ArrayList<>();

  private final PieceTree tree;

  Passes(Zone zone, List<Chain> chains) {
    this.zone = zone;
    this.chains = chains;
    for (int c = 0; c < chains.size(); c++) {
      for (int i = 0; i < chains.get(c).size(); i++) {
        pieces.add(chains.get(c).pieces.get(i));
        owners.add(new int[] {c, i});
      }
    }
    tree = new PieceTree(pieces, zone.tolerance);
  }

  /**
   * Returns the nearest point of each pass that a chain makes through a site's part of the zone.
   *
   * @param ahead if given, the direction to look in
   * @param ignored says of a chain's index that it need not be looked at
   */
  List<Site> near(Site site, double reach, @Nullable Point ahead, IntPredicate ignored) {
    List<Integer> near = new ArrayList<>(tree.near(site.position, reach));
    near.removeIf(piece -> ignored.test(owners.get(piece)[0]));
    double[] feet = new double[near.size()];
    double[] distances = new double[near.size()];
    double[] misses = new double[near.size()];
    for (int i = 0; i < feet.length; i++) {
      Track track = pieces.get(near.get(i)).track();
      feet[i] = ahead == null ? track.foot(site.position) : hit(track, site.position, ahead, reach);
      Point offset = track.position(feet[i]).minus(site.position);
      distances[i] = offset.length();
      misses[i] =
          ahead == null || offset.dot(ahead) < 0 ? distances[i] : offset.cross(ahead).length();
    }
    List<Site> passes = new ArrayList<>();
    for (int i = 0; i < feet.length; i++) {
      int[] owner = owners.get(near.get(i));
      Piece piece = pieces.get(near.get(i));
      double place = owner[1] + feet[i];
      boolean nearest =
          !(isNext(near, i - 1) && misses[i - 1] <= misses[i])
              && !(isNext(near, i) && misses[i + 1] < misses[i]);
      boolean itself =
          owner[0] == site.chain
              && (Math.abs(place - site.place) <= 1
                  || place == 0
                  || place == chains.get(site.chain).size());
      if (nearest && !itself && distances[i] <= reach + PieceTree.zoneRadius(piece)) {
        double[] foot = piece.track().at(feet[i]);
        if (zone.connects(site.point, foot) && (ahead != null || !followsChain(site.point, foot))) {
          passes.add(new Site(Site.Role.PASSING, foot, distances[i] + site.reach, owner[0], place));
        }
      }
    }
    return passes;
  }

  /**
   * Returns whether the line between two points runs along a chain whose zone is much narrower than
   * the line is long. The chain then joins them already, and may be an edge.
   */
  boolean followsChain(double[] first, double[] second) {
    Point from = Track.position(first);
    Point line = Track.position(second).minus(from);
    double narrow = line.length() / (2 * Girth.STUBBY);
    int followed = 0;
    for (double share = 0.25; share < 1 && narrow > zone.contact; share += 0.25) {
      zone.approach(share < 0.5 ? first : second, from.plus(line.times(share)));
      Point point = zone.probe(0).point();
      if (tree.near(point, narrow).stream()
          .anyMatch(i -> runsThrough(pieces.get(i), point, line, narrow))) {
        followed++;
      }
    }
    return followed > 1;
  }

  private static boolean runsThrough(Piece piece, Point point, Point line, double narrow) {
    if (piece.isRim() || piece.form().radius() >= narrow) {
      return false;
    }
    double foot = piece.track().foot(point);
    Point way = piece.track().velocity(foot);
    return foot > 0
        && foot < 1
        && way.cross(line).length() < Math.abs(way.dot(line))
        && piece.track().position(foot).distance(point) <= 2 * piece.form().radius();
  }

  /** Returns the radius of the widest valley near a point, or infinity if there is none. */
  double valleyRadius(Point point) {
    return tree.near(point, 0).stream()
        .map(pieces::get)
        .filter(piece -> piece.form().kind() == Piece.Kind.VALLEY)
        .mapToDouble(piece -> piece.form().radius())
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** A branch that meets a valley at a slant is in contact with it only straight ahead. */
  private static double hit(Track track, Point from, Point ahead, double reach) {
    double foot = track.foot(from);
    Point along = track.velocity(foot);
    Point normal = ahead.cross(along);
    double distance =
        track.position(foot).minus(from).cross(along).dot(normal) / normal.dot(normal);
    return distance > 0 && distance <= reach ? track.foot(from.plus(ahead.times(distance))) : foot;
  }

  /** Returns whether two adjacent entries of a list are consecutive pieces of one chain. */
  private boolean isNext(List<Integer> near, int i) {
    return i >= 0 && i + 1 < near.size() && follows(near.get(i), near.get(i + 1));
  }

  private boolean follows(int first, int second) {
    return second == first + 1 && owners.get(first)[0] == owners.get(second)[0];
  }

  /** Returns the places where chains cross away from their ends, two sites for each. */
  List<Site> crossings(Job job) {
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (i % 64 == 0) {
        job.checkpoint();
      }
      for (int j : tree.near(i)) {
        if (j > i && !follows(i, j)) {
          sites.addAll(valleysCrossing(i, j));
          for (double[] at : Crossings.of(zone, pieces.get(i).track(), pieces.get(j).track())) {
            sites.add(crossing(i, at[0]));
            sites.add(crossing(j, at[1]));
          }
        }
      }
    }
    return sites;
  }

  /** Returns the two sites at which two curves of contact cross, if no piece ends there. */
  private List<Site> valleysCrossing(int i, int j) {
    Piece first = pieces.get(i);
    Piece second = pieces.get(j);
    if (!first.form().isTangential()
        || !second.form().isTangential()
        || (first.form().kind() != Piece.Kind.VALLEY
            && second.form().kind() != Piece.Kind.VALLEY)) {
      return List.of();
    }
    double s = first.track().foot(second.track().position(0.5));
    double t = 0.5;
    for (int round = 0; round < 3; round++) {
      Point along = first.track().velocity(s);
      Point from = first.track().position(s).minus(along);
      t = hit(second.track(), from, along, 2 * along.length());
      s = first.track().foot(second.track().position(t));
    }
    Point one = first.track().velocity(s);
    Point other = second.track().velocity(t);
    double radius = Math.min(first.form().radius(), second.form().radius());
    if (one.cross(other).length() < CROSSES * one.length() * other.length()
        || first.track().position(s).distance(second.track().position(t)) > 0.5 * radius
        || !zone.connects(first.track().at(s), second.track().at(t))) {
      return List.of();
    }
    return List.of(
        new Site(
            Site.Role.PASSING, first.track().at(s), radius, owners.get(i)[0], owners.get(i)[1] + s),
        new Site(
            Site.Role.PASSING,
            second.track().at(t),
            radius,
            owners.get(j)[0],
            owners.get(j)[1] + t));
  }

  private Site crossing(int piece, double t) {
    int[] owner = owners.get(piece);
    double[] point = pieces.get(piece).track().at(t);
    return new Site(Site.Role.CROSSING, point, 2 * zone.contact, owner[0], owner[1] + t);
  }
}
