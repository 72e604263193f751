package dev.locus.assemble;

import dev.locus.geometry.Point;
import dev.locus.index.BoxTree;
import dev.locus.index.Boxes;
import dev.locus.index.Clusters;
import dev.locus.job.Job;
import dev.locus.spine.Piece;
import dev.locus.spine.Spot;
import dev.locus.trace.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Groups the sites that share a part of the zone. Two sites do if they are within reach of each
 * other and the surfaces are in contact along the line between them: reach only says how far to
 * look, and the gap decides.
 */
final class Junctions {
  /** An end that has found nothing looks this many times farther, and then as much again. */
  private static final double FARTHER = 8;

  private final Zone zone;
  private final List<Chain> chains;
  private final List<Site> sites = new ArrayList<>();
  private final List<int[]> ties = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();

  /** For each piece, its chain and its index there. */
  private final List<int[]> owners = new ArrayList<>();

  private final PieceTree tree;

  /** The first chains, up to a count, are open, and the rest closed. */
  Junctions(Zone zone, List<Chain> chains, int openCount, List<Spot> spots, Job job) {
    this.zone = zone;
    this.chains = chains;
    for (int c = 0; c < chains.size(); c++) {
      Chain chain = chains.get(c);
      for (int i = 0; i < chain.size(); i++) {
        pieces.add(chain.pieces.get(i));
        owners.add(new int[] {c, i});
      }
      for (int end = 0; end < 2 && c < openCount; end++) {
        double reach = 2 * chain.endPiece(end).form().radius() + zone.contact;
        sites.add(new Site(Site.Role.END, chain.end(end), reach, c, end * chain.size()));
      }
    }
    for (Spot spot : spots) {
      Site.Role role = spot.isCritical() ? Site.Role.CRITICAL : Site.Role.FRINGE;
      double reach = spot.reach() + (spot.isCritical() ? 0 : zone.grazingReach());
      sites.add(new Site(role, spot.point(), reach, -1, 0));
    }
    tree = new PieceTree(pieces, zone.tolerance);
    tieSites(job);
    tieCrossings(job);
  }

  /** Returns the groups of sites. */
  List<List<Site>> groups() {
    Clusters clusters = new Clusters(sites.size());
    ties.forEach(tie -> clusters.join(tie[0], tie[1]));
    Map<Integer, List<Site>> groups = new LinkedHashMap<>();
    for (int i = 0; i < sites.size(); i++) {
      groups.computeIfAbsent(clusters.find(i), key -> new ArrayList<>()).add(sites.get(i));
    }
    return new ArrayList<>(groups.values());
  }

  private void tieSites(Job job) {
    int count = sites.size();
    BoxTree near = BoxTree.of(sites.stream().map(s -> Boxes.around(s.position, s.reach)).toList());
    Clusters clusters = new Clusters(count);
    boolean[] tied = new boolean[count];
    for (double scale = 1; scale <= FARTHER * FARTHER; scale *= FARTHER) {
      for (int i = 0; i < count; i++) {
        Site site = sites.get(i);
        if (scale > 1 && (tied[i] || site.role != Site.Role.END || zone.isOnBoundary(site.point))) {
          continue;
        }
        job.checkpoint();
        double reach = scale * site.reach;
        for (int j : near.meeting(Boxes.around(site.position, reach))) {
          if ((j < i || scale > 1)
              && clusters.find(i) != clusters.find(j)
              && (scale == 1 || isAhead(site, sites.get(j).position))
              && belongTogether(site, reach, sites.get(j))) {
            clusters.join(i, j);
            ties.add(new int[] {i, j});
            tied[i] = true;
            tied[j] = true;
          }
        }
        if (site.role != Site.Role.FRINGE) {
          tied[i] |= tieToChains(i, reach);
        }
      }
    }
  }

  private boolean isAhead(Site end, Point point) {
    Point offset = point.minus(end.position);
    return offset.dot(chains.get(end.chain).outward(end.place == 0 ? 0 : 1)) > 0;
  }

  private boolean belongTogether(Site site, double reach, Site other) {
    double distance = site.position.distance(other.position);
    // A chain from boundary to boundary stays an edge, however wide its zone.
    return distance <= reach + other.reach
        && !(site.chain >= 0
            && site.chain == other.chain
            && distance > zone.contact
            && zone.isOnBoundary(site.point)
            && zone.isOnBoundary(other.point))
        && ((site.role == Site.Role.FRINGE || other.role == Site.Role.FRINGE)
            ? zone.connectsNearby(site.point, other.point)
            : zone.connects(site.point, other.point));
  }

  /**
   * Ties a site to the nearest point of each pass that a chain makes through its part of the zone.
   */
  private boolean tieToChains(int index, double reach) {
    Site site = sites.get(index);
    List<Integer> near = tree.near(site.position, reach);
    double[] feet = new double[near.size()];
    double[] distances = new double[near.size()];
    for (int i = 0; i < feet.length; i++) {
      Track track = pieces.get(near.get(i)).track();
      feet[i] = track.foot(site.position);
      distances[i] = track.position(feet[i]).distance(site.position);
    }
    boolean tied = false;
    for (int i = 0; i < feet.length; i++) {
      int[] owner = owners.get(near.get(i));
      Piece piece = pieces.get(near.get(i));
      double place = owner[1] + feet[i];
      boolean nearest =
          !(isNext(near, i - 1) && distances[i - 1] <= distances[i])
              && !(isNext(near, i) && distances[i + 1] < distances[i]);
      boolean itself = owner[0] == site.chain && distances[i] <= Shade.SAME * zone.tolerance;
      if (nearest
          && !(itself && Math.abs(place - site.place) <= 1)
          && !(owner[0] == site.chain && (place == 0 || place == chains.get(site.chain).size()))
          && distances[i] <= reach + 2 * PieceTree.zoneRadius(piece)) {
        double[] foot = piece.track().at(feet[i]);
        if (zone.connects(site.point, foot)) {
          ties.add(new int[] {index, sites.size()});
          sites.add(new Site(Site.Role.PASSING, foot, distances[i] + site.reach, owner[0], place));
          tied = true;
        }
      }
    }
    return tied;
  }

  /** Returns whether two adjacent entries of a list are consecutive pieces of one chain. */
  private boolean isNext(List<Integer> near, int i) {
    return i >= 0 && i + 1 < near.size() && follows(near.get(i), near.get(i + 1));
  }

  private boolean follows(int first, int second) {
    return second == first + 1 && owners.get(first)[0] == owners.get(second)[0];
  }

  private void tieCrossings(Job job) {
    for (int i = 0; i < pieces.size(); i++) {
      if (i % 64 == 0) {
        job.checkpoint();
      }
      for (int j : tree.near(i)) {
        if (j > i && !follows(i, j)) {
          for (double[] at : Crossings.of(zone, pieces.get(i).track(), pieces.get(j).track())) {
            ties.add(new int[] {sites.size(), sites.size() + 1});
            addCrossing(i, at[0]);
            addCrossing(j, at[1]);
          }
        }
      }
    }
  }

  private void addCrossing(int piece, double t) {
    int[] owner = owners.get(piece);
    double[] point = pieces.get(piece).track().at(t);
    sites.add(new Site(Site.Role.CROSSING, point, 2 * zone.contact, owner[0], owner[1] + t));
  }
}
