package dev.locus.brep.meet;

import dev.locus.brep.CurveMap;
import dev.locus.brep.meet.Graph.Branch;
import dev.locus.brep.meet.Rail.Stop;
import dev.locus.brep.numeric.Vectors;
import dev.locus.geometry.Interval;
import dev.locus.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cuts the graph of two surfaces at the nodes that their faces share, and keeps the arcs that lie
 * in both faces. A section enters or leaves a face only at such a node, so no trimming curve is
 * intersected again. An arc in the zone of a shared edge is that edge, and goes.
 */
final class Trimming {

  private static final int BISECTIONS = 40;

  /** Fitted ends that part by a smaller angle are those of one smooth curve. */
  private static final double SMOOTH = 1e-4;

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

  /** The corners that are in no node yet. */
  private final Map<Node, Zone.Place> fresh = new LinkedHashMap<>();

  Trimming(FacePair pair, Graph graph) {
    this.pair = pair;
    this.graph = graph;
    corners =
        IntStream.range(0, graph.corners().size()).mapToObj(this::nodeOf).toArray(Node[]::new);
    graph.branches().forEach(branch -> stops.add(new ArrayList<>()));
    pair.nodes.forEach(this::attach);
    for (int i = 0; i < stops.size(); i++) {
      cut(graph.branches().get(i), stops.get(i));
    }
    for (int i = 0; i < corners.length; i++) {
      Zone.Place place = graph.corners().get(i);
      if (corners[i].number < 0
          && branchesAt(i).isEmpty()
          && pair.holds(place)
          && pair.sharedAt(place) == null) {
        touches.add(corners[i]);
      }
    }
  }

  List<Arc> arcs() {
    return arcs;
  }

  /** Returns the shared node in whose zone a corner lies, or else a new one. */
  private Node nodeOf(int index) {
    Zone.Place corner = graph.corners().get(index);
    return pair.nodes.stream()
        .sorted(Comparator.comparingDouble(node -> node.point().distance(corner.point())))
        .limit(2)
        .filter(node -> pair.zone.joins(corner, node.point(), pair.width(node)))
        .filter(node -> !liesAlongBranch(node, index))
        .findFirst()
        .orElseGet(() -> newNode(corner));
  }

  private Node newNode(Zone.Place place) {
    Node node = new Node(place.point(), pair.tolerance);
    fresh.put(node, place);
    return node;
  }

  /** A branch that merely ends at a side of a surface may pass a node on its way there. */
  private boolean liesAlongBranch(Node node, int corner) {
    double distance = node.point().distance(graph.corners().get(corner).point());
    List<Branch> ending = branchesAt(corner);
    return distance > pair.width(node)
        && ending.size() == 1
        && ending.get(0).from() != ending.get(0).to()
        && ending.get(0).curve().isWithin(node.point(), Math.min(distance / 2, pair.width(node)));
  }

  /** Puts a node on each branch that passes through its zone and does not end in it. */
  private void attach(Node node) {
    for (int i = 0; i < stops.size(); i++) {
      Branch branch = graph.branches().get(i);
      if (corners[branch.from()] != node && corners[branch.to()] != node) {
        double t = branch.curve().nearest(node.point());
        boolean inner = t > branch.curve().start() && t < branch.curve().end();
        if (inner
            && !isOutdone(node, branch.curve().point(t))
            && pair.zone.joins(branch.at(t, pair.zone), node.point(), pair.width(node))) {
          stops.get(i).add(new Stop(t, node));
        }
      }
    }
  }

  /** In a wide zone a branch is not led aside to one node from where it all but passes another. */
  private boolean isOutdone(Node node, Point foot) {
    double distance = node.point().distance(foot);
    return distance > pair.width(node)
        && pair.nodes.stream().anyMatch(other -> other.point().distance(foot) < distance / 4);
  }

  private void cut(Branch branch, List<Stop> along) {
    along.sort(Comparator.comparingDouble(Stop::t));
    CurveMap curve = branch.curve();
    Branch twice = !along.isEmpty() && startsAnywhere(branch) ? branch.twice() : null;
    if (twice != null) {
      along.add(new Stop(along.get(0).t() + curve.range().length(), along.get(0).node()));
    } else {
      along.add(0, new Stop(curve.start(), corners[branch.from()]));
      along.add(new Stop(curve.end(), corners[branch.to()]));
    }
    for (int i = 1; i < along.size(); i++) {
      Stop from = along.get(i - 1);
      Stop to = along.get(i);
      if (to.t() > from.t()) {
        consider(
            new Arc(
                twice != null && to.t() > curve.end() ? twice : branch,
                new Interval(from.t(), to.t()),
                from.node(),
                to.node()));
      }
    }
  }

  /** A loop that meets no node and no other branch where it starts needs no vertex there. */
  private boolean startsAnywhere(Branch branch) {
    return branch.from() == branch.to()
        && corners[branch.from()].number < 0
        && branchesAt(branch.from()).size() == 1
        && (branch.onFirst() == null || isSmooth(branch.curve()));
  }

  private static boolean isSmooth(CurveMap loop) {
    return Vectors.unit(loop.slope(loop.start())).distance(Vectors.unit(loop.slope(loop.end())))
        < SMOOTH;
  }

  private List<Branch> branchesAt(int corner) {
    return graph.branches().stream().filter(b -> b.from() == corner || b.to() == corner).toList();
  }

  private void consider(Arc arc) {
    List<Zone.Place> places = new ArrayList<>();
    for (double share : Segment.SHARES) {
      places.add(arc.branch().at(arc.range().at(share), pair.zone));
    }
    Side inFirst = side(pair.first, places, true);
    Side inSecond = inFirst == Side.OUT ? Side.OUT : side(pair.second, places, false);
    if (inSecond == Side.OUT || isSwallowed(arc, places) || isShared(arc, places)) {
      return;
    }
    if ((inFirst == Side.ON_BORDER && claim(arc, pair.first, pair.second, places.get(0)))
        || (inSecond == Side.ON_BORDER && claim(arc, pair.second, pair.first, places.get(0)))) {
      return;
    }
    Zone.Place middle = places.get(0);
    if ((inFirst == Side.IN || pair.first.face().inside(middle.onFirst()) != null)
        && (inSecond == Side.IN || pair.second.face().inside(middle.onSecond()) != null)) {
      arcs.add(within(arc));
    }
  }

  /**
   * An edge that only dips into a face has one node there, and a section may cross it some way off.
   * Such an arc runs on to a side of its surface, and is cut back to where it leaves the faces.
   */
  private Arc within(Arc arc) {
    Interval range = arc.range();
    double low = isOutside(arc.from()) ? exit(arc, range.low()) : range.low();
    double high = isOutside(arc.to()) ? exit(arc, range.high()) : range.high();
    return new Arc(
        arc.branch(),
        new Interval(low, high),
        low == range.low() ? arc.from() : newNode(arc.branch().at(low, pair.zone)),
        high == range.high() ? arc.to() : newNode(arc.branch().at(high, pair.zone)));
  }

  private boolean isOutside(Node end) {
    Zone.Place place = fresh.get(end);
    return place != null
        && (side(pair.first, List.of(place), true) == Side.OUT
            || side(pair.second, List.of(place), false) == Side.OUT);
  }

  private double exit(Arc arc, double end) {
    double in = arc.range().at(0.5);
    double out = end;
    for (int step = 0; step < BISECTIONS; step++) {
      double t = (in + out) / 2;
      if (pair.holds(arc.branch().at(t, pair.zone))) {
        in = t;
      } else {
        out = t;
      }
    }
    return in == arc.range().at(0.5) ? end : in;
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

  /** An arc is a shared edge if it stays in that edge's zone, and ends in no node beside it. */
  private boolean isShared(Arc arc, List<Zone.Place> places) {
    return !pair.isBesideShared(arc.from())
        && !pair.isBesideShared(arc.to())
        && places.stream().allMatch(p -> pair.sharedAt(p) != null);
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
    Landing landing = new Landing(pair);
    for (Map.Entry<Node, Zone.Place> corner : fresh.entrySet()) {
      if (used.contains(corner.getKey())) {
        changed |= landing.place(corner.getKey(), corner.getValue(), network);
      }
    }
    return changed;
  }
}
