package dev.locus.surface.assemble;

import dev.locus.tool.trace.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts the chains at their sites into links between nodes. */
final class Graph {
  private record Stop(Site site, Node node) {}

  /** Features up to this many tolerances in size may be read as points. */
  private static final double POINT = 9;

  private final Zone zone;
  private final List<Node> nodes = new ArrayList<>();

  /** The first chains, up to a count, are open, and the rest closed. */
  private Graph(Zone zone, List<Chain> chains, int openCount, List<List<Site>> groups) {
    this.zone = zone;
    List<List<Stop>> stops = new ArrayList<>();
    chains.forEach(chain -> stops.add(new ArrayList<>()));
    for (List<Site> group : groups) {
      Node node = new Node();
      node.sites.addAll(group);
      nodes.add(node);
      for (Site site : group) {
        if (site.chain >= 0) {
          stops.get(site.chain).add(new Stop(site, node));
        }
      }
    }
    for (int c = 0; c < chains.size(); c++) {
      cut(chains.get(c), stops.get(c), c >= openCount);
    }
  }

  /** Returns the nodes, with their links. */
  static List<Node> of(Zone zone, List<Chain> chains, int openCount, List<List<Site>> groups) {
    Graph graph = new Graph(zone, chains, openCount, groups);
    graph.swallowPoints();
    graph.nodes.removeIf(node -> node.gone);
    return graph.nodes;
  }

  private void cut(Chain chain, List<Stop> stops, boolean closed) {
    if (stops.isEmpty()) {
      Node node = new Node();
      node.sites.add(new Site(Site.Role.END, chain.end(0), 0, -1, 0));
      nodes.add(node);
      Link.between(node, chain, node);
      return;
    }
    stops.sort(Comparator.comparingDouble(stop -> stop.site.place));
    for (int i = 0; i + 1 < stops.size(); i++) {
      Stop from = stops.get(i);
      Stop to = stops.get(i + 1);
      link(from, chain.part(from.site.place, to.site.place), to, chain);
    }
    if (closed) {
      Stop first = stops.get(0);
      Stop last = stops.get(stops.size() - 1);
      Chain around = chain.part(last.site.place, chain.size());
      link(last, around.followedBy(chain.part(0, first.site.place)), first, chain);
    }
  }

  /** Two stops at one place get a link of no length, whose swallowing makes them one node. */
  private static void link(Stop from, Chain part, Stop to, Chain whole) {
    if (part.size() > 0) {
      Link.between(from.node, part, to.node);
    } else if (from.node != to.node) {
      double[] still = new double[2 * Track.WIDTH];
      System.arraycopy(from.site.point, 0, still, 0, Track.WIDTH);
      System.arraycopy(from.site.point, 0, still, Track.WIDTH, Track.WIDTH);
      Chain point = new Chain(List.of(whole.piece(from.site.place).along(new Track(still))));
      Link.between(from.node, point, to.node);
    }
  }

  private void swallowPoints() {
    for (Node node : nodes) {
      for (int i = 0; i < node.ends.size(); i++) {
        if (node.ends.get(i).chain().length() <= POINT * zone.tolerance) {
          node.swallow(node.ends.get(i));
          i = -1;
        }
      }
    }
  }
}
