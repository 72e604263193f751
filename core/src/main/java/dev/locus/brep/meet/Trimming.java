package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.meet.Graph.Branch;
import dev.locus.brep.meet.Rail.Stop;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the graph of two surfaces at the nodes that their faces share, and keeps the arcs that lie
 * in both faces. A section enters or leaves a face only at such a node, so no trimming curve is
 * intersected again. An arc in the zone of a shared edge is that edge, and goes.
 */
final class Trimming {
  private static final double[] SHARES = {0.5, 0.27, 0.73, 0.11, 0.89};

  private enum Side {
    IN,
    OUT,
    ON_BORDER
  }

  private final FacePair pair;
  private final Graph graph;
  private final Node[] corners;
  private final List<List<Stop>> stops = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Segments.Claim> claims = new ArrayList<>();
  private final List<Node> touches = new ArrayList<>();

  Trimming(FacePair pair, Graph graph) {
    this.pair = pair;
    this.graph = graph;
    corners = graph.corners().stream().map(this::nodeOf).toArray(Node[]::new);
    graph.branches().forEach(branch -> stops.add(new ArrayList<>()));
    pair.nodes.forEach(this::attach);
    for (int i = 0; i < stops.size(); i++) {
      cut(graph.branches().get(i), stops.get(i));
    }
    for (int i = 0; i < corners.length; i++) {
      int corner = i;
      Zone.Place place = graph.corners().get(i);
      if (corners[i].number < 0
          && graph.branches().stream().noneMatch(b -> b.from() == corner || b.to() == corner)
          && pair.first.face().inside(place.onFirst()) != null
          && pair.second.face().inside(place.onSecond()) != null
          && sharedAt(place) == null) {
        touches.add(corners[i]);
      }
    }
  }

  List<Arc> arcs() {
    return arcs;
  }

  /** Returns the shared node in whose zone a corner lies, or else a new one. */
  private Node nodeOf(Zone.Place corner) {
    return pair.nodes.stream()
        .sorted(Comparator.comparingDouble(node -> node.point().distance(corner.point())))
        .limit(2)
        .filter(node -> pair.zone.joins(corner, node.point(), pair.width(node)))
        .findFirst()
        .orElseGet(() -> new Node(corner.point(), pair.tolerance));
  }

  /** Puts a node on each branch that passes through its zone and does not end in it. */
  private void attach(Node node) {
    for (int i = 0; i < stops.size(); i++) {
      Branch branch = graph.branches().get(i);
      if (corners[branch.from()] != node && corners[branch.to()] != node) {
        double t = branch.curve().nearest(node.point());
        boolean inner = t > branch.curve().start() && t < branch.curve().end();
        if (inner && pair.zone.joins(branch.at(t, pair.zone), node.point(), pair.width(node))) {
          stops.get(i).add(new Stop(t, node));
        }
      }
    }
  }

  private void cut(Branch branch, List<Stop> along) {
    along.sort(Comparator.comparingDouble(Stop::t));
    CurveMap curve = branch.curve();
    double period = curve.support().extent().period();
    if (period > 0
        && branch.from() == branch.to()
        && corners[branch.from()].number < 0
        && !along.isEmpty()) {
      along.add(new Stop(along.get(0).t() + period, along.get(0).node()));
    } else {
      along.add(0, new Stop(curve.start(), corners[branch.from()]));
      along.add(new Stop(curve.end(), corners[branch.to()]));
    }
    for (int i = 1; i < along.size(); i++) {
      Stop from = along.get(i - 1);
      Stop to = along.get(i);
      if (to.t() > from.t()) {
        consider(new Arc(branch, new Interval(from.t(), to.t()), from.node(), to.node()));
      }
    }
  }

  private void consider(Arc arc) {
    List<Zone.Place> places = new ArrayList<>();
    for (double share : SHARES) {
      places.add(arc.branch().at(arc.range().at(share), pair.zone));
    }
    Side inFirst = side(pair.first, places, true);
    Side inSecond = inFirst == Side.OUT ? Side.OUT : side(pair.second, places, false);
    if (inSecond == Side.OUT
        || isSwallowed(arc, places)
        || places.stream().allMatch(p -> sharedAt(p) != null)) {
      return;
    }
    if ((inFirst == Side.ON_BORDER && claim(arc, pair.first, pair.second, places.get(0)))
        || (inSecond == Side.ON_BORDER && claim(arc, pair.second, pair.first, places.get(0)))) {
      return;
    }
    Zone.Place middle = places.get(0);
    if ((inFirst == Side.IN || pair.first.face().inside(middle.onFirst()) != null)
        && (inSecond == Side.IN || pair.second.face().inside(middle.onSecond()) != null)) {
      arcs.add(arc);
    }
  }

  /** Samples in the tube of an edge say nothing; of the others, most decide. */
  private Side side(Sheet sheet, List<Zone.Place> places, boolean first) {
    int votes = 0;
    boolean heard = false;
    for (Zone.Place place : places) {
      if (sheet.borderAt(place.point(), pair.tolerance) == null) {
        heard = true;
        votes += sheet.face().inside(first ? place.onFirst() : place.onSecond()) != null ? 1 : -1;
      }
    }
    return !heard ? Side.ON_BORDER : votes > 0 ? Side.IN : Side.OUT;
  }

  private boolean isSwallowed(Arc arc, List<Zone.Place> places) {
    Node node = arc.from();
    return node == arc.to()
        && node.number >= 0
        && places.stream().allMatch(p -> pair.zone.joins(p, node.point(), pair.width(node)));
  }

  /** Returns the shared segment in whose zone a place lies, if any. */
  private @Nullable Segment sharedAt(Zone.Place place) {
    Segment nearest = null;
    Point foot = place.point();
    for (Segment segment : pair.shared) {
      Point p = segment.curve().point(segment.curve().nearest(place.point()));
      if (nearest == null || p.distance(place.point()) < foot.distance(place.point())) {
        nearest = segment;
        foot = p;
      }
    }
    if (nearest == null) {
      return null;
    }
    double radius = nearest.bundle().stream().mapToDouble(Segment::radius).sum();
    return pair.zone.joins(place, foot, EdgeMeetings.LENIENCE * (radius + pair.tolerance))
        ? nearest
        : null;
  }

  /**
   * An arc that stays in the tube of an edge between two of its nodes puts that edge in the face.
   */
  private boolean claim(Arc arc, Sheet own, Sheet other, Zone.Place middle) {
    Rail rail = own.borderAt(middle.point(), pair.tolerance);
    if (rail == null) {
      return false;
    }
    double t = rail.curve().nearest(middle.point());
    for (Segment segment : rail.segments) {
      boolean same =
          (segment.from() == arc.from() && segment.to() == arc.to())
              || (segment.from() == arc.to() && segment.to() == arc.from());
      if (same && segment.curve().start() <= t && t <= segment.curve().end()) {
        claims.add(new Segments.Claim(rail, segment.curve().start(), segment.curve().end(), other));
        return true;
      }
    }
    return false;
  }

  /** Adds the corners that arcs end in. One in the zone of an edge becomes a node of that edge. */
  boolean addNodes(Network network, Segments segments) {
    claims.forEach(segments::claim);
    boolean changed = !claims.isEmpty();
    Set<Node> used = new LinkedHashSet<>(touches);
    arcs.forEach(arc -> used.addAll(List.of(arc.from(), arc.to())));
    for (int i = 0; i < corners.length; i++) {
      Node corner = corners[i];
      if (corner.number < 0 && corner.root() == corner && used.contains(corner)) {
        changed |= place(corner, graph.corners().get(i), network);
      }
    }
    return changed;
  }

  private boolean place(Node corner, Zone.Place place, Network network) {
    Set<Rail> rails = new LinkedHashSet<>();
    Segment shared = sharedAt(place);
    for (Segment member : shared == null ? List.<Segment>of() : shared.bundle()) {
      rails.add(member.rail());
    }
    if (shared == null) {
      rails.add(pair.first.borderAt(place.point(), pair.tolerance));
      rails.add(pair.second.borderAt(place.point(), pair.tolerance));
    }
    rails.remove(null);
    Node node = corner;
    for (Rail rail : rails) {
      node = node == corner ? onRail(rail, place, shared != null, network) : node;
      if (!rail.stopsAt(node)) {
        rail.add(rail.curve().nearest(node.point()), node, network.radii.least());
      }
    }
    node = node == corner ? network.add(corner) : corner.become(node);
    Set<Sheet> hosts = new LinkedHashSet<>(List.of(pair.first, pair.second));
    (shared == null ? List.<Imprint>of() : shared.imprints)
        .forEach(imprint -> hosts.add(imprint.sheet()));
    for (Sheet host : hosts) {
      if (!node.isOn(host)) {
        node.within.add(host);
      }
    }
    return !rails.isEmpty();
  }

  /** Another pair may have put a node for the same junction on the edge already. */
  private Node onRail(Rail rail, Zone.Place place, boolean shared, Network network) {
    double t = rail.curve().nearest(place.point());
    for (Stop stop : rail.stops) {
      Node node = stop.node();
      if (pair.zone.joins(place, node.point(), pair.width(node))
          || (!shared && pair.nodes.contains(node) && staysInZone(rail, t, stop, place))) {
        return node;
      }
    }
    return network.add(new Node(rail.curve().point(t), Math.max(rail.radius, pair.tolerance)));
  }

  private boolean staysInZone(Rail rail, double t, Stop stop, Zone.Place place) {
    for (double share : SHARES) {
      Point p = rail.curve().point(t + share * (stop.t() - t));
      Sheet other = rail.operand() == 0 ? pair.second : pair.first;
      Point foot =
          other.surface().foot(p, rail.operand() == 0 ? place.onSecond() : place.onFirst());
      if (other.surface().point(foot).distance(p) > pair.width(stop.node())) {
        return false;
      }
    }
    return true;
  }
}
