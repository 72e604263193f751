package dev.locus.surface.assemble;

import dev.locus.geometry.Point;
import dev.locus.surface.spine.Piece;
import dev.locus.surface.spine.Spot;
import dev.locus.tool.index.BoxTree;
import dev.locus.tool.index.Boxes;
import dev.locus.tool.index.Clusters;
import dev.locus.tool.job.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Groups the sites that share a part of the zone. Two sites do if they are within reach of each
 * other and the surfaces are in contact along the line between them: reach only says how far to
 * look, and the gap decides.
 */
final class Junctions {
  /** An end that has found nothing looks this many times farther, again and again. */
  private static final double FARTHER = 8;

  /** A regular branch cannot end inside the surfaces, so its end looks up to this share of them. */
  private static final double FARTHEST = 0.15;

  /** A site lies along a chain if the way to it has at least this cosine with the chain. */
  private static final double ALONG = 0.7;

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

  /** For the site that stands for a group, all the sites in it. */
  private final List<List<Integer>> members = new ArrayList<>();

  /** The first chains, up to a count, are open, and the rest closed. */
  Junctions(Zone zone, List<Chain> chains, int openCount, List<Spot> spots, Job job) {
    this.zone = zone;
    this.chains = chains;
    this.openCount = openCount;
    this.job = job;
    passes = new Passes(zone, chains);
    for (int c = 0; c < openCount; c++) {
      Chain chain = chains.get(c);
      for (int end = 0; end < 2; end++) {
        Piece piece = chain.endPiece(end);
        double radius = piece.form().radius();
        if (!piece.form().isTangential()) {
          double here = Math.min(zone.contact / zone.sine(chain.end(end)), 8 * radius);
          // Where it enters a valley, the zone across a branch is that valley, and has no end.
          radius = Math.min(Math.max(radius, here), passes.valleyRadius(piece.track().end(end)));
        }
        double reach = (piece.form().kind() == Piece.Kind.VALLEY ? 1 : 2) * radius + zone.contact;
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
      members.add(new ArrayList<>(List.of(passing.size())));
      passing.add(new ArrayList<>());
    }
    tree = BoxTree.of(boxes);
    clusters = new Clusters(sites.size());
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
      Chain chain = chains.get(i / 2);
      double farthest =
          chain.endPiece(i % 2).form().isTangential()
              ? Math.min(FARTHER * FARTHER * end.reach, FARTHEST / 3 * zone.size())
              : FARTHEST * zone.size();
      for (double reach = end.reach;
          reach < farthest && !zone.isOnBoundary(end.point) && dangles(i); ) {
        reach = Math.min(farthest, FARTHER * reach);
        tieToSites(i, reach, chain.outward(i % 2));
        tieToChains(i, reach, chain.outward(i % 2));
        if (dangles(i)) {
          tieToChains(i, reach, null);
        }
      }
    }
    for (int i = 0; i < 2 * openCount; i++) {
      if (!chains.get(i / 2).endPiece(i % 2).form().isTangential() && turnsBack(i)) {
        tieToSites(i, FARTHER * sites.get(i).reach, chains.get(i / 2).outward(i % 2));
      }
    }
    List<List<Site>> atCorners = new ArrayList<>();
    Map<Integer, List<Site>> byCluster = new TreeMap<>();
    for (int i = 0; i < sites.size(); i++) {
      List<Site> group = byCluster.computeIfAbsent(clusters.find(i), key -> new ArrayList<>());
      group.add(sites.get(i));
      for (Site pass : passing.get(i)) {
        if (isOnRim(pass) == isOnRim(sites.get(i))) {
          group.add(pass);
        } else if (isOnRim(pass)) {
          group.add(mooring(pass, pass.reach));
        } else {
          atCorners.add(List.of(pass, mooring(sites.get(i), 0)));
        }
      }
    }
    List<List<Site>> groups = new ArrayList<>(byCluster.values());
    groups.addAll(atCorners);
    List<Site> crossings = passes.crossings(job);
    for (int i = 0; i < crossings.size(); i += 2) {
      groups.add(Arrays.asList(crossings.get(i), crossings.get(i + 1)));
    }
    return groups;
  }

  private static Site mooring(Site onRim, double reach) {
    return new Site(Site.Role.MOORING, onRim.point, reach, -1, 0);
  }

  private boolean isOnRim(Site site) {
    return site.chain >= 0 && chains.get(site.chain).isRim();
  }

  /** Returns whether an end belongs to the only chain that leads out of its group. */
  private boolean dangles(int end) {
    if (isWithin(end / 2, end)) {
      return false;
    }
    for (int i : members.get(clusters.find(end))) {
      boolean leadsOut =
          i != end && i < 2 * openCount && clusters.find(i ^ 1) != clusters.find(end);
      if (leadsOut || passing.get(i).stream().anyMatch(site -> leadsAway(site.chain, end))) {
        return false;
      }
    }
    return true;
  }

  /** A chain that is shorter than its zone is wide leads nowhere. */
  private boolean leadsAway(int index, int end) {
    Chain chain = chains.get(index);
    return index != end / 2 && chain.length() > PieceTree.zoneRadius(chain.endPiece(0));
  }

  /** Returns whether an end meets just one other, at an angle. They may be half of a crossing. */
  private boolean turnsBack(int end) {
    List<Integer> ends =
        members.get(clusters.find(end)).stream()
            .filter(i -> i < 2 * openCount && !isWithin(i / 2, end))
            .toList();
    if (ends.size() != 2 || !ends.contains(end)) {
      return false;
    }
    int other = ends.get(0) + ends.get(1) - end;
    return chains.get(end / 2).outward(end % 2).dot(chains.get(other / 2).outward(other % 2))
        > -ALONG;
  }

  private void tieToSites(int i, double reach, @Nullable Point ahead) {
    job.checkpoint();
    Site site = sites.get(i);
    for (int j : tree.meeting(Boxes.around(site.position, reach))) {
      Site other = sites.get(j);
      if ((ahead == null ? j < i : other.position.minus(site.position).dot(ahead) > 0)
          && clusters.find(i) != clusters.find(j)
          && isOnRim(site) == isOnRim(other)
          && belongTogether(site, reach, other)) {
        int first = clusters.find(i);
        int second = clusters.find(j);
        clusters.join(i, j);

        members.get(clusters.find(i)).addAll(members.get(first + second - clusters.find(i)));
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
    boolean fringe = site.role == Site.Role.FRINGE || other.role == Site.Role.FRINGE;
    return (fringe
            ? zone.connectsNearby(site.point, other.point)
            : zone.connects(site.point, other.point))
        && !passes.followsChain(site.point, other.point);
  }

  /**
   * Returns whether an end must not be drawn in. A chain from boundary to boundary stays an edge.
   */
  private boolean holdsOut(Site site, Site other) {
    return liesFarBehind(site, other)
        || (site.role == Site.Role.END
            && site.chain == other.chain
            && zone.isOnBoundary(other.point)
            && zone.isOnBoundary(site.point));
  }

  /** The surfaces are in contact along any chain, so contact along an end's own says nothing. */
  private boolean liesFarBehind(Site site, Site other) {
    if (site.role != Site.Role.END) {
      return false;
    }
    Point back = site.position.minus(other.position);
    Point outward = chains.get(site.chain).outward(site.place == 0 ? 0 : 1);
    boolean distant =
        chains.get(site.chain).piece(site.place).form().isTangential()
            ? back.length() > 2 * site.reach
            : back.length() > Math.max(2 * site.reach, zone.grazingReach());
    return distant && back.dot(outward) > ALONG * back.length();
  }

  private void tieToChains(int i, double reach, @Nullable Point ahead) {
    job.checkpoint();
    boolean fringe = sites.get(i).role == Site.Role.FRINGE;
    IntPredicate ignored = chain -> fringe ? !chains.get(chain).isRim() : isWithin(chain, i);
    for (Site pass : passes.near(sites.get(i), reach, ahead, ignored)) {
      if (!liesFarBehind(sites.get(i), pass)) {
        passing.get(i).add(pass);
      }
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
