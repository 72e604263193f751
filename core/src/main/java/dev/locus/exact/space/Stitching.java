package dev.locus.exact.space;

import dev.locus.exact.algebra.AlgebraicPoint;
import dev.locus.exact.algebra.Effort;
import dev.locus.exact.graph.Partition;
import dev.locus.exact.patch.PatchGrid;
import dev.locus.exact.patch.RationalPatch;
import dev.locus.exact.patch.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Joins charts into one complex. A side that two patches share, at a knot or a seam, is cut at the
 * sites of both and kept once; a collapsed side becomes one site. Nothing is merged by distance.
 */
final class Stitching {
  final Partition<Site> sites = new Partition<>();
  final Partition<Sector> regions = new Partition<>();

  /** The links that make up edges. */
  final List<Link> edges = new ArrayList<>();

  /** One site for each isolated point. */
  final List<Site> isolated = new ArrayList<>();

  private final List<Link> links = new ArrayList<>();
  private final Map<RationalPatch, Site> poles = new HashMap<>();

  Stitching(PatchGrid grid, Map<Integer, Chart> charts) {
    for (Chart chart : charts.values()) {
      links.addAll(chart.links);
      for (Side side : Side.values()) {
        Chart other = charts.get(grid.neighbour(chart.index, side));
        if (chart.isPole(side)) {
          collapse(chart, side);
        } else if (other == null) {
          links.addAll(chart.rim(side));
        } else if (side.isHigh()) {
          Effort.apart(() -> links.addAll(join(side, chart.rim(side), other.rim(side.opposite()))));
        }
      }
    }
    Set<Site> reached = new HashSet<>();
    for (Link link : links) {
      if (link.isShared()) {
        reached.addAll(List.of(sites.find(link.from()), sites.find(link.to())));
      }
      if (link.isEdge()) {
        edges.add(link);
      } else if (link.isShared()) {
        regions.merge(link.sectors().get(0), link.sectors().get(1));
      }
    }
    for (Chart chart : charts.values()) {
      chart.sites.stream()
          .filter(site -> site.sheet != null && reached.add(sites.find(site)))
          .forEach(isolated::add);
    }
  }

  private void collapse(Chart chart, Side side) {
    Site pole =
        poles.computeIfAbsent(chart.patch.side(side), point -> chart.rim(side).get(0).from());
    for (Link link : chart.rim(side)) {
      sites.merge(pole, link.from());
      sites.merge(pole, link.to());
    }
  }

  /** Walks along the links of both patches at once. */
  private List<Link> join(Side side, List<Link> first, List<Link> second) {
    int along = 1 - side.direction();
    List<Link> joined = new ArrayList<>();
    Site from = first.get(0).from();
    sites.merge(from, second.get(0).from());
    for (int i = 0, j = 0; i < first.size(); ) {
      Link a = first.get(i);
      Link b = second.get(j);
      int order = position(a.to(), side).compareLast(position(b.to(), side.opposite()));
      Site to = order <= 0 ? a.to() : b.to();
      if (order == 0) {
        sites.merge(a.to(), b.to());
      }
      Link lead = a.sheet() != null ? a : b;
      joined.add(
          new Link(
              lead.course().part(from.parameter(along), to.parameter(along)),
              from,
              to,
              lead.sheet(),
              a.tangent() || b.tangent(),
              Stream.concat(a.sectors().stream(), b.sectors().stream()).toList()));
      from = to;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return joined;
  }

  private static AlgebraicPoint position(Site site, Side side) {
    return side.direction() == 0 ? site.point.over(side.value()) : site.point.parent();
  }
}
