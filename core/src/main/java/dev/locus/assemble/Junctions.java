package dev.locus.assemble;

import dev.locus.geometry.Point;
import dev.locus.index.BoxTree;
import dev.locus.index.Boxes;
import dev.locus.index.Clusters;
import dev.locus.job.Job;
import dev.locus.spine.Spot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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
  private final int openCount;
  private final Job job;

  /** The two ends of each open chain, and then the spots. */
  private final List<Site> sites = new ArrayList<>();

  /** For each site, the places where chains pass it. */
  private final List<List<Site>> passing = new ArrayList<>();

  private final BoxTree tree;
  private final Clusters clusters;
  private final Passes passes;
  private final boolean[] tied;

  /** The first chains, up to a count, are open, and the rest closed. */
  Junctions(Zone zone, List<Chain> chains, int openCount, List<Spot> spots, Job job) {
    this.zone = zone;
    this.chains = chains;
    this.openCount = openCount;
    this.job = job;
    for (int c = 0; c < openCount; c++) {
      Chain chain = chains.get(c);
      for (int end = 0; end < 2; end++) {
        double reach = 2 * chain.endPiece(end).form().radius() + zone.contact;
        sites.add(new Site(Site.Role.END, chain.end(end), reach, c, end * chain.size()));
      }
    }
    for (Spot spot : spots) {
      Site.Role role = spot.isCritical() ? Site.Role.CRITICAL : Site.Role.FRINGE;
      double reach = spot.reach() + (spot.isCritical() ? 0 : zone.grazingReach());
      sites.add(new Site(role, spot.point(), reach, -1, 0));
    }
    List<double[]> boxes = new ArrayList<>();
    for (Site site : sites) {
      boxes.add(Boxes.around(site.position, site.reach));
      passing.add(new ArrayList<>());
    }
    tree = BoxTree.of(boxes);
    clusters = new Clusters(sites.size());
    passes = new Passes(zone, chains);
    tied = new boolean[sites.size()];
  }

  /** Returns the groups of sites. */
  List<List<Site>> groups() {
    for (int i = 0; i < sites.size(); i++) {
      tieToSites(i, sites.get(i).reach, null);
    }
    for (int i = 0; i < sites.size(); i++) {
      tieToChains(i, sites.get(i).reach, null);
    }
    for (int i = 0; i < 2 * openCount; i++) {
      Site end = sites.get(i);
      for (double scale = FARTHER;
          scale <= FARTHER * FARTHER && !tied[i] && !zone.isOnBoundary(end.point);
          scale *= FARTHER) {
        tieToSites(i, scale * end.reach, chains.get(i / 2).outward(i % 2));
        tieToChains(i, scale * end.reach, chains.get(i / 2).outward(i % 2));
      }
    }
    Map<Integer, List<Site>> byCluster = new TreeMap<>();
    for (int i = 0; i < sites.size(); i++) {
      List<Site> group = byCluster.computeIfAbsent(clusters.find(i), key -> new ArrayList<>());
      group.add(sites.get(i));
      group.addAll(passing.get(i));
    }
    List<List<Site>> groups = new ArrayList<>(byCluster.values());
    List<Site> crossings = passes.crossings(job);
    for (int i = 0; i < crossings.size(); i += 2) {
      groups.add(Arrays.asList(crossings.get(i), crossings.get(i + 1)));
    }
    return groups;
  }

  private void tieToSites(int i, double reach, @Nullable Point ahead) {
    job.checkpoint();
    Site site = sites.get(i);
    for (int j : tree.meeting(Boxes.around(site.position, reach))) {
      Site other = sites.get(j);
      if ((ahead == null ? j < i : other.position.minus(site.position).dot(ahead) > 0)
          && clusters.find(i) != clusters.find(j)
          && belongTogether(site, reach, other)) {
        clusters.join(i, j);
        tied[i] = true;
        tied[j] = true;
      }
    }
  }

  private boolean belongTogether(Site site, double reach, Site other) {
    double distance = site.position.distance(other.position);
    if (distance <= zone.contact) {
      return true;
    }
    if (distance > reach + other.reach || holdsOut(site, other) || holdsOut(other, site)) {
      return false;
    }
    return (site.role == Site.Role.FRINGE || other.role == Site.Role.FRINGE)
        ? zone.connectsNearby(site.point, other.point)
        : zone.connects(site.point, other.point);
  }

  /**
   * Returns whether a site ends a chain on a boundary, and must not be drawn in along that chain:
   * one from boundary to boundary stays an edge, however wide its zone.
   */
  private boolean holdsOut(Site site, Site other) {
    if (site.role != Site.Role.END) {
      return false;
    }
    boolean tangential = chains.get(site.chain).piece(site.place).form().isTangential();
    return ((site.chain == other.chain && zone.isOnBoundary(other.point))
            || (tangential && site.position.distance(other.position) > 2 * site.reach))
        && zone.isOnBoundary(site.point);
  }

  private void tieToChains(int i, double reach, @Nullable Point ahead) {
    job.checkpoint();
    if (sites.get(i).role != Site.Role.FRINGE) {
      passing.get(i).addAll(passes.near(sites.get(i), reach, ahead, chain -> isWithin(chain, i)));
      tied[i] |= !passing.get(i).isEmpty();
    }
  }

  /** Returns whether a chain starts and ends in a site's group, and is too short to leave it. */
  private boolean isWithin(int chain, int site) {
    return chain < openCount
        && clusters.find(2 * chain) == clusters.find(site)
        && clusters.find(2 * chain + 1) == clusters.find(site)
        && chains.get(chain).length()
            <= sites.get(2 * chain).reach + sites.get(2 * chain + 1).reach;
  }
}
